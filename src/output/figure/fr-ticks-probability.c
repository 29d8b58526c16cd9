/* The two scales of probability paper.  Customary values are offered in order of importance, and those whose
 * labels have room are kept. */
#include "fr-number.h"
#include "fr-ticks.h"

#define LAST_DECADE 30
#define ENOUGH 3

static FrRange
get_probabilities (const FrTicks *self)
{
  return fr_ruler_read_range (self->ruler, self->ruler->from, self->ruler->to);
}

/* 1.01 years is the customary name of 99%, where curves often end. */
static gboolean
offer_period (FrTicks *self, double period)
{
  return fr_ticks_offer (self, period < 1.05 ? 2 - period : 1 / period, FR_DIGITS (period, 7));
}

/* 10,000 is written out if it is the last, and has room. */
static void
offer_decade (FrTicks *self, int exponent)
{
  g_autofree char *markup = fr_ticks_format_power (1, exponent);
  if (exponent > 4 || get_probabilities (self).min < 1.001e-5 || !offer_period (self, 1e4))
    fr_ticks_offer (self, pow (10, -exponent), markup);
}

void
fr_ticks_find_periods (FrTicks *self)
{
  static const double first[] = { 100, 10, 2, 1000 };
  static const double rest[] = { 1, 5, 1.01, 1.1, 50, 20, 500, 200, 1.5, 1.001, 1.0001, 5000, 2000 };

  for (gsize i = 0; i < G_N_ELEMENTS (first); i++)
    offer_period (self, first[i]);
  for (int exponent = 4; exponent <= LAST_DECADE; exponent++)
    offer_decade (self, exponent);
  for (gsize i = 0; i < G_N_ELEMENTS (rest); i++)
    if (!offer_period (self, rest[i]) && rest[i] > 2 && get_probabilities (self).min > 1e-7)
      fr_ticks_offer (self, 1 / rest[i], NULL);

  FrRange shown = get_probabilities (self);
  if (self->ticks->len < ENOUGH && shown.max < 20 * shown.min)
    fr_ticks_find_even (self, (FrRange){ 1 / shown.max, 1 / shown.min }, 1, TRUE);
}

static void
offer_percentage (FrTicks *self, double percentage)
{
  fr_ticks_offer (self, percentage / 100, FR_DIGITS (percentage, 7));
}

void
fr_ticks_find_percentages (FrTicks *self)
{
  static const double first[] = { 1, 10, 50, 0.1, 0.01, 0.001 };
  static const double rest[] = { 100, 90, 99, 20, 2, 5, 0.2, 0.5, 70, 99.9, 99.99, 0.02, 0.05 };

  g_array_set_size (self->ticks, 0);
  for (gsize i = 0; i < G_N_ELEMENTS (first); i++)
    offer_percentage (self, first[i]);
  for (int exponent = 4; exponent <= LAST_DECADE; exponent++)
    {
      g_autofree char *markup = fr_ticks_format_power (1, -exponent);
      fr_ticks_offer (self, pow (10, -exponent - 2), markup);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (rest); i++)
    offer_percentage (self, rest[i]);

  FrRange shown = get_probabilities (self);
  if (self->ticks->len < ENOUGH && shown.max < 20 * shown.min)
    fr_ticks_find_even (self, (FrRange){ 100 * shown.min, 100 * shown.max }, 0.01, FALSE);
}
