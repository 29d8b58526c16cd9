/* The design flood in words. */
#include "fr-correction.h"
#include "fr-design.h"
#include "fr-references.h"
#include "fr-text.h"

void
fr_design_check_correction (FrResult *result, double n, double period)
{
  if (!fr_correction_is_calibrated (n, period))
    fr_warn (result->warnings, "correction_extrapolated",
             _ ("The correction factor was calibrated for records of 30 to 100 years and return periods of "
                "50 to 1,000 "
                "years, and is used here outside that range."));
}

void
fr_design_explain_correction (FrResult *result, const FrDistType *type)
{
  const FrCorrection *factor = fr_correction_find (type);
  fr_result_add_method (
      result,
      _ ("The corrected flood is the standard flood times 1 + y, with y = 0.01·exp(a₀ + a₁√n + a₂ ln T) "
         "for n gauged years (Botto et al., 2017). It approximates the UNCODE flood of an L-moment "
         "fit. For %s, a₀ is %s, a₁ is %s and a₂ is %s."),
      _ (type->symbol), FR_NUMBER (factor->a0), FR_NUMBER (factor->a1), FR_NUMBER (factor->a2));
  fr_result_cite (result, FR_CITE_BOTTO_2017);
}

static void
set_finding (const FrDesign *self, FrResult *result)
{
  double y = fr_floods_uplift (&self->floods);
  const char *flood = FR_FLOW (result, self->optimum), *standard = FR_FLOW (result, self->floods.standard);
  const char *period = FR_NUMBER (self->period),
             *percent = FR_FIXED (100 * fabs (y), fabs (y) < 0.0995 ? 1 : 0);

  if (self->priced && self->period == self->implied_period)
    fr_result_set_finding (
        result, _ ("Design for %s, the flood of least expected cost. Its return period is %s years."), flood,
        FR_ESTIMATE (self->period));
  else if (self->priced)
    fr_result_set_finding (
        result, _ ("The expected cost is least at %s, but no useful return period goes with it."), flood);
  else if (y >= 0.0005)
    fr_result_set_finding (result, _ ("Design for %s, %s%% above the standard %s-year flood of %s."), flood,
                           percent, period, standard);
  else if (y <= -0.0005)
    fr_result_set_finding (
        result, _ ("The least expected cost is at %s, %s%% below the standard %s-year flood of %s."), flood,
        percent, period, standard);
  else
    fr_result_set_finding (result, _ ("Design for %s; the standard %s-year flood is %s."), flood, period,
                           standard);
}

static void
tell_of_period (const FrDesign *self, FrResult *result, GString *text)
{
  const FrFloods *floods = &self->floods;
  double real_period = 1 / fr_ensemble_aep (self->estimate->ensemble, floods->standard);

  fr_text_append (
      text,
      _ ("The standard %s-year flood is %s, but with this record it could lie anywhere from %s to %s "
         "(%s%% limits)."),
      FR_NUMBER (self->period), FR_FLOW (result, floods->standard), FR_ESTIMATE (floods->lower),
      FR_FLOW (result, floods->upper), FR_DIGITS (100 * self->estimate->confidence, 3));
  if (isfinite (real_period) && floods->standard > 0)
    fr_text_append (text, _ ("Allowing for that, it will be exceeded on average once in %s years."),
                    FR_DIGITS (real_period, 2));
  if (floods->uncode == 0) /* the river is dry too often for any flow to have this return period */
    return;
  fr_text_append (
      text,
      _ ("Building cost and expected damage together are least at %s, the UNCODE flood ({figure:cost}), "
         "which will be exceeded on average once in %s years."),
      FR_FLOW (result, floods->uncode), FR_NUMBER (self->period));
  fr_text_append (
      text,
      _ ("The chance that it is no smaller than the true %s-year flood is %s%%, against %s%% for the "
         "standard flood ({table:floods})."),
      FR_NUMBER (self->period), FR_FIXED (100 * floods->cp_uncode, 0),
      FR_FIXED (100 * floods->cp_standard, 0));
}

static void
tell_of_costs (const FrDesign *self, FrResult *result, GString *text)
{
  const FrProject *project = result->project;
  fr_text_append (
      text,
      _ ("With the costs given, building cost and expected damage together are least at %s "
         "({figure:cost}). Ignoring the uncertainty of the frequency curve would lead to %s instead "
         "({table:costs})."),
      FR_FLOW (result, self->optimum), FR_FLOW (result, self->plain_optimum));
  fr_text_append (text, _ ("The floods of fixed return periods are given for comparison ({table:floods})."));
  fr_result_add_method (
      result,
      _ ("The real cost of a design is its building cost, plus its expected yearly damage times %s: "
         "the present value for a design life of %s years at a discount rate of %s%%. Damage depends on "
         "the flow in excess of the design flood. The least cost is sought over all designs."),
      FR_DIGITS (self->costs.years, 4), FR_NUMBER (fr_project_get_number (project, "costs.life")),
      FR_NUMBER (100 * fr_project_get_number (project, "costs.discount-rate")));
}

void
fr_design_write_prose (const FrDesign *self, FrResult *result)
{
  g_autoptr (GString) text = g_string_new (NULL);

  set_finding (self, result);
  fr_result_add_method (result, _ ("The UNCODE flood (Botto et al., 2014) minimises c·q + d·E(q), where q is "
                                   "the design flood, E(q) the "
                                   "expected yearly excess over it, averaged over the uncertainty of the "
                                   "parameters, and d/c the return "
                                   "period T. It is the flow whose averaged chance of exceedance is 1/T. CP "
                                   "is the share of draws whose "
                                   "T-year flood lies below it, γ is what it gains in CP over the standard "
                                   "flood, and y is its increase "
                                   "over that flood."));
  fr_result_cite (result, FR_CITE_BOTTO_2014);

  if (self->priced)
    tell_of_costs (self, result, text);
  else
    tell_of_period (self, result, text);
  fr_result_add_paragraph (result, "%s", text->str);
}
