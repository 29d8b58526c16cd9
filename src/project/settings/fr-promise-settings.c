/* The promise check. */
#include "fr-model.h"
#include "fr-project.h"

static FrChoice
choose_rule (guint index)
{
  static const FrChoice plain[] = { { "standard", N_ ("Standard") }, { "corrected", N_ ("Corrected") } };
  if (index < G_N_ELEMENTS (plain))
    return plain[index];
  const FrUncertainty *kind = fr_uncertainties[index - G_N_ELEMENTS (plain)];
  return kind ? (FrChoice){ kind->id, kind->label } : (FrChoice){ NULL };
}

static const FrSetting settings[] = {
  { "parent", N_ ("True distribution"),
    N_ ("The family that the simulated records are drawn from, fitted to your record. Automatic is your own "
        "fit. Choose another to see what a wrong choice of family costs."),
    .empty = "auto", .fields = { { FR_FIELD_CHOICE, "DIST", .get_choice = fr_choose_family } } },
  { "T", N_ ("Return periods checked"),
    N_ ("The return periods, in years, whose floods are checked. Automatic is 50, 100 and 1000 years, and "
        "the "
        "design return period."),
    .empty = "auto", .shape = FR_SHAPE_LIST, .max_rows = 12, .fields = { FR_PERIOD_FIELD } },
  { "records", N_ ("Simulated records"),
    N_ ("Four times as many halve the error of the check, and take four times as long. Automatic takes 100 "
        "to "
        "1000: fewer where each is slow to analyse."),
    .empty = "auto", .fields = { { FR_FIELD_INTEGER, "N", NULL, 10, 1e5 } } },
  { "rules", N_ ("Rules checked"),
    N_ ("The standard flood, the corrected one, and the UNCODE flood under each kind of uncertainty. "
        "Automatic "
        "takes your own kind, and the others that suit your method."),
    .empty = "auto", .shape = FR_SHAPE_LIST, .place = FR_RARE, .max_rows = 10,
    .fields = { { FR_FIELD_CHOICE, "RULE", .get_choice = choose_rule } } },
  { "draws", N_ ("Draws for each record"),
    N_ ("The number of parameter sets behind each simulated record's UNCODE flood. Too few make the rarest "
        "floods look less safe than they are. Automatic is 1000, or 250 for a bootstrap by maximum "
        "likelihood "
        "or Bulletin 17C."),
    .empty = "auto", .place = FR_RARE, .fields = { { FR_FIELD_INTEGER, "N", NULL, 100, 1e5 } } },
  { NULL },
};

const FrScope fr_scope_promise = { "promise", N_ ("Promise check"), settings };
