/* A level–storage–outflow table, read linearly between its rows. */
#pragma once

#include <glib.h>

typedef struct
{
  double level;   /* in the table's own unit */
  double storage; /* m³ */
  double outflow; /* m³/s */
} FrStage;

typedef struct
{
  guint rows;
  FrStage *stages;
  FrStage start;   /* where every flood finds the reservoir */
  guint start_row; /* the row at or below it, never the last */
} FrReservoir;

/* Why `stage` cannot follow `before` in a table, as a translated sentence; NULL if it can. */
char *fr_stage_find_fault (FrStage before, FrStage stage);

/* From two or more sound rows, which it copies, and a starting level within them. */
FrReservoir *fr_reservoir_new (const FrStage *stages, guint rows, double start_level);
void fr_reservoir_free (FrReservoir *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrReservoir, fr_reservoir_free)

static inline double
fr_reservoir_top (const FrReservoir *self)
{
  return self->stages[self->rows - 1].level;
}

/* The stage `share` of the way from a row to the next. */
FrStage fr_reservoir_between (const FrReservoir *self, guint row, double share);
