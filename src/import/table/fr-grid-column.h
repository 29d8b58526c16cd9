/* What a whole column holds, counted in one pass so that no choice rests on its first rows alone. */
#pragma once

#include "fr-numeral.h"
#include "fr-stamp.h"
#include "fr-words.h"

#define FR_FIRST_YEAR 1000 /* the range in which a number looks like a year */
#define FR_LAST_YEAR 2200

typedef struct
{
  char *header; /* never NULL */
  FrMeaning meaning;
  guint filled; /* cells that are not missing */
  guint numbers, wholes, years, split_years, dates, digit_dates, clocks;
  guint short_splits;            /* split years such as 75/76 */
  guint unread;                  /* cells that start with a digit, but are none of these */
  double first, least, greatest; /* of the numbers */

  /* From each value to the next.  A steady step equals the one before it. */
  guint rises, falls, ties, steady;
  double last, step;

  guint runs;           /* of equal cells */
  GHashTable *distinct; /* the texts; NULL once there are too many */
  GString *previous;

  FrTally only[2]; /* by FrDecimal: numbers that can be read only with that sign */
  FrTally two_way; /* such as 1,234 */
  char two_way_sign;
  guint hundreds, thousands; /* plain numbers of three digits, and of more */

  FrTally unsettled;                  /* dates whose day and month could change places */
  FrTally impossible[FR_ORDER_COUNT]; /* dates that another order allows, but not this one */
  guint next_days[FR_ORDER_COUNT];    /* changes of date by just one day, in that order */
  gint64 last_day[FR_ORDER_COUNT];
  guint same_days, new_days, dotted, short_years;
} FrGridColumn;

void fr_grid_column_init (FrGridColumn *self, const char *header);
void fr_grid_column_clear (FrGridColumn *self);

/* `most_distinct` bounds the texts that are remembered. */
void fr_grid_column_note (FrGridColumn *self, const FrGridCell *cell, guint line, guint most_distinct);

static inline gboolean
fr_grid_column_is_numeric (const FrGridColumn *self)
{
  return self->numbers > 0
         && (2 * self->numbers >= self->filled
             || (self->meaning & FR_MEANS_FLOW && self->dates + self->clocks == 0));
}

/* Whether all its cells, but for a few, are whole numbers in this range. */
gboolean fr_grid_column_is_within (const FrGridColumn *self, double least, double greatest);

/* Whether it rises by one step throughout. */
gboolean fr_grid_column_is_steady (const FrGridColumn *self);

guint fr_grid_column_count_distinct (const FrGridColumn *self);
