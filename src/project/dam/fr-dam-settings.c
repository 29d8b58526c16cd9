/* The joint model of flood peak and volume, and the simulation of reservoir levels. */
#include "fr-dam-files.h"
#include "fr-dam-project.h"
#include "fr-number.h"

static FrChoice
choose_copula (guint index)
{
  const FrCopulaType *type = fr_copula_types[index];
  return type ? (FrChoice){ type->id, type->label } : (FrChoice){ NULL };
}

/* A family comes alone, to be fitted, or with all its parameters. */
static gboolean
check_count (const FrValue *value, const char *name, guint count, GError **error)
{
  guint given = 0, last = 0;
  for (guint field = 1; field < value->fields; field++)
    if (!isnan (fr_value_number (value, 0, field)))
      {
        given++;
        last = field;
      }
  return given == 0 || (given == count && last == count)
         || fr_fail (error, FR_ERROR_SETTING,
                     ngettext ("%s has %u parameter. Give it, or leave it out to have it fitted.",
                               "%s has %u parameters. Give them all, or none to have them fitted.", count),
                     name, count);
}

static gboolean
check_margin (const FrValue *value, GError **error)
{
  FrDist dist;
  gboolean typed = fr_value_get_margin (value, &dist);
  if (!check_count (value, _ (dist.type->symbol), fr_dist_type_count_parameters (dist.type), error))
    return FALSE;
  if (!typed)
    return TRUE;

  gboolean sound = dist.scale > 0 && (dist.type != &fr_dist_invgauss || dist.location > 0)
                   && (!dist.type->parameter_labels[FR_SHAPE]
                       || (dist.type->shape_limit > 0 ? fabs (dist.shape) < 20 : dist.shape > 0));
  double median = sound ? fr_dist_quantile (&dist, 0.5) : (double) NAN;
  return (median > 0 && fr_dist_quantile (&dist, 1e-6) < 1e30)
         || fr_fail (error, FR_ERROR_SETTING,
                     _ ("These parameters of %s give no distribution of positive floods. %s"),
                     _ (dist.type->symbol), _ (dist.type->convention));
}

static gboolean
check_copula (const FrValue *value, GError **error)
{
  FrCopula copula;
  gboolean typed = fr_value_get_copula (value, &copula);
  guint count = fr_copula_type_count_parameters (copula.type);
  if (!check_count (value, _ (copula.type->label), count, error))
    return FALSE;
  for (guint i = 0; typed && i < count; i++)
    {
      const FrCopulaParameter *range = &copula.type->parameters[i];
      if (copula.parameters[i] < range->min || copula.parameters[i] > range->max)
        return fr_fail (error, FR_ERROR_SETTING, _ ("The parameter %s must lie between %s and %s."),
                        range->symbol, FR_NUMBER (range->min), FR_NUMBER (range->max));
    }
  return TRUE;
}

static gboolean
check_shape (const FrValue *value, GError **error)
{
  guint peak = 0;
  for (guint row = 1; row < value->rows; row++)
    {
      if (fr_value_number (value, row, 0) <= fr_value_number (value, row - 1, 0))
        return fr_fail (error, FR_ERROR_SETTING,
                        _ ("The time must rise from row to row, but does not in row %u."), row + 1);
      if (fr_value_number (value, row, 1) > fr_value_number (value, peak, 1))
        peak = row;
    }
  return (peak > 0 && fr_value_number (value, value->rows - 1, 1) < fr_value_number (value, peak, 1))
         || fr_fail (error, FR_ERROR_SETTING, _ ("The flow must rise to a peak and then fall."));
}

static gboolean
check_volumes (const FrValue *value, GError **error)
{
  g_autoptr (GHashTable) years = g_hash_table_new (NULL, NULL);
  for (guint row = 0; row < value->rows; row++)
    {
      int year = (int) fr_value_number (value, row, 0);
      if (!g_hash_table_add (years, GINT_TO_POINTER (year)))
        return fr_fail (error, FR_ERROR_SETTING, _ ("The year %d is given twice."), year);
    }
  return TRUE;
}

static gboolean
has_no_series (const FrProject *project)
{
  return !fr_project_has_series (project);
}

static gboolean
is_direct (const FrProject *project)
{
  return fr_project_get_flag (project, "dam.direct");
}

#define PARAMETER_FIELD(name, label)                                                                         \
  {                                                                                                          \
    FR_FIELD_NUMBER, name, label, -1e15, 1e15, .optional = TRUE                                              \
  }
#define MARGIN_FIELDS                                                                                        \
  {                                                                                                          \
    { FR_FIELD_CHOICE, "DIST", N_ ("Distribution"), .get_choice = fr_choose_family },                        \
        PARAMETER_FIELD ("P1", N_ ("First parameter")), PARAMETER_FIELD ("P2", N_ ("Second parameter")),     \
        PARAMETER_FIELD ("P3", N_ ("Third parameter"))                                                       \
  }

static const FrSetting settings[] = {
  { "T", N_ ("Return periods"), N_ ("The return periods, in years, whose reservoir levels are listed."),
    "2,10,20,50,100,200,500,1000,10000", .shape = FR_SHAPE_LIST, .max_rows = 100,
    .fields = { FR_PERIOD_FIELD } },
  { "design-period", N_ ("Design return period"),
    N_ ("The return period of the level, and of the floods behind it, that the figures single out."), "100",
    .fields = { FR_PERIOD_FIELD } },
  { "life", N_ ("Design life"),
    N_ ("The years over which the chance of passing each named level is added up."), "100",
    .fields = { { FR_FIELD_INTEGER, "YEARS", NULL, 1, 10000, .unit = N_ ("years") } } },
  { "event", N_ ("Flood shown"),
    N_ ("The year whose flood the event figure shows. Automatic is the largest."), .empty = "auto",
    .fields = { FR_YEAR_FIELD ("YEAR", NULL) }, .applies = fr_project_has_series },
  { "shapes", N_ ("Hydrograph shapes"),
    N_ ("The number of groups into which the observed floods are sorted by shape. Each simulated flood takes "
        "one "
        "group's mean shape, as often as that group was observed."),
    "1", .fields = { { FR_FIELD_INTEGER, "N", NULL, 1, 6 } }, .applies = fr_project_has_series },
  { "volumes", N_ ("Flood volumes"),
    N_ ("The volume above base flow of each year's largest flood, for a record of annual peaks."),
    .empty = "none", .shape = FR_SHAPE_TABLE, .max_rows = FR_MAX_ROWS,
    .fields = { FR_YEAR_FIELD ("YEAR", N_ ("Year")),
                { FR_FIELD_NUMBER, "VOLUME", N_ ("Volume"), 0, 1e15, .optional = TRUE } },
    .check = check_volumes, .load = fr_dam_load_volumes, .applies = has_no_series },
  { "volume-unit", N_ ("Unit of the flood volumes"),
    N_ ("The unit of the table of flood volumes. It is read from the file's header if that states it."),
    .empty = "none", .fields = { { FR_FIELD_CHOICE, "UNIT", .get_choice = fr_choose_storage_unit } },
    .applies = has_no_series },
  { "shape", N_ ("Hydrograph shape"),
    N_ ("A hydrograph above base flow, in any units, that is stretched to each flood's peak and volume. "
        "Automatic "
        "takes the shapes of the floods in the series."),
    .empty = "auto", .shape = FR_SHAPE_TABLE, .place = FR_RARE, .max_rows = 20000,
    .fields = { { FR_FIELD_NUMBER, "TIME", N_ ("Time"), -1e15, 1e15 },
                { FR_FIELD_NUMBER, "FLOW", N_ ("Flow"), 0, 1e15 } },
    .check = check_shape, .load = fr_dam_load_shape },
  { "base-flow", N_ ("Base flow"),
    N_ ("The steady flow beneath every simulated flood. Automatic is the median under the floods of a "
        "series, and "
        "otherwise none."),
    .empty = "auto", .place = FR_RARE, .fields = { FR_FLOW_FIELD ("FLOW", NULL) } },
  { "peak", N_ ("Distribution of peaks"),
    N_ ("Automatic takes the family with the least BIC. Name a family to have it fitted, or add its "
        "parameters, in "
        "m³/s, to type in a model: those of location, scale and shape that it has, in that order."),
    .empty = "auto", .place = FR_RARE, .fields = MARGIN_FIELDS, .check = check_margin },
  { "volume", N_ ("Distribution of volumes"),
    N_ ("Automatic takes the family with the least BIC. Name a family to have it fitted, or add its "
        "parameters, in "
        "m³, to type in a model: those of location, scale and shape that it has, in that order."),
    .empty = "auto", .place = FR_RARE, .fields = MARGIN_FIELDS, .check = check_margin },
  { "copula", N_ ("Copula"),
    N_ ("How peak and volume go together. Automatic takes the family with the least BIC. Name a family to "
        "have it "
        "fitted, or add its parameters to type in a model."),
    .empty = "auto", .place = FR_RARE,
    .fields = { { FR_FIELD_CHOICE, "COPULA", N_ ("Copula"), .get_choice = choose_copula },
                PARAMETER_FIELD ("P1", N_ ("First parameter")),
                PARAMETER_FIELD ("P2", N_ ("Second parameter")) },
    .check = check_copula },
  { "n", N_ ("Years behind a typed-in model"),
    N_ ("The length of the record from which a typed-in model was estimated. It sets the width of the "
        "bands."),
    .empty = "auto", .place = FR_RARE,
    .fields = { { FR_FIELD_INTEGER, "YEARS", NULL, 10, FR_DAM_MAX_YEARS, .unit = N_ ("years") } } },
  { "flood", N_ ("Floods to assess"),
    N_ ("Floods whose return periods are wanted: the peak, and the volume above base flow in the reservoir "
        "table's "
        "unit of storage."),
    .empty = "none", .shape = FR_SHAPE_TABLE, .place = FR_RARE, .max_rows = 100,
    .fields = { { FR_FIELD_NUMBER, "PEAK", N_ ("Peak"), 0, 1e15, .above_min = TRUE, .flow_power = 1 },
                { FR_FIELD_NUMBER, "VOLUME", N_ ("Volume"), 0, 1e15, .above_min = TRUE } } },
  { "outer", N_ ("Outer draws"),
    N_ ("The number of models behind the bands and the predictive curve. More draws give steadier digits, "
        "and take longer."),
    "10000", .place = FR_RARE, .fields = { { FR_FIELD_INTEGER, "B", NULL, 10, 1e5 } } },
  { "direct", N_ ("Route every flood"),
    N_ ("Simulates and routes floods one by one, as Michailidi and Bacchi (2017) do. It is a slow check on "
        "the quick method."),
    "no", .place = FR_RARE, .fields = { FR_FLAG_FIELD } },
  { "inner", N_ ("Floods for each draw"),
    N_ ("The floods that are routed for each outer draw. Bands reach no longer return period than this."),
    "1000", .place = FR_RARE, .fields = { { FR_FIELD_INTEGER, "M", NULL, 10, 1e6 } }, .applies = is_direct },
  { "refits", N_ ("Refits for p-values"),
    N_ ("The number of simulated records behind the p-values of the copulas' tests; 0 leaves them out."),
    "199", .place = FR_RARE, .fields = { { FR_FIELD_INTEGER, "N", NULL, 0, 1e5 } } },
  { NULL },
};

const FrScope fr_scope_dam = { "dam", N_ ("Dam"), settings };
