/* What the bands do not cover: the choice of families, and a model that is milder than the real floods. */
#include "fr-dam.h"
#include "fr-text.h"

#include <gsl/gsl_sort.h>

#define CHECKED_DRAWS 500
#define SURPRISING 0.01
#define CLOSE_BIC 6 /* beyond it the evidence against a family is strong */
#define FAR_ABOVE 1.5
#define RARE_AEP 1e-3
#define TOLERANCE 1e-4

void
fr_dam_compare_families (FrResult *result, gboolean volume, GString *text)
{
  const FrDamStudy *self = result->state;
  const FrTable *table = fr_result_find_table (result, volume ? "volume_margins" : "peak_margins");
  double least = HUGE_VAL, greatest = 0, bic = NAN, chosen = NAN;
  const char *highest = NULL;
  if (!table)
    return;

  for (guint row = 0; row < table->rows; row++)
    {
      double flood = fr_table_get_number (table, row, "flood_1000");
      if (fr_table_get_number (table, row, "chosen") == 1)
        chosen = flood;
      if (fr_table_get_number (table, row, "regular") == 0
          || fr_table_get_number (table, row, "bic") > bic + CLOSE_BIC)
        continue;
      bic = fmin (bic, fr_table_get_number (table, row, "bic"));
      highest = flood > greatest ? fr_table_get (table, row, 0).label : highest;
      least = MIN (least, flood);
      greatest = MAX (greatest, flood);
    }

  if (greatest > least && volume)
    fr_text_append (text,
                    _ ("Families that fit the volumes nearly as well as the best ({table:volume_margins}) "
                       "put the 1,000-year volume between %s and %s."),
                    FR_ESTIMATE (least), FR_VOLUME (self->site, greatest * self->site->storage->in_si));
  else if (greatest > least)
    fr_text_append (text,
                    _ ("Families that fit the peaks nearly as well as the best ({table:peak_margins}) put "
                       "the 1,000-year peak between %s and %s."),
                    FR_ESTIMATE (least), FR_FLOW (result, greatest));
  if (greatest > FAR_ABOVE * chosen)
    fr_warn (result->warnings, "family_matters",
             volume ? _ ("%s fits the volumes about as well, and its 1,000-year volume is %s times as large. "
                         "The bands do not cover that choice: try it (--volume).")
                    : _ ("%s fits the peaks about as well, and its 1,000-year peak is %s times as large. The "
                         "bands do not cover that choice: try it (--peak)."),
             highest, FR_DIGITS (greatest / chosen, 2));
}

/* Copulas that fit alike can differ in the upper tail, where the record says least. */
static void
check_copulas (const FrDamStudy *self, FrWarnings *warnings)
{
  const FrContours *contours = self->levels->contours;
  const FrCopulaCandidate *candidates = (const FrCopulaCandidate *) self->fit->copulas->data;
  double level = fr_level_curve_level (&self->levels->best, RARE_AEP), greatest = 0;
  const char *highest = NULL;
  if (!(level > contours->levels[0]))
    return;

  FrFloodModel model = *fr_dam_get_model (self);
  guint place = fr_contours_find (contours, level);
  double own = fr_contours_chance (contours, place, &model, TOLERANCE);
  for (guint i = 0;
       i < self->fit->copulas->len && candidates[i].criteria.bic <= candidates->criteria.bic + CLOSE_BIC; i++)
    {
      model.copula = candidates[i].fit.copula;
      double chance = fr_contours_chance (contours, place, &model, TOLERANCE);
      highest = chance > greatest ? _ (model.copula.type->label) : highest;
      greatest = MAX (greatest, chance);
    }
  if (own > 0 && greatest > FAR_ABOVE * own)
    fr_warn (warnings, "copula_matters",
             _ ("The %s copula fits about as well, and makes a level of %s more likely by a factor of %s. "
                "The bands do not cover that choice: try it (--copula)."),
             highest, FR_LEVEL (self->site, contours->levels[place]), FR_DIGITS (greatest / own, 2));
}

/* The predictive chance that so many of the observed years, or more, would pass `level`. */
static double
chance_of_count (const FrDamStudy *self, double level, guint count)
{
  guint draws = CLAMP (self->fit->draws->count, 1, CHECKED_DRAWS),
        years = self->observed->used->len + self->observed->dry;
  double sum = 0;
  for (guint i = 0; i < draws; i++)
    {
      FrLevelCurve curve =
          self->fit->draws->count ? fr_level_frequency_get_draw (self->levels, i) : self->levels->best;
      double aep = fr_level_curve_aep (&curve, MIN (level, fr_reservoir_top (self->site->reservoir)));
      sum += gsl_cdf_binomial_Q (count - 1, aep, years);
    }
  return sum / draws;
}

/* Mean shapes, a steady base flow and fitted tails can all be milder than the real floods. */
static void
check_observed (const FrDamStudy *self, FrWarnings *warnings)
{
  guint n = self->observed->used->len, worst = 0;
  g_autofree double *levels = g_memdup2 (self->observed_levels, n * sizeof (double));
  double least = SURPRISING;

  gsl_sort (levels, 1, n);
  for (guint count = 1; count <= n / 2 && levels[n - count] >= self->levels->contours->levels[0]; count *= 2)
    {
      double chance = chance_of_count (self, levels[n - count], count);
      worst = chance < least ? count : worst;
      least = MIN (least, chance);
    }
  if (worst)
    fr_warn (warnings, "observed_above_model",
             ngettext ("%u observed flood, when routed, reaches %s, which the model makes unlikely in a "
                       "record of this length. Its "
                       "levels may be too low: look at the floods' ends, their shapes, the base flow and the "
                       "distribution of volumes.",
                       "%u observed floods, when routed, reach %s, which the model makes unlikely in a "
                       "record of this length. Its "
                       "levels may be too low: look at the floods' ends, their shapes, the base flow and the "
                       "distribution of volumes.",
                       worst),
             worst, FR_LEVEL (self->site, MIN (levels[n - worst], fr_reservoir_top (self->site->reservoir))));
}

void
fr_dam_check_levels (const FrDamStudy *self, FrWarnings *warnings)
{
  if (self->observed->used->len < FR_FEWEST_FLOODS)
    return;
  check_observed (self, warnings);
  check_copulas (self, warnings);
}
