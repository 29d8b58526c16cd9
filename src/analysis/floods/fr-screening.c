#include "fr-screening.h"

#include "fr-text.h"

#define LEVEL 0.05

static gboolean
is_sorted (const FrStudy *study)
{
  gboolean rises = FALSE, falls = FALSE;
  for (gsize i = 1; i < study->n; i++)
    {
      rises |= study->flows[i] > study->flows[i - 1];
      falls |= study->flows[i] < study->flows[i - 1];
    }
  return !(rises && falls);
}

static void
warn (const FrScreening *self, FrResult *result)
{
  if (self->independence.p < LEVEL)
    fr_warn (
        result->warnings, "serial_correlation",
        _ ("Successive years are not independent (Wald–Wolfowitz test, p = %s), so the record holds less "
           "information than its length suggests."),
        FR_DIGITS (self->independence.p, 2));
  if (self->trend.p < LEVEL)
    fr_warn (
        result->warnings, "trend",
        self->trend.statistic > 0 ? _ (
            "The floods rise over the record (Mann–Kendall test, p = %s), but the analysis assumes that the "
            "river does not change.")
                                  : _ ("The floods fall over the record (Mann–Kendall test, p = %s), but the "
                                       "analysis assumes that the "
                                       "river does not change."),
        FR_DIGITS (self->trend.p, 2));
  if (self->change.p < LEVEL)
    fr_warn (result->warnings, "change_point",
             _ ("The floods seem to change after %d (Pettitt test, p = %s). Look for a dam, a new rating or "
                "a change "
                "of land use."),
             (int) self->change_year, FR_DIGITS (self->change.p, 2));
}

FrScreening
fr_screening_run (const FrStudy *study, FrResult *result)
{
  FrScreening self = { { NAN, NAN }, { NAN, NAN }, { NAN, NAN }, NAN, NAN };
  if (fr_project_get_record (study->project)->undated && is_sorted (study))
    return self;

  g_autofree double *years = g_new (double, study->sample->observations->len);
  gsize count = 0, last;
  for (guint i = 0; i < study->sample->observations->len; i++)
    {
      const FrObservation *flood = fr_sample_get (study->sample, i);
      if (!flood->historic && flood->low == flood->high)
        years[count++] = flood->year;
    }
  g_return_val_if_fail (count == study->n, self);

  self.independence = fr_wald_wolfowitz (study->flows, count);
  self.trend = fr_mann_kendall (study->flows, count);
  self.change = fr_pettitt (study->flows, count, &last);
  self.slope = fr_sen_slope (years, study->flows, count);
  self.change_year = years[last];
  warn (&self, result);
  return self;
}

static void
add_row (FrTable *table, const char *id, const char *name, const char *question, FrTest test)
{
  FR_ADD_ROW (table, FR_NAMED (id, name), FR_TEXT (question), { test.statistic }, { test.p },
              { isnan (test.p) ? test.p : test.p >= LEVEL });
}

static void
write_prose (const FrScreening *self, FrResult *result)
{
  g_autoptr (GString) text = g_string_new (NULL);
  guint failed = (self->independence.p < LEVEL) + (self->trend.p < LEVEL) + (self->change.p < LEVEL);

  if (isnan (self->trend.p))
    {
      fr_result_add_paragraph (result,
                               _ ("The flows have no years and are sorted by size, so they cannot be tested "
                                  "for independence, trend or change."));
      return;
    }
  fr_text_append (
      text, _ ("A frequency analysis assumes that the annual floods are independent, and that the river did "
               "not change while they were recorded."));
  if (fr_project_get_record (result->project)->undated)
    fr_text_append (text, _ ("The flows have no years, and are tested in the order of the file."));
  if (failed == 0)
    fr_text_append (text, _ ("The record passes all three tests of this at the 5%% level ({table:tests})."));
  else
    fr_text_append (
        text,
        ngettext ("The record fails %u of the three tests of this at the 5%% level ({table:tests}), which "
                  "weakens every estimate that follows.",
                  "The record fails %u of the three tests of this at the 5%% level ({table:tests}), which "
                  "weakens every estimate that follows.",
                  failed),
        failed);
  if (self->trend.p < LEVEL)
    fr_text_append (text, _ ("The trend is %s in a decade."), FR_FLOW (result, 10 * self->slope));
  if (self->change.p < LEVEL)
    fr_text_append (text, _ ("The likeliest change comes after %d."), (int) self->change_year);
  fr_result_add_paragraph (result, "%s", text->str);
  fr_result_add_method (
      result, _ ("The record is tested for serial correlation by the Wald–Wolfowitz test, for a trend "
                 "by the Mann–Kendall test with Sen's slope, and for a step by the Pettitt test. All "
                 "are two-sided."));
}

void
fr_screening_report (const FrScreening *self, FrResult *result)
{
  static const FrColumn columns[] = { { "test", N_ ("Test"), FR_QUANTITY_TEXT },
                                      { "looks_for", N_ ("Looks for"), FR_QUANTITY_TEXT },
                                      { "statistic", N_ ("Statistic"), FR_QUANTITY_ESTIMATE },
                                      { "p", N_ ("p-value"), FR_QUANTITY_PROBABILITY },
                                      { "passed", N_ ("Passed at 5%"), FR_QUANTITY_FLAG },
                                      { NULL } };
  FrTable *table = fr_result_add_table (result, "tests", _ ("Tests of the record"), columns);
  add_row (table, "wald_wolfowitz", _ ("Wald–Wolfowitz"), _ ("Serial correlation"), self->independence);
  add_row (table, "mann_kendall", _ ("Mann–Kendall"), _ ("A trend"), self->trend);
  add_row (table, "pettitt", _ ("Pettitt"), _ ("A sudden change"), self->change);
  fr_result_add_number (result, "sen_slope", N_ ("Trend per year (Sen's slope)"), FR_QUANTITY_FLOW,
                        self->slope);
  fr_result_add_number (result, "change_year", NULL, FR_QUANTITY_INTEGER, self->change_year);
  write_prose (self, result);
}
