#include "fr-glossary.h"

#include "fr-setting.h"

static const FrChoice terms[] = {
  { "standard", N_ ("The flood of this return period on the fitted curve, which is taken as exact.") },
  { "corrected", N_ ("The standard flood times the correction factor: a shortcut to the UNCODE flood.") },
  { "uncode", N_ ("The flood of least expected cost once the uncertainty is counted.") },
  { "y", N_ ("How far the design flood lies above the standard one.") },
  { "cp_uncode",
    N_ ("The chance that the UNCODE flood is no smaller than the true flood of this return period.") },
  { "gamma", N_ ("How much likelier the UNCODE flood is than the standard one to be large enough.") },
  { "predictive", N_ ("The value of this return period once the uncertainty of the fit is counted.") },
  { NULL },
};

const char *
fr_glossary_explain (const char *key)
{
  for (const FrChoice *term = terms; term->id; term++)
    if (g_str_equal (term->id, key))
      return _ (term->label);
  return NULL;
}
