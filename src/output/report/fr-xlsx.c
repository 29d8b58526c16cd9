/* The report as a workbook: every value and table of its analyses, and the numbers behind every figure. */
#include "fr-plot-table.h"
#include "fr-report-private.h"
#include "fr-workbook.h"

typedef struct
{
  const FrReport *report;
  FrWorkbook *book;
  FrWarnings *warnings; /* the report's, and those of figures that it does not print */
  FrJob *job;
} Writer;

/* "Table 3", or NULL if the report does not print it. */
static const char *
find_printed (const Writer *self, const FrOutcome *owner, const char *kind, const char *name)
{
  g_autofree char *key = g_strconcat (kind, ":", name, NULL);
  const FrContent *content = self->report->content;
  for (guint i = 0; i < content->blocks->len; i++)
    if (fr_content_get (content, i)->owner == owner && g_strcmp0 (fr_content_get (content, i)->key, key) == 0)
      return fr_content_get (content, i)->name;
  return NULL;
}

static gboolean
add_values (const Writer *self, GError **error)
{
  static const FrColumn columns[] = {
    { "analysis", N_ ("Analysis"), FR_QUANTITY_TEXT },
    { "label", N_ ("Quantity"), FR_QUANTITY_TEXT },
    { "number", N_ ("Value"), FR_QUANTITY_GIVEN },
    { "unit", N_ ("Unit"), FR_QUANTITY_TEXT },
    { "text", N_ ("Text"), FR_QUANTITY_TEXT },
    { "key", N_ ("Key"), FR_QUANTITY_TEXT },
    { NULL },
  };
  g_autoptr (FrTable) table = fr_table_new ("values", _ ("Findings and single values"), columns, NULL);
  for (guint i = 0; i < self->report->outcomes->len; i++)
    {
      const FrOutcome *outcome = self->report->outcomes->pdata[i];
      const FrCell analysis = FR_TEXT (_ (outcome->analysis->title));
      FR_ADD_ROW (table, analysis, FR_TEXT (_ ("Finding")), { NAN }, { NAN },
                  FR_TEXT (outcome->result ? outcome->result->finding : outcome->failure),
                  FR_TEXT ("finding"));
      for (guint v = 0; outcome->result && v < outcome->result->values->len; v++)
        {
          const FrTable *value = outcome->result->values->pdata[v];
          const FrColumn *column = value->columns;
          FrCell cell = fr_table_get (value, 0, 0);
          gboolean worded = column->quantity >= FR_QUANTITY_DATE;
          g_autofree char *text = worded ? fr_cell_format (cell, column->quantity) : NULL;
          if (cell.text || !isnan (cell.number))
            FR_ADD_ROW (table, analysis, FR_TEXT (column->label ? column->label : column->key),
                        { worded ? (double) NAN : cell.number },
                        FR_TEXT (column->quantity == FR_QUANTITY_PERCENT ? _ ("fraction") : column->unit),
                        FR_TEXT (text), FR_TEXT (column->key));
        }
    }
  return fr_workbook_add_table (self->book, table, _ ("Results"), NULL, self->job, error);
}

static gboolean
add_figure (const Writer *self, const FrOutcome *outcome, const FrOutcomeFigure *known, GError **error)
{
  g_auto (FrOutcomeFigure) each = { known->source, known->figure ? fr_figure_ref (known->figure) : NULL,
                                    g_strdup (known->failure) };
  if (!fr_outcome_figure_build (&each, outcome->result, self->job, error))
    return FALSE;
  if (each.failure)
    fr_warn (self->warnings, "figure_failed", "%s", each.failure);

  for (guint i = 0; each.figure && i < each.figure->plots->len; i++)
    {
      const FrPlot *plot = each.figure->plots->pdata[i];
      g_autofree char *name = g_strconcat ("figure ", each.source->name, NULL);
      g_autofree char *title = g_strjoin (": ", _ (each.source->title), plot->title, NULL);
      g_autoptr (FrTable) table = fr_plot_tabulate (plot, title);
      if (!fr_workbook_add_table (self->book, table, name,
                                  find_printed (self, outcome, "figure", each.source->name), self->job,
                                  error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
add_outcome (const Writer *self, const FrOutcome *outcome, GError **error)
{
  for (guint i = 0; outcome->result && i < outcome->result->tables->len; i++)
    {
      const FrTable *table = outcome->result->tables->pdata[i];
      g_autofree char *name = g_strconcat (outcome->analysis->id, " ", table->key, NULL);
      if (table->rows
          && !fr_workbook_add_table (self->book, table, name,
                                     find_printed (self, outcome, "table", table->key), self->job, error))
        return FALSE;
    }
  for (guint i = 0; i < outcome->figures->len; i++)
    if (!add_figure (self, outcome, &g_array_index (outcome->figures, FrOutcomeFigure, i), error))
      return FALSE;
  return TRUE;
}

static gboolean
add_warnings (const Writer *self, GError **error)
{
  static const FrColumn columns[] = { { "message", N_ ("Warning"), FR_QUANTITY_TEXT },
                                      { "code", N_ ("Code"), FR_QUANTITY_TEXT },
                                      { NULL } };
  g_autoptr (FrTable) table = fr_table_new ("warnings", _ ("Warnings"), columns, NULL);
  for (guint i = 0; i < self->warnings->len; i++)
    {
      const FrWarning *warning = self->warnings->pdata[i];
      FR_ADD_ROW (table, FR_TEXT (warning->message), FR_TEXT (warning->code));
    }
  return fr_workbook_add_table (self->book, table, table->title,
                                find_printed (self, NULL, "section", "warnings"), self->job, error);
}

static gboolean
add_settings (const Writer *self, GError **error)
{
  g_autoptr (GPtrArray) tables = fr_report_list_settings (self->report);
  for (guint i = 0; i < tables->len; i++)
    {
      const FrTable *table = tables->pdata[i];
      if (!fr_workbook_add_table (self->book, table, i ? table->key : table->title,
                                  find_printed (self, NULL, "table", table->key), self->job, error))
        return FALSE;
    }
  return TRUE;
}

GBytes *
fr_report_write_xlsx (const FrReport *self, FrJob *job, GError **error)
{
  g_autoptr (FrWorkbook) book =
      fr_workbook_new (self->content->title, self->content->author, FR_WORKBOOK_MOST_ROWS, error);
  g_autoptr (FrWarnings) warnings = fr_warnings_new ();
  g_autoptr (FrTable) title_block = fr_report_list_title_block (self),
                      provenance = fr_report_list_provenance (self);
  const Writer writer = { self, book, warnings, job };
  if (!book)
    return NULL;

  fr_warnings_extend (warnings, self->warnings);
  fr_workbook_add_preamble (book, title_block);
  fr_workbook_add_preamble (book, provenance);
  gboolean good = add_values (&writer, error);
  for (guint i = 0; good && i < self->outcomes->len; i++)
    {
      fr_job_set_part (job, (double) i / self->outcomes->len, (i + 1.0) / self->outcomes->len);
      good = add_outcome (&writer, self->outcomes->pdata[i], error);
    }
  return good && add_warnings (&writer, error) && add_settings (&writer, error)
             ? fr_workbook_finish (book, error)
             : NULL;
}
