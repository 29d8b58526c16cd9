#include "fr-import-dialog.h"

#include "fr-analysis.h"
#include "fr-finding-view.h"
#include "fr-import-choices.h"
#include "fr-number.h"
#include "fr-progress-view.h"
#include "fr-table-view.h"
#include "fr-widgets.h"

#include <float.h>

#define MOST_COLUMNS 30
#define MOST_CHARACTERS 20 /* of a cell */

typedef struct
{
  FrSource *source;
  FrImportOptions options;
  FrPreview *preview;
  FrResult *reading; /* of the preview's record */
  FrTable *grid;
} Attempt;

struct _FrImportDialog
{
  GtkWindow parent_instance;
  FrImportChoices *choices;
  FrFindingView *finding;
  FrTableView *grid;
  FrProgressView *progress;

  gpointer owner;
  FrImportedFunc imported;
  FrSource *source;
  FrWorker *worker;
  Attempt *shown;
};

G_DEFINE_FINAL_TYPE (FrImportDialog, fr_import_dialog, GTK_TYPE_WINDOW)

static void
attempt_clear (gpointer data)
{
  Attempt *attempt = data;
  fr_source_free (attempt->source);
  g_clear_pointer (&attempt->preview, fr_preview_free);
  fr_result_unref (attempt->reading);
  fr_table_free (attempt->grid);
}

static void
attempt_unref (gpointer attempt)
{
  g_rc_box_release_full (attempt, attempt_clear);
}

/* A workbook stores 87.5495 as 87.549499999999995, and a spreadsheet shows 15 digits of that. */
static char *
shorten (const char *text)
{
  char rounded[G_ASCII_DTOSTR_BUF_SIZE];
  double number;
  if (strlen (text) > DBL_DIG + 1 && strchr (text, '.') && fr_number_from_ascii (text, &number))
    text = g_ascii_formatd (rounded, sizeof rounded, "%.15g", number);

  g_autofree char *valid = g_strdelimit (g_utf8_make_valid (text, -1), "\t\r\n", ' ');
  if (g_utf8_strlen (valid, -1) <= MOST_CHARACTERS)
    return g_steal_pointer (&valid);
  *g_utf8_offset_to_pointer (valid, MOST_CHARACTERS - 1) = '\0';
  return g_strconcat (valid, "…", NULL);
}

/* The headings say which columns are used.  Of a very wide file it has the first columns, and those. */
static FrTable *
make_grid (const FrPreview *preview)
{
  FrColumn columns[MOST_COLUMNS + 4] = { { "line", _ ("Line"), FR_QUANTITY_INTEGER } };
  guint sources[G_N_ELEMENTS (columns)], width = 1, count = preview->columns.items->len;
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);

  for (guint c = 0; c < count; c++)
    {
      gboolean flows = (int) c == preview->columns.chosen, times = (int) c == preview->time_column;
      if (c >= MOST_COLUMNS && !flows && !times)
        continue;
      char *label = flows   ? g_strdup_printf ("%u ▸ %s", c + 1, _ ("Flows"))
                    : times ? g_strdup_printf ("%u ▸ %s", c + 1, _ ("Years or dates"))
                            : g_strdup_printf ("%u", c + 1);
      g_ptr_array_add (texts, label);
      sources[width] = c;
      columns[width++] = (FrColumn){ label, label, FR_QUANTITY_TEXT };
    }

  FrTable *grid = fr_table_new ("grid", _ ("The first rows"), columns, NULL);
  for (guint r = 0; r < preview->rows->len; r++)
    {
      const FrPreviewRow *row = &g_array_index (preview->rows, FrPreviewRow, r);
      FrCell cells[G_N_ELEMENTS (columns)] = { { row->line } };
      guint filled = g_strv_length (row->cells);
      for (guint c = 1; c < width; c++)
        {
          g_ptr_array_add (texts, shorten (sources[c] < filled ? row->cells[sources[c]] : ""));
          cells[c] = (FrCell) FR_TEXT (texts->pdata[texts->len - 1]);
        }
      fr_table_add_row (grid, cells, width);
    }
  return grid;
}

static gpointer
make_preview (gpointer input, FrJob *job, GError **error G_GNUC_UNUSED)
{
  Attempt *attempt = input;
  attempt->options.job = job;
  FrPreview *preview = attempt->preview = fr_source_preview (attempt->source, &attempt->options);
  g_autoptr (FrProject) project = preview->record ? fr_project_new_for_record (preview->record, NULL) : NULL;

  attempt->reading = project ? fr_analysis_run (&fr_analysis_read, project, job, NULL) : NULL;
  if (preview->rows && preview->rows->len > 0 && preview->columns.items && preview->columns.items->len > 0)
    attempt->grid = make_grid (preview);
  return NULL;
}

static char *
describe_format (const Attempt *attempt)
{
  const FrTable *set_aside = attempt->reading ? fr_result_find_table (attempt->reading, "set_aside") : NULL;
  if (!attempt->preview->format)
    return NULL;
  if (!set_aside || set_aside->rows == 0)
    return g_strdup_printf (_ ("Format: %s."), attempt->preview->format);
  return g_strdup_printf (ngettext ("Format: %s. %u row is set aside, and will be listed with the reason.",
                                    "Format: %s. %u rows are set aside, and will be listed with the reasons.",
                                    set_aside->rows),
                          attempt->preview->format, set_aside->rows);
}

/* The dialog's title names the file already. */
static char *
describe_problem (const Attempt *attempt)
{
  const char *message = attempt->preview->error->message;
  g_autofree char *prefix = g_strconcat (attempt->source->path, ": ", NULL);
  return fr_message_for_window (g_str_has_prefix (message, prefix) ? message + strlen (prefix) : message);
}

static void
previewed (gpointer owner, gpointer input, gpointer output G_GNUC_UNUSED, const GError *error G_GNUC_UNUSED)
{
  FrImportDialog *self = owner;
  Attempt *attempt = input;
  const FrPreview *preview = attempt->preview;
  const FrResult *reading = attempt->reading;
  g_autofree char *detail = preview->error ? describe_problem (attempt) : describe_format (attempt);

  /* Where there is no grid, as for an agency's format, the record itself is shown. */
  fr_table_view_set_table (self->grid, attempt->grid || !reading ? attempt->grid : reading->tables->pdata[0],
                           NULL);
  g_clear_pointer (&self->shown, attempt_unref);
  self->shown = g_rc_box_acquire (attempt);
  fr_import_choices_show (self->choices, preview);
  fr_finding_view_show (self->finding, reading ? reading->finding : fr_import_choices_word_request (preview),
                        detail, reading ? reading->warnings : NULL);
  fr_progress_view_follow (self->progress, NULL, NULL);
  fr_widget_set_class (GTK_WIDGET (self->finding), "stale", FALSE);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "import.accept", preview->record != NULL);
}

static const FrWorkType preview_work = { make_preview, attempt_unref, NULL, previewed };

static void
changed_cb (FrImportDialog *self)
{
  Attempt *attempt = g_rc_box_new (Attempt);
  *attempt = (Attempt){ fr_source_new (self->source->path, self->source->bytes),
                        fr_import_choices_get (self->choices) };
  fr_worker_start (self->worker, attempt);
  fr_progress_view_follow (self->progress, self->worker, _ ("Reading…"));
  fr_widget_set_class (GTK_WIDGET (self->finding), "stale", TRUE);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "import.accept", FALSE);
}

static void
accept_action (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED)
{
  FrImportDialog *self = FR_IMPORT_DIALOG (widget);
  gtk_widget_set_visible (widget, FALSE);
  if (self->owner)
    self->imported (self->owner, self->shown->preview->record, self->source);
  gtk_window_destroy (GTK_WINDOW (self));
}

void
fr_import_dialog_open (gpointer owner, const FrSource *source, FrImportedFunc imported)
{
  g_autofree char *name = g_filename_display_basename (source->path);
  g_autofree char *title = g_strdup_printf (_ ("Import “%s”"), name);
  FrImportDialog *self = g_object_new (FR_TYPE_IMPORT_DIALOG, "title", title, NULL);

  g_set_weak_pointer (&self->owner, owner);
  self->imported = imported;
  self->source = fr_source_new (source->path, source->bytes);
  changed_cb (self);
  fr_dialog_present (GTK_WINDOW (self), owner);
}

static void
fr_import_dialog_dispose (GObject *object)
{
  FrImportDialog *self = FR_IMPORT_DIALOG (object);
  G_OBJECT_CLASS (fr_import_dialog_parent_class)->dispose (object);
  g_clear_weak_pointer (&self->owner);
  g_clear_pointer (&self->worker, fr_worker_free);
  g_clear_pointer (&self->source, fr_source_free);
  g_clear_pointer (&self->shown, attempt_unref);
}

static void
fr_import_dialog_class_init (FrImportDialogClass *class)
{
  G_OBJECT_CLASS (class)->dispose = fr_import_dialog_dispose;
  g_type_ensure (FR_TYPE_IMPORT_CHOICES);
  g_type_ensure (FR_TYPE_FINDING_VIEW);
  g_type_ensure (FR_TYPE_TABLE_VIEW);
  g_type_ensure (FR_TYPE_PROGRESS_VIEW);
  fr_widget_class_set_template (class, "import-dialog");
  FR_BIND (FrImportDialog, choices);
  FR_BIND (FrImportDialog, finding);
  FR_BIND (FrImportDialog, grid);
  FR_BIND (FrImportDialog, progress);
  FR_BIND_CALLBACK (changed_cb);
  FR_BIND_CALLBACK (gtk_window_close);
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (class), "import.accept", NULL, accept_action);
}

static void
fr_import_dialog_init (FrImportDialog *self)
{
  self->worker = fr_worker_new (&preview_work, self);
  gtk_widget_init_template (GTK_WIDGET (self));
}
