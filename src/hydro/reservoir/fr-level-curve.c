/* Between its levels a curve is straight on normal probability paper, or in the chance itself where an end
 * is 0 or 1 or was counted. */
#include "fr-level-frequency.h"

#include "fr-gamma.h"
#include "fr-order.h"

static gboolean
is_on_paper (const FrLevelCurve *self, guint index)
{
  return self->resolution == 0 && self->aeps[index] < 1 && self->aeps[index + 1] > 0;
}

static double
to_scale (double aep, gboolean paper)
{
  return paper ? fr_chance_to_normal (fr_chance_above (aep)) : aep;
}

double
fr_level_curve_level (const FrLevelCurve *self, double aep)
{
  const double *levels = self->contours->levels;
  guint low = 0, high = self->contours->count - 1;

  if (aep < self->resolution * (1 - 1e-9))
    return NAN;
  aep -=
      self->resolution / 2; /* so that k floods in n give the kth highest, wherever it lies between levels */
  if (aep >= (double) self->aeps[low])
    return self->start;
  if (aep < (double) self->aeps[high])
    return HUGE_VAL;
  while (high - low > 1)
    {
      guint middle = (low + high) / 2;
      *((double) self->aeps[middle] > aep ? &low : &high) = middle;
    }

  gboolean paper = is_on_paper (self, low);
  double from = to_scale ((double) self->aeps[low], paper), to = to_scale ((double) self->aeps[high], paper);
  return levels[low] + (levels[high] - levels[low]) * (to_scale (aep, paper) - from) / (to - from);
}

double
fr_level_curve_aep (const FrLevelCurve *self, double level)
{
  const double *levels = self->contours->levels;
  if (level < self->start)
    return 1;
  if (level > levels[self->contours->count - 1])
    return NAN;

  guint l = fr_contours_find (self->contours, level);
  gboolean paper = is_on_paper (self, l);
  double share = MAX (level - levels[l], 0) / (levels[l + 1] - levels[l]);
  double at = (1 - share) * to_scale ((double) self->aeps[l], paper)
              + share * to_scale ((double) self->aeps[l + 1], paper);
  return paper ? fr_chance_normal (at).above : at;
}

double *
fr_level_frequency_levels (const FrLevelFrequency *self, double aep)
{
  double *levels = g_new (double, self->draws->count);
  for (guint i = 0; i < self->draws->count; i++)
    {
      FrLevelCurve curve = fr_level_frequency_get_draw (self, i);
      levels[i] = fr_level_curve_level (&curve, aep);
    }
  if (levels && isnan (levels[0]))
    g_clear_pointer (&levels, g_free);
  return levels;
}

static FrBand
find_band (double *values, guint count, double confidence)
{
  double limits[2] = { NAN, NAN };
  if (values)
    fr_quantiles (values, NULL, count, (const double[]){ (1 - confidence) / 2, (1 + confidence) / 2 }, 2,
                  limits);
  return (FrBand){ limits[0], limits[1] };
}

FrLevelEstimate
fr_level_frequency_level (FrLevelFrequency *self, double aep, double confidence)
{
  FrBand band;
  if (!fr_band_memo_find (&self->bands, aep, confidence, &band))
    {
      g_autofree double *levels = fr_level_frequency_levels (self, aep);
      band = find_band (levels, self->draws->count, confidence);
      fr_band_memo_add (&self->bands, aep, confidence, band);
    }
  return (FrLevelEstimate){ fr_level_curve_level (&self->best, aep),
                            fr_level_curve_level (&self->predictive, aep), band.lower, band.upper };
}

/* Compounding a counted chance would come out too low.  The share of all the sets of so many routed years
 * that hold a flood above the level is unbiased, but there are none if the years are more than were routed.
 */
static double
chance_in (const FrLevelCurve *curve, double level, double years)
{
  double aep = fr_level_curve_aep (curve, level);
  if (curve->resolution == 0 || years == 1 || isnan (aep))
    return -expm1 (years * log1p (-aep));

  double all = round (1 / curve->resolution), below = all * (1 - aep);
  if (years > all || below + 1 <= years)
    return years > all ? (double) NAN : 1;
  return fabs (expm1 ((fr_log_gamma (below + 1) - fr_log_gamma (all + 1))
                      - (fr_log_gamma (below + 1 - years) - fr_log_gamma (all + 1 - years))));
}

/* The years share one true model, so the chance over them is averaged over the draws, not compounded from
 * the predictive one. */
FrLevelEstimate
fr_level_frequency_chance (const FrLevelFrequency *self, double level, double years, double confidence)
{
  double best = chance_in (&self->best, level, years), sum = 0;
  guint count = self->draws->count;
  if (count == 0 || isnan (best))
    return (FrLevelEstimate){ best, best, NAN, NAN };

  g_autofree double *chances = g_new (double, count);
  for (guint i = 0; i < count; i++)
    {
      FrLevelCurve curve = fr_level_frequency_get_draw (self, i);
      chances[i] = chance_in (&curve, level, years);
      sum += chances[i];
    }
  FrBand band = find_band (isnan (sum) ? NULL : chances, count, confidence);
  /* That none of a draw's routed floods passes the level does not make its chance zero. */
  if (self->inner && band.lower == 0)
    band.lower = NAN;
  if (self->inner && band.upper == 0)
    band.upper = NAN;
  return (FrLevelEstimate){ best, sum / count, band.lower, band.upper };
}
