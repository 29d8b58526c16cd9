/* What a reviewer needs in order to repeat the work: the record, the settings, the seed and the version. */
#include "fr-dam-project.h"
#include "fr-report-private.h"
#include "fr-unit.h"

#define MOST_LISTED 40 /* entries of a list that share a line */

enum
{
  SCOPE,
  LABEL,
  VALUE,
  FLAG,
  CHANGED
};

FrTable *
fr_report_list_provenance (const FrReport *self)
{
  static const FrColumn columns[] = { { "item", N_ ("Item"), FR_QUANTITY_TEXT },
                                      { "text", N_ ("Value"), FR_QUANTITY_TEXT },
                                      { NULL } };
  const FrRecord *record = fr_project_get_record (self->project);
  const char *const lines[][2] = {
    { _ ("Program"), "Freshet " FR_VERSION },
    { _ ("Random seed"), fr_project_get_text (self->project, "simulation.seed") },
    { _ ("Data file"), record ? record->source : NULL },
    { _ ("Its SHA-256 checksum"), record ? record->checksum : NULL },
    { _ ("Its unit of flow"), record ? fr_unit_symbol (record->unit) : NULL },
  };
  FrTable *table = fr_table_new ("provenance", _ ("Program, seed and source"), columns, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (lines); i++)
    if (lines[i][1])
      FR_ADD_ROW (table, FR_TEXT (lines[i][0]), FR_TEXT (lines[i][1]));
  return table;
}

/* Settings are listed as they were given: in the unit of the record, not in that of the results. */
static const char *
get_unit (const FrField *field, const FrProject *project)
{
  const FrRecord *record = fr_project_get_record (project);
  if (field->flow_power == 1)
    return record ? fr_unit_symbol (record->unit) : NULL;
  return field->unit ? _ (field->unit) : NULL;
}

/* The reservoir's table has units of its own. */
static const char *
get_column_unit (const FrSetting *setting, guint field, const FrProject *project)
{
  if (setting != fr_setting_find ("reservoir.reservoir"))
    return get_unit (&setting->fields[field], project);
  FrReservoirUnits units = fr_project_get_reservoir_units (project, NULL);
  const FrUnit *unit = field == 0 ? units.level : field == 1 ? units.storage : units.outflow;
  return unit ? unit->symbol : NULL;
}

static gboolean
is_numeric (const FrField *field)
{
  return field->type <= FR_FIELD_INTEGER && !fr_field_get_choice (field, 0).id;
}

static FrTable *
tabulate_value (const FrValue *value, const char *key, const FrProject *project)
{
  FrColumn columns[FR_MAX_FIELDS + 1] = { { NULL } };
  for (guint f = 0; f < value->fields; f++)
    {
      const FrField *field = &value->setting->fields[f];
      columns[f] = (FrColumn){ field->name, field->label ? field->label : value->setting->label,
                               !is_numeric (field)               ? FR_QUANTITY_TEXT
                               : field->type == FR_FIELD_INTEGER ? FR_QUANTITY_INTEGER
                                                                 : FR_QUANTITY_GIVEN,
                               get_column_unit (value->setting, f, project) };
    }

  FrTable *table = fr_table_new (key, _ (value->setting->label), columns, NULL);
  for (guint row = 0; row < value->rows; row++)
    {
      g_auto (GStrv) texts = g_new0 (char *, value->fields + 1);
      FrCell cells[FR_MAX_FIELDS];
      for (guint f = 0; f < value->fields; f++)
        cells[f] =
            (FrCell){ fr_value_number (value, row, f), texts[f] = fr_value_describe_entry (value, row, f) };
      fr_table_add_row (table, cells, value->fields);
    }
  return table;
}

static FrTable *
tabulate_record (const FrRecord *record, const FrSetting *setting, const char *key)
{
  gboolean series = record->kind == FR_RECORD_SERIES;
  const FrColumn columns[] = { record->elapsed
                                   ? (FrColumn){ "time", N_ ("Time"), FR_QUANTITY_GIVEN, N_ ("hours") }
                               : record->kind == FR_RECORD_ANNUAL
                                   ? (FrColumn){ "year", N_ ("Year"), FR_QUANTITY_INTEGER }
                                   : (FrColumn){ "time", N_ ("Date"), FR_QUANTITY_TIME },
                               { "flow", N_ ("Flow"), FR_QUANTITY_OBSERVED },
                               { NULL } };
  g_autofree char *title = g_strdup_printf ("%s: %s", _ (setting->label), fr_record_get_title (record));
  FrTable *table = fr_table_new (key, title, columns, fr_unit_symbol (record->unit));

  table->role = record->kind == FR_RECORD_ANNUAL ? FR_TABLE_MAIN : FR_TABLE_DETAIL;
  for (guint i = 0; series && i < record->times->len; i++)
    FR_ADD_ROW (table,
                { (double) g_array_index (record->times, gint64, i) / (record->elapsed ? FR_HOUR : 1) },
                { g_array_index (record->flows, double, i) });
  for (guint i = 0; !series && i < record->peaks->len; i++)
    {
      const FrPeak *peak = &g_array_index (record->peaks, FrPeak, i);
      FR_ADD_ROW (table, { record->kind == FR_RECORD_ANNUAL ? peak->year : (double) peak->time },
                  { peak->flow });
    }
  return table;
}

/* "Mean −0.1; Standard deviation 0.12" */
static char *
describe (const FrValue *value, const FrProject *project)
{
  GString *text = g_string_new (NULL);
  for (guint f = 0; f < value->fields; f++)
    {
      const FrField *field = &value->setting->fields[f];
      gboolean several = value->rows && value->fields > 1;
      g_autofree char *entry = several ? fr_value_describe_entry (value, 0, f) : fr_value_describe (value);
      const char *unit = !several || isnan (fr_value_number (value, 0, f)) ? NULL : get_unit (field, project);
      if (*entry && text->len)
        g_string_append (text, "; ");
      if (*entry && several && field->label)
        g_string_append_printf (text, "%s ", _ (field->label));
      g_string_append_printf (text, "%s%s%s", entry, unit ? "\u00a0" : "", unit ? unit : "");
      if (!several)
        break;
    }
  return g_string_free (text, FALSE);
}

static void
list_scope (const FrProject *project, const FrScope *scope, GPtrArray *tables)
{
  g_autoptr (FrProject) fresh = fr_project_new ();
  for (const FrSetting *setting = scope->settings; setting->name; setting++)
    {
      const FrValue *value = fr_project_get_value (project, setting);
      gboolean tabled = value->rows > (setting->shape == FR_SHAPE_TABLE ? 0 : MOST_LISTED);
      g_autofree char *key = g_strconcat (scope->id, ".", setting->name, NULL);
      g_autofree char *text =
          tabled ? g_strdup_printf (ngettext ("%u row, listed in a table of its own",
                                              "%u rows, listed in a table of their own", value->rows),
                                    value->rows)
                 : describe (value, project);

      const char *unit = value->fields == 1 ? get_unit (setting->fields, project) : NULL;
      g_autofree char *label =
          fr_column_format_heading (&(FrColumn){ .label = _ (setting->label), .unit = unit });

      FR_ADD_ROW (tables->pdata[0], FR_TEXT (_ (scope->label)), FR_TEXT (label), FR_TEXT (text),
                  FR_TEXT (key), { !fr_value_equal (value, fr_project_get_value (fresh, setting)) });
      if (tabled)
        g_ptr_array_add (tables, tabulate_value (value, key, project));
      for (guint i = 0; i < value->rows * value->fields; i++)
        if (value->entries[i].record)
          g_ptr_array_add (tables, tabulate_record (value->entries[i].record, setting, key));
    }
}

/* The project as the first analysis that reads the scope had it; NULL if none does. */
static const FrProject *
find_reader (const FrReport *self, const FrScope *scope)
{
  for (guint i = 0; i < self->outcomes->len; i++)
    {
      const FrOutcome *outcome = self->outcomes->pdata[i];
      for (const FrScope *const *each = outcome->analysis->scopes; *each; each++)
        if (*each == scope)
          return outcome->project;
    }
  return self->outcomes->len == 0 && scope != &fr_scope_report && scope != &fr_scope_figure ? self->project
                                                                                            : NULL;
}

GPtrArray *
fr_report_list_settings (const FrReport *self)
{
  static const FrColumn columns[] = {
    [SCOPE] = { "scope", N_ ("Group"), FR_QUANTITY_TEXT },
    [LABEL] = { "setting", N_ ("Setting"), FR_QUANTITY_TEXT },
    [VALUE] = { "value", N_ ("Value"), FR_QUANTITY_TEXT },
    [FLAG] = { "key", N_ ("Name in the project file"), FR_QUANTITY_TEXT },
    [CHANGED] = { "changed", N_ ("Changed"), FR_QUANTITY_FLAG },
    { NULL },
  };
  GPtrArray *tables = g_ptr_array_new_with_free_func ((GDestroyNotify) fr_table_free);
  g_ptr_array_add (tables, fr_table_new ("settings", _ ("Settings"), columns, NULL));
  for (const FrScope *const *scope = fr_scopes; *scope; scope++)
    if (find_reader (self, *scope))
      list_scope (find_reader (self, *scope), *scope, tables);
  return tables;
}

static FrListing *
group_settings (const FrTable *table)
{
  FrListing *listing = fr_listing_new (3);
  FR_LIST_ROW (listing, FR_FACE_HEAD, table->columns[LABEL].label, table->columns[VALUE].label,
               table->columns[FLAG].label);
  for (guint row = 0; row < table->rows; row++)
    {
      const char *scope = fr_table_get (table, row, SCOPE).text;
      if (row == 0 || !g_str_equal (scope, fr_table_get (table, row - 1, SCOPE).text))
        FR_LIST_ROW (listing, FR_FACE_GROUP, scope, NULL, NULL);
      FR_LIST_ROW (listing, fr_table_get (table, row, CHANGED).number != 0 ? FR_FACE_STRONG : FR_FACE_CELL,
                   fr_table_get (table, row, LABEL).text, fr_table_get (table, row, VALUE).text,
                   fr_table_get (table, row, FLAG).text);
    }
  return listing;
}

/* History and other gauges are settings, but a reader looks for them with the record. */
static void
add_given_tables (FrReport *self, const GPtrArray *tables, gboolean with_record)
{
  gboolean recorded = fr_section_is_chosen (fr_section_find ("record"), self->project)
                      && fr_outcomes_get_result (self->outcomes, &fr_analysis_read);
  self->content->owner = NULL;
  for (guint i = 1; i < tables->len; i++)
    {
      const FrTable *table = tables->pdata[i];
      if (table->role == FR_TABLE_MAIN
          && with_record == (recorded && g_str_has_prefix (table->key, "history.")))
        fr_content_add_table (self->content, table);
    }
}

void
fr_report_add_settings (FrReport *self)
{
  g_autoptr (FrTable) provenance = fr_report_list_provenance (self);
  g_autoptr (GPtrArray) tables = fr_report_list_settings (self);
  const FrTable *settings = tables->pdata[0];

  fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_BODY,
                  _ ("With the same data, program and seed ({table:provenance}) and the same settings "
                     "({table:settings}), every number in this report can be "
                     "computed again. All the settings that its analyses read are listed, and those in bold "
                     "differ from the program's defaults."))
      ->keep_next = TRUE;
  fr_report_add_note (self, "settings");
  fr_content_add_table (self->content, provenance);
  fr_content_add_listing (self->content, group_settings (settings), settings->title, settings->key);
  add_given_tables (self, tables, FALSE);
}

void
fr_report_add_record (FrReport *self)
{
  const FrOutcome *outcome = self->content->owner = fr_outcomes_find (self->outcomes, &fr_analysis_read);
  if (!outcome->result)
    {
      fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_FAILURE, outcome->failure);
      return;
    }

  const FrRecord *record = fr_project_get_record (self->project);
  gboolean whole = record->kind == FR_RECORD_ANNUAL || record->elapsed;
  fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_BODY,
                  whole ? _ ("The record is listed in full ({table:values}).")
                        : _ ("The annual maxima that were taken from the record are listed here "
                             "({table:maxima}). The workbook and the project file hold every flow."));
  fr_report_add_note (self, "record");
  fr_content_add_table (self->content, fr_result_find_table (outcome->result, whole ? "values" : "maxima"));

  g_autoptr (GPtrArray) tables = fr_report_list_settings (self);
  add_given_tables (self, tables, TRUE);
}
