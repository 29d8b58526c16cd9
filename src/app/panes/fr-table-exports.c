/* Copying a table for a spreadsheet, and saving it as CSV. */
#include "fr-chooser.h"
#include "fr-csv.h"
#include "fr-errand.h"
#include "fr-tables-private.h"
#include "fr-widgets.h"

#define SPREADSHEET_ROWS 1048575 /* below its headings */

typedef struct
{
  FrListed listed;
  FrTable *owned;
  GtkBitset *rows;
  char *path;
} Export;

static Export *
export_new (FrTables *self)
{
  Export *export = g_new (Export, 1);
  FrTable *owned = self->owned ? fr_tables_tabulate_values (self->listed.result) : NULL;
  *export = (Export){ { fr_result_ref (self->listed.result), owned ? owned : self->listed.table }, owned };
  return export;
}

static void
export_free (gpointer data)
{
  Export *export = data;
  fr_result_unref (export->listed.result);
  fr_table_free (export->owned);
  g_clear_pointer (&export->rows, gtk_bitset_unref);
  g_free (export->path);
  g_free (export);
}

static guint
count_rows (const Export *export)
{
  return export->rows ? (guint) gtk_bitset_get_size (export->rows) : export->listed.table->rows;
}

static gpointer
make_text (gpointer input, FrJob *job G_GNUC_UNUSED, GError **error)
{
  const Export *export = input;
  if (count_rows (export) <= SPREADSHEET_ROWS)
    return fr_table_to_text (export->listed.table, export->rows);
  fr_fail (error, FR_ERROR_OUTPUT,
           _ ("It has more rows than a spreadsheet holds. Select fewer, or export it as CSV."));
  return NULL;
}

static void
text_made (gpointer owner, gpointer input, gpointer text, const GError *error G_GNUC_UNUSED)
{
  guint count = count_rows (input);
  if (!text)
    return;
  gdk_clipboard_set_text (gtk_widget_get_clipboard (owner), text);
  fr_notify (owner, ngettext ("%u row was copied.", "%u rows were copied.", count), count);
}

static const FrWorkType copy_work = { make_text, export_free, g_free, text_made };

/* One selected row is only where the cursor is, so then the whole table is copied. */
static void
copy_action (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED)
{
  Export *export = export_new (FR_TABLES (widget));
  export->rows = fr_table_view_get_selection (FR_TABLES (widget)->view);
  if (gtk_bitset_get_size (export->rows) < 2)
    g_clear_pointer (&export->rows, gtk_bitset_unref);
  fr_errand_start (widget, _ ("Copying…"), _ ("The Table Cannot Be Copied"), &copy_work, export);
}

static gpointer
write_csv (gpointer input, FrJob *job G_GNUC_UNUSED, GError **error)
{
  const Export *export = input;
  fr_csv_export (export->listed.table, export->path, error);
  return NULL;
}

static void
csv_written (gpointer owner, gpointer input, gpointer output G_GNUC_UNUSED, const GError *error)
{
  if (!error)
    fr_notify_written (owner, ((Export *) input)->path);
}

static const FrWorkType csv_work = { write_csv, export_free, NULL, csv_written };

static void
export_to (gpointer owner, const char *path)
{
  if (!FR_TABLES (owner)->current || !FR_TABLES (owner)->listed.table)
    return;
  Export *export = export_new (owner);
  export->path = g_strdup (path);
  fr_errand_start (owner, _ ("Exporting…"), _ ("The Table Cannot Be Exported"), &csv_work, export);
}

static void
export_action (GtkWidget *widget, const char *action G_GNUC_UNUSED, GVariant *path)
{
  FrTables *self = FR_TABLES (widget);
  g_autofree char *project = fr_document_get_name (self->document);
  g_autofree char *name = g_strconcat (project, "-", self->listed.table->key, NULL);
  if (path)
    export_to (self, g_variant_get_string (path, NULL));
  else
    fr_choose_new_file (self, _ ("Export the Table"), name, "csv", export_to);
}

void
fr_tables_class_add_exports (FrTablesClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  gtk_widget_class_install_action (widget_class, "table.copy", NULL, copy_action);
  gtk_widget_class_install_action (widget_class, "table.export", NULL, export_action);
  gtk_widget_class_install_action (widget_class, "table.export-to", "s", export_action);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "table.copy", NULL);
}
