/* The design flood, its real costs, and the correction factor on its own. */
#include "fr-number.h"
#include "fr-project.h"
#include "fr-side-file.h"

#include <math.h>

#define PERIODS(help)                                                                                        \
  {                                                                                                          \
    "T", N_ ("Return periods"), help, "50,100,200,500,1000", .shape = FR_SHAPE_LIST, .max_rows = 100,        \
                                                             .fields = {                                     \
                                                               FR_PERIOD_FIELD                               \
                                                             }                                               \
  }

static const FrSetting design_settings[] = {
  { "design-period", N_ ("Design return period"),
    N_ ("The return period that the structure is designed for, and that the figures show. Automatic is 100 "
        "years if that is in the table, and otherwise the table's first."),
    .empty = "auto", .fields = { FR_PERIOD_FIELD } },
  PERIODS (N_ ("The return periods, in years, whose design floods are listed.")),
  { "record-length", N_ ("Another record length"),
    N_ ("Shows what the band and the design flood would be if the same statistics came from so many years: "
        "the value of more data. Automatic is twice the real length."),
    .empty = "auto", .fields = { { FR_FIELD_INTEGER, "YEARS", NULL, 5, 10000, .unit = N_ ("years") } } },
  { NULL },
};

const FrScope fr_scope_design = { "design", N_ ("Design flood"), design_settings };

static gboolean
check_cost_table (const FrValue *value, GError **error)
{
  if (value->rows < 2)
    return fr_fail (error, FR_ERROR_SETTING, _ ("The table needs at least two rows."));
  for (guint row = 1; row < value->rows; row++)
    {
      if (fr_value_number (value, row, 0) <= fr_value_number (value, row - 1, 0))
        return fr_fail (error, FR_ERROR_SETTING, _ ("The flow does not rise in row %u."), row + 1);
      if (fr_value_number (value, row, 1) < fr_value_number (value, row - 1, 1))
        return fr_fail (error, FR_ERROR_SETTING, _ ("The cost falls in row %u."), row + 1);
    }
  return TRUE;
}

static gboolean
load_table (FrProject *project, const char *key, const char *path, GError **error)
{
  g_autoptr (FrNumberTable) table = fr_side_file_read_numbers (path, error);
  if (!table)
    return FALSE;
  if (table->columns != 2)
    return fr_fail (error, FR_ERROR_INPUT,
                    _ ("%s: the table must have two columns, flow and cost, and has %u."), path,
                    table->columns);

  g_autofree FrEntry *entries = g_new0 (FrEntry, 2 * (gsize) table->rows);
  for (guint i = 0; i < 2 * table->rows; i++)
    {
      if (isnan (table->cells[i]))
        return fr_fail (error, FR_ERROR_INPUT, _ ("%s, line %u: a number is missing."), path,
                        table->lines[i / 2]);
      entries[i].number = table->cells[i];
    }
  g_autoptr (GError) cause = NULL;
  g_autoptr (FrValue) value = fr_value_new (fr_setting_find (key), entries, table->rows, &cause);
  if (!value)
    return fr_fail (error, FR_ERROR_INPUT, "%s: %s", path, cause->message);
  fr_project_set_value (project, value);
  return TRUE;
}

static gboolean
load_costs (FrProject *project, const char *path, GError **error)
{
  return load_table (project, "costs.cost-table", path, error);
}

static gboolean
load_damages (FrProject *project, const char *path, GError **error)
{
  return load_table (project, "costs.damage-table", path, error);
}

#define MONEY_FIELD(label)                                                                                   \
  {                                                                                                          \
    FR_FIELD_NUMBER, "MONEY", label, 0, 1e18                                                                 \
  }
#define SLOPE_FIELD                                                                                          \
  {                                                                                                          \
    FR_FIELD_NUMBER, "MONEY", NULL, 0, 1e18, .above_min = TRUE, .flow_power = -1                             \
  }

static const FrSetting cost_settings[] = {
  { "cost", N_ ("Building cost per unit of flow"),
    N_ ("What it costs to build for one more unit of flow. With a damage as well, Freshet finds the design "
        "of least real cost."),
    .empty = "none", .place = FR_RARE, .fields = { SLOPE_FIELD } },
  { "fixed-cost", N_ ("Fixed building cost"),
    N_ ("The part of the building cost that does not depend on the design flood."), "0", .place = FR_RARE,
    .fields = { MONEY_FIELD (NULL) } },
  { "cost-table", N_ ("Building cost table"),
    N_ ("Building cost against design flood, used instead of a cost per unit. Only designs within the table "
        "are considered."),
    .empty = "none", .shape = FR_SHAPE_TABLE, .place = FR_RARE, .max_rows = 500,
    .fields = { FR_FLOW_FIELD ("FLOW", N_ ("Design flood")), MONEY_FIELD (N_ ("Building cost")) },
    .check = check_cost_table, .load = load_costs },
  { "damage", N_ ("Damage per unit of flow"),
    N_ ("The damage done by each unit of flow above the design flood, in one flood."), .empty = "none",
    .place = FR_RARE, .fields = { SLOPE_FIELD } },
  { "fixed-damage", N_ ("Fixed damage"),
    N_ ("The damage done whenever the design flood is exceeded, by however little."), "0", .place = FR_RARE,
    .fields = { MONEY_FIELD (NULL) } },
  { "damage-table", N_ ("Damage table"),
    N_ ("Damage against the flow in excess of the design flood, used instead of a damage per unit. Beyond "
        "the last row the last slope continues."),
    .empty = "none", .shape = FR_SHAPE_TABLE, .place = FR_RARE, .max_rows = 500,
    .fields = { FR_FLOW_FIELD ("FLOW", N_ ("Excess flow")), MONEY_FIELD (N_ ("Damage")) },
    .check = check_cost_table, .load = load_damages },
  { "life", N_ ("Design life"),
    N_ ("The years over which expected damage is added up. With 1, the building cost must be a yearly one."),
    "1", .place = FR_RARE, .fields = { { FR_FIELD_INTEGER, "YEARS", NULL, 1, 1000, .unit = N_ ("years") } } },
  { "discount-rate", N_ ("Discount rate"),
    N_ ("The yearly rate that turns future damage into present value: 0.03 is 3%."), "0", .place = FR_RARE,
    .fields = { { FR_FIELD_NUMBER, "RATE", NULL, 0, 0.5, .unit = N_ ("0.03 for 3%") } } },
  { "currency", N_ ("Currency"), N_ ("The label for money, such as € or million USD."), .empty = "none",
    .place = FR_RARE, .fields = { { FR_FIELD_TEXT, "LABEL" } } },
  { NULL },
};

const FrScope fr_scope_costs = { "costs", N_ ("Real costs"), cost_settings };

static const FrSetting correct_settings[] = {
  { "dist", N_ ("Distribution"),
    N_ ("The family that the standard flood was fitted with: gev, glo, ln3, pe3 or lp3."), .empty = "none",
    .fields = { { FR_FIELD_CHOICE, "DIST", .get_choice = fr_choose_family } } },
  { "n", N_ ("Record length"),
    N_ ("The years of record behind the standard flood, or the equivalent length of a regional estimate."),
    .empty = "none", .fields = { { FR_FIELD_NUMBER, "YEARS", NULL, 1, 10000, .unit = N_ ("years") } } },
  PERIODS (N_ ("The return periods, in years, whose correction factors are listed.")),
  { "flood", N_ ("Standard flood"),
    N_ ("The flood to correct, which may come from another study: one for all return periods, or one for "
        "each."),
    .empty = "none", .shape = FR_SHAPE_LIST, .max_rows = 100,
    .fields = { { FR_FIELD_NUMBER, "Q", NULL, 0, 1e15, .above_min = TRUE, .flow_power = 1 } } },
  { NULL },
};

const FrScope fr_scope_correct = { "correct", N_ ("Correction factor"), correct_settings };
