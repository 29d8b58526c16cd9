/* The data sets and families behind the bounds, and the designs that are weighed within them. */
#include "fr-project.h"

static gboolean
uses_rates (const FrProject *project)
{
  return fr_project_is_continuous (project) && fr_project_get (project, "bounds.thresholds")->rows == 0;
}

static gboolean
check_distinct (const FrValue *value, GError **error)
{
  for (guint row = 1; row < value->rows; row++)
    for (guint earlier = 0; earlier < row; earlier++)
      if (g_str_equal (fr_value_get (value, row, 0)->text, fr_value_get (value, earlier, 0)->text))
        return fr_fail (error, FR_ERROR_SETTING, _ ("%s is given twice."),
                        fr_value_get (value, row, 0)->text);
  return TRUE;
}

static const FrChoice pot_models[] = { { "process", N_ ("Poisson process") },
                                       { "paper", N_ ("As Qi et al. (2016)") },
                                       { NULL } };
static const FrChoice samplers[] = { { "posterior", N_ ("Posterior") }, { "glue", N_ ("GLUE") }, { NULL } };
static const FrChoice annual[] = { { "annual", N_ ("Annual maxima") }, { NULL } };

static const FrSetting settings[] = {
  { "design-period", N_ ("Design return period"),
    N_ ("The return period that the finding and the figures are for. Automatic is that of the design flood, "
        "if the report has that section. Otherwise, and in the bounds command, it is 1000 years if that is "
        "in the table, or else the table's first."),
    .empty = "auto", .fields = { FR_PERIOD_FIELD } },
  { "T", N_ ("Return periods"), N_ ("The return periods, in years, whose design intervals are listed."),
    "500,1000,2000", .shape = FR_SHAPE_LIST, .max_rows = 20, .fields = { FR_PERIOD_FIELD },
    .check = check_distinct },
  { "dist", N_ ("Distributions"), N_ ("The families that are fitted to every data set."), "gev,glo,ln3",
    .shape = FR_SHAPE_LIST, .max_rows = 13,
    .fields = { { FR_FIELD_CHOICE, "DIST", .get_choice = fr_choose_family } }, .check = check_distinct },
  { "rates", N_ ("Peaks a year"),
    N_ ("Each rate sets a threshold that so many independent peaks exceed in an average year, and so makes a "
        "data set. With none, only the annual maxima are used."),
    "1,1.5,2,2.5,3", "none", .shape = FR_SHAPE_LIST, .max_rows = 12,
    .fields = { { FR_FIELD_NUMBER, "RATE", NULL, 0, 50, .above_min = TRUE } }, .check = check_distinct,
    .applies = uses_rates },
  { "thresholds", N_ ("Thresholds"),
    N_ ("Flows whose peaks make the data sets, used instead of the rates. Choose them where the mean-excess "
        "plot runs straight."),
    .empty = "auto", .shape = FR_SHAPE_LIST, .max_rows = 12,
    .fields = { { FR_FIELD_NUMBER, "FLOW", NULL, 0, 1e15, .above_min = TRUE, .flow_power = 1 } },
    .check = check_distinct, .applies = fr_project_is_continuous },
  { "candidates", N_ ("Your own designs"),
    N_ ("Design floods to weigh beside the usual four, such as the capacity of an existing structure."),
    .empty = "none", .shape = FR_SHAPE_LIST, .max_rows = 8,
    .fields = { { FR_FIELD_NUMBER, "FLOW", NULL, 0, 1e15, .above_min = TRUE, .flow_power = 1 } },
    .check = check_distinct },
  { "budget", N_ ("Budget"),
    N_ ("The greatest total cost that you can accept, in the units of the cost figure. Each design is rated "
        "by how much of the uncertainty it tolerates within it. Automatic is halfway between the least cost "
        "under the median curve and that under the upper bound."),
    .empty = "auto", .fields = { { FR_FIELD_NUMBER, "COST", NULL, 0, 1e30, .above_min = TRUE } } },
  { "damage", N_ ("Damage per unit of flow"),
    N_ ("The damage done by each unit of flow above the design flood. Building costs this divided by the "
        "return period, so it scales every cost and changes no flood. The default is that of Qi et al. "
        "(2016)."),
    "1.891", .place = FR_RARE,
    .fields = { { FR_FIELD_NUMBER, "MONEY", NULL, 1e-12, 1e12, .flow_power = -1 } } },
  { "pot-model", N_ ("Fitting of peaks"),
    N_ ("As a Poisson process, peaks estimate the same annual curve as the annual maxima do. Qi et al. "
        "(2016) "
        "fit the family to the peaks themselves, which can give far too heavy a tail."),
    "process", .place = FR_RARE, .fields = { { FR_FIELD_CHOICE, "MODEL", .choices = pot_models } },
    .applies = fr_project_is_continuous },
  { "sampler", N_ ("Parameter uncertainty"),
    N_ ("The posterior covers all the parameters that the data allow. GLUE, as in Qi et al. (2016), weights "
        "draws from a box around the best fit, and is rougher."),
    "posterior", .place = FR_RARE, .fields = { { FR_FIELD_CHOICE, "SAMPLER", .choices = samplers } } },
  { "draws", N_ ("Draws"),
    N_ ("The number of parameter sets for each member. More give steadier digits, and take longer. Automatic "
        "is 10,000 from the posterior, or 2,000 for GLUE."),
    .empty = "auto", .place = FR_RARE, .fields = { { FR_FIELD_INTEGER, "N", NULL, 100, 1e6 } } },
  { "significance", N_ ("Level of the test"),
    N_ ("A member is rejected if the p-value of its Anderson–Darling test is no more than this: 0.01 is 1%. "
        "With 0 no member is tested."),
    "0.01", .place = FR_RARE, .fields = { { FR_FIELD_NUMBER, "LEVEL", NULL, 0, 0.5 } } },
  { "member", N_ ("Members switched on or off"),
    N_ ("Overrules the test for one member, named by its threshold (or annual) and its family: yes counts it "
        "in the bounds, and no leaves it out."),
    .empty = "none", .shape = FR_SHAPE_TABLE, .place = FR_ELSEWHERE, .max_rows = 200,
    .fields = { { FR_FIELD_NUMBER, "DATA", N_ ("Threshold"), 0, 1e15, .above_min = TRUE, .flow_power = 1,
                  .choices = annual },
                { FR_FIELD_CHOICE, "DIST", N_ ("Distribution"), .get_choice = fr_choose_family },
                { FR_FIELD_FLAG, "USE", N_ ("Counted") } } },
  { NULL },
};

const FrScope fr_scope_bounds = { "bounds", N_ ("Bounds"), settings };
