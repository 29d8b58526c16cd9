#include "fr-dam.h"
#include "fr-hdr.h"

static FrCell
level_cell (const FrDamStudy *self, double level)
{
  return (FrCell){ fr_site_known_level (self->site, level) };
}

static void
add_levels (const FrDamStudy *self, const FrValue *periods, FrResult *result)
{
  const FrSite *site = self->site;
  g_autofree char *title =
      self->fit->draws->count
          ? g_strdup_printf (_ ("Reservoir levels by return period, with their %s%% limits"),
                             FR_DIGITS (100 * self->confidence, 3))
          : g_strdup (_ ("Reservoir levels by return period"));
  const FrColumn columns[] = { FR_PERIOD_COLUMN,
                               FR_LEVEL_COLUMN (site, "level", N_ ("Level")),
                               FR_LEVEL_COLUMN (site, "lower", N_ ("Lower limit")),
                               FR_LEVEL_COLUMN (site, "upper", N_ ("Upper limit")),
                               FR_LEVEL_COLUMN (site, "predictive", N_ ("Predictive")),
                               { "above_table", NULL, FR_QUANTITY_FLAG },
                               { NULL } };
  FrTable *table = fr_result_add_table (result, "levels", title, columns);
  double first_above = HUGE_VAL, first_unreached = HUGE_VAL;

  for (guint i = 0; i < periods->rows; i++)
    {
      double period = fr_value_number (periods, i, 0);
      FrLevelEstimate level = fr_level_frequency_level (self->levels, 1 / period, self->confidence);
      gboolean above = isinf (level.best) || isinf (level.upper) || isinf (level.predictive);
      FR_ADD_ROW (table, { period }, level_cell (self, level.best), level_cell (self, level.lower),
                  level_cell (self, level.upper), level_cell (self, level.predictive), { above });
      if (above)
        first_above = MIN (first_above, period);
      if (isnan (level.upper) && self->fit->draws->count)
        first_unreached = MIN (first_unreached, period);
    }
  if (isfinite (first_above))
    fr_warn (result->warnings, "above_table",
             _ ("From a return period of %s years, a level or its limit is above the top of the reservoir "
                "table, %s, and is "
                "left blank. Extend the table to see it."),
             FR_NUMBER (first_above), FR_LEVEL (site, fr_reservoir_top (site->reservoir)));
  if (isfinite (first_unreached))
    fr_warn (result->warnings, "too_few_floods",
             _ ("%s floods for each draw give no band at %s years or more. The quick method reaches a "
                "million years."),
             FR_NUMBER (self->levels->inner), FR_NUMBER (first_unreached));
}

static void
check_named (const FrDamStudy *self, const FrNamedLevel *named, FrWarnings *warnings)
{
  const FrSite *site = self->site;
  double top = fr_reservoir_top (site->reservoir);
  if (named->level > top)
    fr_warn (warnings, "level_above_table",
             _ ("%s, at %s, is above the top of the reservoir table, %s, so the chance of passing it is not "
                "known. Extend the table."),
             named->label, FR_LEVEL (site, named->level), FR_LEVEL (site, top));
  if (named->level < site->reservoir->start.level)
    fr_warn (warnings, "level_below_start",
             _ ("%s, at %s, is below the starting level, so it is always passed. Check its unit."),
             named->label, FR_LEVEL (site, named->level));
}

static void
add_named_levels (const FrDamStudy *self, FrResult *result)
{
  const GArray *all = self->site->named;
  g_autofree char *title = g_strdup_printf (
      ngettext (
          "The predictive chance of passing each named level, in a year and in a design life of %u year",
          "The predictive chance of passing each named level, in a year and in a design life of %u years",
          (guint) self->life),
      (guint) self->life);
  const FrColumn columns[] = { { "name", N_ ("Name"), FR_QUANTITY_TEXT },
                               FR_LEVEL_COLUMN (self->site, "level", N_ ("Level")),
                               { "probability", N_ ("Yearly chance"), FR_QUANTITY_PROBABILITY },
                               { "lower", N_ ("Lower limit"), FR_QUANTITY_PROBABILITY },
                               { "upper", N_ ("Upper limit"), FR_QUANTITY_PROBABILITY },
                               { "best_fit", N_ ("Best fit"), FR_QUANTITY_PROBABILITY },
                               { "T", N_ ("Return period"), FR_QUANTITY_ESTIMATE, N_ ("years") },
                               { "life_probability", N_ ("Chance in the design life"),
                                 FR_QUANTITY_PROBABILITY },
                               { "life_lower", NULL, FR_QUANTITY_PROBABILITY },
                               { "life_upper", NULL, FR_QUANTITY_PROBABILITY },
                               { NULL } };
  FrTable *table = fr_result_add_table (result, "named_levels", title, columns);

  table->role = all->len ? FR_TABLE_MAIN : FR_TABLE_PROGRAMS;
  for (guint i = 0; i < all->len; i++)
    {
      const FrNamedLevel *named = &g_array_index (all, FrNamedLevel, i);
      FrLevelEstimate year = fr_level_frequency_chance (self->levels, named->level, 1, self->confidence);
      FrLevelEstimate life =
          fr_level_frequency_chance (self->levels, named->level, self->life, self->confidence);
      FR_ADD_ROW (table, FR_NAMED (named->id, named->label), { named->level }, { year.predictive },
                  { year.lower }, { year.upper }, { year.best },
                  { year.predictive >= FR_DAM_LAST_AEP ? 1 / year.predictive : (double) NAN },
                  { life.predictive }, { life.lower }, { life.upper });
      check_named (self, named, result->warnings);
    }
}

static void
add_overtopping (const FrDamStudy *self, FrResult *result)
{
  const FrTable *named = fr_result_find_table (result, "named_levels");
  static const struct
  {
    const char *key, *column, *label;
  } values[] = {
    { "overtopping_probability", "probability", N_ ("Yearly chance of overtopping") },
    { "overtopping_probability_without_uncertainty", "best_fit", N_ ("The same under the best fit alone") },
    { "overtopping_probability_in_life", "life_probability", N_ ("Chance of overtopping in the design life") }
  };
  gboolean given = !isnan (self->site->crest);

  for (gsize i = 0; i < G_N_ELEMENTS (values); i++)
    fr_result_add_number (result, values[i].key, given ? values[i].label : NULL, FR_QUANTITY_PROBABILITY,
                          given ? fr_table_get_number (named, 0, values[i].column) : (double) NAN);
  fr_result_add_number (
      result, "above_table_probability", NULL, FR_QUANTITY_PROBABILITY,
      fr_level_curve_aep (&self->levels->predictive, fr_reservoir_top (self->site->reservoir)));
  fr_result_add_number (result, "life", NULL, FR_QUANTITY_INTEGER, self->life);
}

static void
add_evidence (const FrDamStudy *self, const FrValue *periods, FrResult *result)
{
  const FrSite *site = self->site;
  const FrColumn columns[] = { FR_PERIOD_COLUMN,
                               FR_LEVEL_COLUMN (site, "level", N_ ("Level")),
                               FR_LEVEL_COLUMN (site, "lower", N_ ("Lower limit")),
                               FR_LEVEL_COLUMN (site, "upper", N_ ("Upper limit")),
                               FR_LEVEL_COLUMN (site, "predictive", N_ ("Predictive")),
                               { NULL } };
  FrTable *table = fr_result_add_table (
      result, "gauged_levels",
      _ ("Reservoir levels from the gauged record alone, without the outside evidence"), columns);
  for (guint i = 0; i < periods->rows; i++)
    {
      FrLevelEstimate level =
          fr_level_frequency_level (self->gauged, 1 / fr_value_number (periods, i, 0), self->confidence);
      FR_ADD_ROW (table, { fr_value_number (periods, i, 0) }, level_cell (self, level.best),
                  level_cell (self, level.lower), level_cell (self, level.upper),
                  level_cell (self, level.predictive));
    }
  fr_result_add_number (
      result, "gauged_overtopping_probability",
      isnan (site->crest) ? NULL : N_ ("Yearly chance from the gauged record alone"), FR_QUANTITY_PROBABILITY,
      isnan (site->crest) ? site->crest : fr_level_curve_aep (&self->gauged->predictive, site->crest));
}

static void
add_regions (const FrDamStudy *self, const FrValue *periods, FrResult *result)
{
  static const double shares[] = { 0.5, 0.95 };
  const FrSite *site = self->site;
  const FrColumn columns[] = { FR_PERIOD_COLUMN,
                               { "share", N_ ("Share of draws"), FR_QUANTITY_PERCENT },
                               FR_LEVEL_COLUMN (site, "lower", N_ ("From")),
                               FR_LEVEL_COLUMN (site, "upper", N_ ("To")),
                               FR_LEVEL_COLUMN (site, "mode", N_ ("Likeliest level")),
                               { NULL } };
  FrTable *table = fr_result_add_table (
      result, "regions", _ ("Highest density regions of the level; one may have several parts"), columns);

  table->role = FR_TABLE_DETAIL;
  for (guint i = 0; i < periods->rows; i++)
    {
      g_autofree double *levels =
          fr_level_frequency_levels (self->levels, 1 / fr_value_number (periods, i, 0));
      g_autoptr (FrHdr) hdr = levels ? fr_hdr_new (levels, self->fit->draws->count) : NULL;
      for (gsize k = 0; hdr && k < G_N_ELEMENTS (shares); k++)
        {
          g_autoptr (GArray) parts = fr_hdr_intervals (hdr, shares[k]);
          for (guint part = 0; part < parts->len; part++)
            FR_ADD_ROW (table, { fr_value_number (periods, i, 0) }, { shares[k] },
                        { g_array_index (parts, FrXY, part).x }, { g_array_index (parts, FrXY, part).y },
                        { fr_hdr_mode (hdr).x });
        }
    }
}

void
fr_dam_report_levels (const FrDamStudy *self, FrResult *result)
{
  const FrValue *periods = fr_project_get (result->project, "dam.T");
  add_levels (self, periods, result);
  add_named_levels (self, result);
  add_overtopping (self, result);
  if (self->gauged)
    add_evidence (self, periods, result);
  if (self->fit->draws->count)
    add_regions (self, periods, result);
}
