#include "fr-stations.h"

#include "fr-parallel.h"

#define MOST_QUOTED 3 /* warnings of one kind; the table `station_warnings` has them all */

typedef struct
{
  const FrProject *project;
  const char *name;
  FrResult *result;
  GError *error;
} Station;

typedef struct
{
  const FrAnalysis *analysis;
  Station *stations;
  guint count;
} Batch;

static void
run_station (gsize index, gpointer data)
{
  const Batch *batch = data;
  Station *station = &batch->stations[index];

  const FrWarnings *warnings = fr_project_get_record (station->project)->warnings;
  for (guint i = 0; i < warnings->len; i++)
    if (g_str_equal (((const FrWarning *) warnings->pdata[i])->code, "station_unreadable"))
      {
        fr_fail (&station->error, FR_ERROR_INPUT, "%s", ((const FrWarning *) warnings->pdata[i])->message);
        return;
      }

  /* It has no job of its own, or its stages would be taken for the batch's. */
  station->result = fr_analysis_run (batch->analysis, station->project, NULL, &station->error);
  if (station->result)
    fr_result_set_state (station->result, NULL, NULL);
}

/* Columns by key.  One is shown if any station shows it. */
static void
merge_columns (GArray *columns, const FrTable *table)
{
  for (const FrColumn *column = table->columns; column->key; column++)
    {
      guint c = 0;
      while (c < columns->len && !g_str_equal (g_array_index (columns, FrColumn, c).key, column->key))
        c++;
      if (c == columns->len)
        g_array_append_val (columns, *column);

      FrColumn *merged = &g_array_index (columns, FrColumn, c);
      merged->label = merged->label ? merged->label : column->label;
      if (g_strcmp0 (merged->unit, column->unit) != 0)
        merged->unit = NULL;
    }
}

static GArray *
start_columns (void)
{
  GArray *columns = g_array_new (TRUE, TRUE, sizeof (FrColumn));
  return g_array_append_vals (columns, &(FrColumn){ "station", N_ ("Station"), FR_QUANTITY_TEXT }, 1);
}

static void
merge_table (const Batch *batch, const FrTable *model, FrResult *result)
{
  g_autoptr (GArray) columns = start_columns ();
  for (const Station *station = batch->stations; station < batch->stations + batch->count; station++)
    if (station->result && fr_result_find_table (station->result, model->key))
      merge_columns (columns, fr_result_find_table (station->result, model->key));

  FrTable *merged = fr_result_add_table (result, model->key, model->title, (const FrColumn *) columns->data);
  g_autofree FrCell *cells = g_new (FrCell, merged->width);
  merged->role = model->role;
  for (const Station *station = batch->stations; station < batch->stations + batch->count; station++)
    {
      const FrTable *table = station->result ? fr_result_find_table (station->result, model->key) : NULL;
      for (guint row = 0; table && row < table->rows; row++)
        {
          cells[0] = (FrCell) FR_TEXT (station->name);
          for (guint c = 1; c < merged->width; c++)
            {
              int own = fr_table_find_column (table, merged->columns[c].key);
              cells[c] = own < 0 ? (FrCell){ NAN } : fr_table_get (table, row, (guint) own);
            }
          fr_table_add_row (merged, cells, merged->width);
        }
    }
}

/* A row has room for few columns: people see those that are numbers, or one of a set of words. */
static GArray *
list_value_columns (const Batch *batch)
{
  GArray *columns = start_columns ();
  for (const Station *station = batch->stations; station < batch->stations + batch->count; station++)
    for (guint i = 0; station->result && i < station->result->values->len; i++)
      merge_columns (columns, station->result->values->pdata[i]);

  for (guint c = 1, shown = 0; c < columns->len; c++)
    {
      FrColumn *column = &g_array_index (columns, FrColumn, c);
      gboolean brief = column->quantity != FR_QUANTITY_TEXT || g_str_equal (column->key, "dist")
                       || g_str_equal (column->key, "best");
      if (!column->label || !brief || ++shown > 6)
        column->label = NULL;
    }
  const FrColumn last[] = { { "unit", NULL, FR_QUANTITY_TEXT }, { "error", N_ ("Error"), FR_QUANTITY_TEXT } };
  return g_array_append_vals (columns, last, G_N_ELEMENTS (last));
}

static void
add_stations (const Batch *batch, FrResult *result)
{
  g_autoptr (GArray) columns = list_value_columns (batch);
  FrTable *table = fr_result_add_table (result, "stations", _ ("Stations"), (const FrColumn *) columns->data);
  g_autofree FrCell *cells = g_new (FrCell, table->width);

  for (const Station *station = batch->stations; station < batch->stations + batch->count; station++)
    {
      for (guint c = 0; c < table->width; c++)
        {
          const FrTable *value =
              station->result ? fr_result_find_value (station->result, table->columns[c].key) : NULL;
          cells[c] = value ? fr_table_get (value, 0, 0) : (FrCell){ NAN };
        }
      cells[0] = (FrCell) FR_TEXT (station->name);
      cells[table->width - 2].text = station->result ? station->result->unit : NULL;
      cells[table->width - 1].text = station->error ? station->error->message : NULL;
      fr_table_add_row (table, cells, table->width);
    }
}

static void
merge_warnings (const Batch *batch, FrResult *result)
{
  static const FrColumn columns[] = { { "station", N_ ("Station"), FR_QUANTITY_TEXT },
                                      { "code", NULL, FR_QUANTITY_TEXT },
                                      { "message", N_ ("Warning"), FR_QUANTITY_TEXT },
                                      { NULL } };
  FrTable *table = fr_result_add_table (result, "station_warnings", _ ("Warnings by station"), columns);
  g_autoptr (GHashTable) counts = g_hash_table_new (g_str_hash, g_str_equal);
  guint unquoted = 0;

  table->role = FR_TABLE_PROGRAMS;
  for (const Station *station = batch->stations; station < batch->stations + batch->count; station++)
    for (guint i = 0; station->result && i < station->result->warnings->len; i++)
      {
        const FrWarning *warning = station->result->warnings->pdata[i];
        guint count = GPOINTER_TO_UINT (g_hash_table_lookup (counts, warning->code)) + 1;
        g_hash_table_insert (counts, warning->code, GUINT_TO_POINTER (count));
        FR_ADD_ROW (table, FR_TEXT (station->name), FR_TEXT (warning->code), FR_TEXT (warning->message));
        if (count <= MOST_QUOTED)
          fr_warn (result->warnings, warning->code, "%s: %s", station->name, warning->message);
        else
          unquoted++;
      }
  if (unquoted)
    fr_warn (result->warnings, "more_warnings",
             ngettext ("There is %u more warning of these kinds, which --csv station_warnings lists.",
                       "There are %u more warnings of these kinds, which --csv station_warnings lists.",
                       unquoted),
             unquoted);
}

static FrResult *
merge (const Batch *batch, GError **error)
{
  g_autoptr (FrResult) result = NULL;
  guint failed = 0;

  for (const Station *station = batch->stations; station < batch->stations + batch->count; station++)
    if (!station->result)
      failed++;
    else if (!result)
      result = fr_result_new (station->result->project);
    else if (g_strcmp0 (result->unit, station->result->unit) != 0)
      fr_result_set_unit (result, NULL);
  if (!result)
    {
      const Station *first = batch->stations;
      fr_fail (error, first->error->code, _ ("Every station failed. The first, %s: %s"), first->name,
               first->error->message);
      return NULL;
    }

  fr_project_set_record (result->project, NULL);
  fr_result_set_finding (
      result, ngettext ("%u of %u station was analysed.", "%u of %u stations were analysed.", batch->count),
      batch->count - failed, batch->count);
  if (failed)
    fr_warn (result->warnings, "stations_failed",
             ngettext ("%u station could not be analysed: the table of stations says why.",
                       "%u stations could not be analysed: the table of stations says why.", failed),
             failed);
  add_stations (batch, result);
  for (const Station *station = batch->stations; station < batch->stations + batch->count; station++)
    for (guint i = 0; station->result && i < station->result->tables->len; i++)
      if (!fr_result_find_table (result, ((const FrTable *) station->result->tables->pdata[i])->key))
        merge_table (batch, station->result->tables->pdata[i], result);
  merge_warnings (batch, result);
  if (batch->analysis == &fr_analysis_design)
    fr_result_add_figure (result, &fr_figure_stations);
  return g_steal_pointer (&result);
}

FrResult *
fr_stations_run (const FrAnalysis *analysis, const GPtrArray *projects, FrJob *job, GError **error)
{
  g_return_val_if_fail (projects->len > 0, NULL);

  g_autofree Station *stations = g_new0 (Station, projects->len);
  Batch batch = { analysis, stations, projects->len };
  for (guint i = 0; i < batch.count; i++)
    {
      const FrRecord *record = fr_project_get_record (projects->pdata[i]);
      stations[i] =
          (Station){ projects->pdata[i], record->station ? record->station : fr_record_get_title (record) };
    }

  FrResult *result =
      fr_parallel_for (batch.count, run_station, &batch, job, error) ? merge (&batch, error) : NULL;
  for (guint i = 0; i < batch.count; i++)
    {
      fr_result_unref (stations[i].result);
      g_clear_error (&stations[i].error);
    }
  return result;
}
