/* The names of tabs, and the tabs that are not tables of a result. */
#include "fr-tables-private.h"
#include "fr-widgets.h"

/* A table's title is a caption for the report, and often too long for a tab. */
static const FrChoice tab_names[] = {
  { "candidates", N_ ("Candidates") },
  { "copulas", N_ ("Copulas") },
  { "costs", N_ ("Costs") },
  { "criteria", N_ ("Information criteria") },
  { "dependence", N_ ("Dependence") },
  { "distances", N_ ("Ranking") },
  { "estimates", N_ ("Parameters") },
  { "families", N_ ("By family") },
  { "fit_tests", N_ ("Goodness of fit") },
  { "floods", N_ ("Floods") },
  { "gauged_levels", N_ ("Levels without history") },
  { "levels", N_ ("Levels") },
  { "marked", N_ ("Left out or edited") },
  { "members", N_ ("Members") },
  { "named_levels", N_ ("Named levels") },
  { "parameters", N_ ("Parameters") },
  { "peak_margins", N_ ("Fits to peaks") },
  { "peaks", N_ ("Peaks") },
  { "quantiles", N_ ("Floods") },
  { "reasons", N_ ("Why set aside") },
  { "regions", N_ ("Regions") },
  { "return_periods", N_ ("Return periods") },
  { "rules", N_ ("Rules") },
  { "shares", N_ ("Sources of spread") },
  { "value_of_data", N_ ("Value of data") },
  { "volume_margins", N_ ("Fits to volumes") },
  { "volumes", N_ ("Volumes") },
  { "weights", N_ ("Weights") },
  { NULL },
};

const char *
fr_tables_name_tab (const FrTable *table)
{
  for (const FrChoice *name = tab_names; name->id; name++)
    if (g_str_equal (name->id, table->key))
      return _ (name->label);
  return table->title;
}

FrTable *
fr_tables_tabulate_values (const FrResult *result)
{
  static const FrColumn columns[] = { { "quantity", N_ ("Quantity"), FR_QUANTITY_TEXT },
                                      { "value", N_ ("Value"), FR_QUANTITY_TEXT },
                                      { NULL } };
  FrTable *table = fr_table_new ("summary", _ ("Summary"), columns, NULL);

  for (guint i = 0; i < result->values->len; i++)
    {
      const FrTable *value = result->values->pdata[i];
      FrCell cell = fr_table_get (value, 0, 0);
      if (!value->columns[0].label || (!cell.text && isnan (cell.number)))
        continue;
      g_autofree char *label = fr_column_format_heading (&value->columns[0]);
      g_autofree char *text = fr_cell_format (cell, value->columns[0].quantity);
      FR_ADD_ROW (table, FR_TEXT (label), FR_TEXT (text));
    }
  return table;
}

static void
append_paragraphs (GString *markup, const char *heading, const GPtrArray *paragraphs)
{
  if (heading && paragraphs->len > 0)
    {
      g_autofree char *line = g_markup_printf_escaped ("<b>%s</b>\n", heading);
      g_string_append (markup, line);
    }
  for (guint i = 0; i < paragraphs->len; i++)
    {
      g_autofree char *text = fr_message_for_window (paragraphs->pdata[i]);
      g_autofree char *line = g_markup_printf_escaped ("%s\n<span size='30%%'> </span>\n", text);
      g_string_append (markup, line);
    }
}

void
fr_tables_explain (const FrResult *result, GString *markup)
{
  append_paragraphs (markup, NULL, result->paragraphs);
  append_paragraphs (markup, _ ("Method"), result->methods);
  append_paragraphs (markup, _ ("References"), result->references);
}
