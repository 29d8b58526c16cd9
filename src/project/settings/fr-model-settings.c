/* How a distribution is fitted, and how its uncertainty is measured. */
#include "fr-model.h"
#include "fr-project.h"

static FrChoice
choose_family_or_average (guint index)
{
  if (fr_dist_types[index > 0 ? index - 1 : 0] == NULL)
    return (FrChoice){ NULL };
  return fr_dist_types[index] ? fr_choose_family (index) : (FrChoice){ "average", N_ ("Model average") };
}

static FrChoice
choose_method (guint index)
{
  const FrMethod *method = fr_methods[index];
  return method ? (FrChoice){ method->id, method->label } : (FrChoice){ NULL };
}

static FrChoice
choose_uncertainty (guint index)
{
  const FrUncertainty *kind = fr_uncertainties[index];
  return kind ? (FrChoice){ kind->id, kind->label } : (FrChoice){ NULL };
}

static gboolean
is_average (const FrProject *project)
{
  return g_strcmp0 (fr_project_get_text (project, "model.dist"), "average") == 0;
}

static const FrChoice low_outlier_choices[] = { { "mgbt", N_ ("Multiple Grubbs–Beck test") },
                                                { "none", N_ ("None") },
                                                { NULL } };

#define SD_FIELD                                                                                             \
  {                                                                                                          \
    FR_FIELD_NUMBER, "SD", N_ ("Standard deviation"), 0, 100, .above_min = TRUE                              \
  }
#define FAMILY_FIELD                                                                                         \
  {                                                                                                          \
    FR_FIELD_CHOICE, "DIST", .get_choice = fr_choose_family                                                  \
  }

static const FrSetting model_settings[] = {
  { "dist", N_ ("Distribution"),
    N_ ("The family of the frequency curve. Automatic takes the nearest on the L-moment diagram. A model "
        "average pools several families by their Akaike weights."),
    .empty = "auto", .fields = { { FR_FIELD_CHOICE, "DIST", .get_choice = choose_family_or_average } } },
  { "average-of", N_ ("Families averaged"), N_ ("The families that a model average pools."),
    "gev,glo,ln3,pe3,lp3,gumbel", .shape = FR_SHAPE_LIST, .max_rows = 20, .fields = { FAMILY_FIELD },
    .applies = is_average },
  { "method", N_ ("Fitting method"),
    N_ ("How the parameters are estimated. Automatic uses L-moments, or the likelihood if there is history, "
        "another gauge, a prior or a low-outlier threshold."),
    .empty = "auto", .fields = { { FR_FIELD_CHOICE, "METHOD", .get_choice = choose_method } } },
  { "uncertainty", N_ ("Uncertainty"),
    N_ ("How the uncertainty of the parameters is measured. Automatic uses L-moment draws for L-moments, "
        "Bayesian inference for a record with history or a prior, and otherwise the bootstrap."),
    .empty = "auto", .fields = { { FR_FIELD_CHOICE, "KIND", .get_choice = choose_uncertainty } } },
  { "low-outliers", N_ ("Low outliers"),
    N_ ("Small floods that should not steer the upper tail count only as lying below a threshold. Give a "
        "flow, or let the test find it. Automatic tests under Bulletin 17C, and otherwise censors nothing."),
    .empty = "auto", .place = FR_RARE,
    .fields = { { FR_FIELD_NUMBER, "FLOW", NULL, 0, 1e15, .flow_power = 1,
                  .choices = low_outlier_choices } } },
  { "regional-skew", N_ ("Regional skew"),
    N_ ("A regional skew of the logarithms, and its standard error (the square root of its mean square "
        "error). Bulletin 17C weights it with the station skew; a Bayesian LP3 takes it as a prior."),
    .empty = "none", .place = FR_RARE, .fields = { { FR_FIELD_NUMBER, "G", N_ ("Skew"), -3, 3 }, SD_FIELD } },
  { "draws", N_ ("Draws"),
    N_ ("The number of parameter sets behind the bands and the design flood. More draws give steadier "
        "digits, and take longer."),
    "10000", .place = FR_RARE, .fields = { { FR_FIELD_INTEGER, "N", NULL, 100, 1e6 } } },
  { NULL },
};

const FrScope fr_scope_model = { "model", N_ ("Model"), model_settings };

static const FrSetting simulation_settings[] = {
  { "confidence", N_ ("Confidence level"),
    /* xgettext:no-c-format */
    N_ ("The probability that a band holds the true value: 0.9 gives the 5% and 95% limits."), "0.9",
    .place = FR_RARE, .fields = { { FR_FIELD_NUMBER, "LEVEL", NULL, 0.1, 0.999 } } },
  { "seed", N_ ("Random seed"),
    N_ ("The same seed gives the same numbers. Change it to see how much the simulation itself moves the "
        "result."),
    "1", .place = FR_RARE, .fields = { { FR_FIELD_INTEGER, "N", NULL, 0, 1e15 - 1 } } },
  { NULL },
};

const FrScope fr_scope_simulation = { "simulation", N_ ("Simulation"), simulation_settings };

static const FrChoice scale_priors[] = { { "log", N_ ("Flat in its logarithm") },
                                         { "flat", N_ ("Flat") },
                                         { NULL } };

static const FrSetting prior_settings[] = {
  { "shape-prior", N_ ("Prior on the shape"),
    N_ ("A normal prior on the shape k (negative for a heavy tail), or on the skew of PE3 and LP3, as from a "
        "regional study."),
    .empty = "none", .place = FR_RARE,
    .fields = { { FR_FIELD_NUMBER, "MEAN", N_ ("Mean"), -10, 10 }, SD_FIELD } },
  { "geophysical-prior", N_ ("Geophysical prior"),
    N_ ("The beta prior of Martins and Stedinger (2000), which keeps the shape k between −0.5 and 0.5, about "
        "−0.1."),
    "no", .place = FR_RARE, .fields = { FR_FLAG_FIELD } },
  { "quantile-prior", N_ ("Prior on a flood"),
    N_ ("A normal prior on the flood of one return period, as from a rainfall–runoff study."),
    .empty = "none", .place = FR_RARE,
    .fields = { FR_PERIOD_FIELD,
                FR_FLOW_FIELD ("MEAN", N_ ("Mean")),
                { FR_FIELD_NUMBER, "SD", N_ ("Standard deviation"), 0, 1e15, .above_min = TRUE,
                  .flow_power = 1 } } },
  { "shape-limit", N_ ("Limit of the shape"),
    N_ ("The prior allows no shape or skew larger than this, of either sign. Automatic is 0.9 for GEV, GLO "
        "and GPA, 2 for LN3, 6 for PE3 and 3 for LP3."),
    .empty = "auto", .place = FR_RARE, .fields = { { FR_FIELD_NUMBER, "LIMIT", NULL, 0.05, 20 } } },
  { "scale-prior", N_ ("Prior on the scale"),
    N_ ("Flat in the logarithm of the scale is the usual choice. Some published studies are flat in the "
        "scale itself."),
    "log", .place = FR_RARE, .fields = { { FR_FIELD_CHOICE, "PRIOR", .choices = scale_priors } } },
  { NULL },
};

const FrScope fr_scope_prior = { "prior", N_ ("Priors"), prior_settings };

static const FrSetting fit_settings[] = {
  { "dist", N_ ("Distributions compared"),
    N_ ("The families to fit and compare. Automatic takes the seven usual ones."), .empty = "auto",
    .shape = FR_SHAPE_LIST, .max_rows = 20, .fields = { FAMILY_FIELD } },
  { "T", N_ ("Return periods in the table"), N_ ("The return periods, in years, whose floods are listed."),
    "2,5,10,25,50,100,200,500,1000", .shape = FR_SHAPE_LIST, .max_rows = 100, .fields = { FR_PERIOD_FIELD } },
  { "refits", N_ ("Refits for p-values"),
    N_ ("The number of simulated records behind the p-values of the goodness-of-fit tests; 0 leaves them "
        "out."),
    "999", .place = FR_RARE, .fields = { { FR_FIELD_INTEGER, "N", NULL, 0, 1e5 } } },
  { NULL },
};

const FrScope fr_scope_fit = { "fit", N_ ("Fits"), fit_settings };

static const FrChoice positions[] = { { "cunnane", N_ ("Cunnane") },
                                      { "weibull", N_ ("Weibull") },
                                      { "gringorten", N_ ("Gringorten") },
                                      { "hazen", N_ ("Hazen") },
                                      { NULL } };

static const FrSetting plotting_settings[] = {
  { "positions", N_ ("Plotting positions"),
    N_ ("The formula that places observed floods on probability paper. It changes no fit. With history it is "
        "used in the manner of Hirsch and Stedinger (1987)."),
    "cunnane", .place = FR_RARE, .fields = { { FR_FIELD_CHOICE, "FORMULA", .choices = positions } } },
  { NULL },
};

const FrScope fr_scope_plotting = { "plotting", N_ ("Plotting"), plotting_settings };
