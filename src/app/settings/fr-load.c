#include "fr-load.h"

#include "fr-chooser.h"
#include "fr-errand.h"
#include "fr-side-file.h"
#include "fr-source.h"

#include <math.h>

typedef struct
{
  FrDocument *document;
  const FrSetting *setting;
  FrProject *before;
  char *path;
} Load;

static void
load_free (gpointer data)
{
  Load *load = data;
  g_object_unref (load->document);
  fr_project_free (load->before);
  g_free (load->path);
  g_free (load);
}

static gboolean
is_one_record (const FrSetting *setting)
{
  return !setting->load && setting->fields[0].type == FR_FIELD_RECORD && !setting->fields[1].name;
}

gboolean
fr_load_suits (const FrSetting *setting)
{
  gboolean numbers = setting->shape == FR_SHAPE_TABLE;
  for (guint f = 0; f < fr_setting_count_fields (setting); f++)
    numbers &= setting->fields[f].type == FR_FIELD_NUMBER || setting->fields[f].type == FR_FIELD_INTEGER;
  return numbers || setting->load || is_one_record (setting);
}

static gboolean
load_numbers (FrProject *project, const FrSetting *setting, const char *path, GError **error)
{
  g_autoptr (FrNumberTable) table = fr_side_file_read_numbers (path, error);
  guint fields = fr_setting_count_fields (setting);
  if (!table)
    return FALSE;
  if (table->columns > fields)
    return fr_fail (error, FR_ERROR_INPUT, _ ("%s: the table has %u columns, and may have %u at most."), path,
                    table->columns, fields);

  g_autofree FrEntry *entries = g_new0 (FrEntry, (gsize) table->rows * fields);
  for (guint i = 0; i < table->rows * fields; i++)
    entries[i].number =
        i % fields < table->columns ? table->cells[i / fields * table->columns + i % fields] : (double) NAN;
  g_autoptr (FrValue) value = fr_value_new (setting, entries, table->rows, error);
  if (value)
    fr_project_set_value (project, value);
  return value != NULL;
}

static gpointer
run (gpointer input, FrJob *job, GError **error)
{
  const Load *load = input;
  g_autoptr (FrProject) after = fr_project_copy (load->before);
  gboolean good = load->setting->load ? load->setting->load (after, load->path, error)
                                      : load_numbers (after, load->setting, load->path, error);
  return good && fr_job_check (job, error) ? g_steal_pointer (&after) : NULL;
}

/* A loader may set several settings, and the user may have changed others meanwhile. */
static void
loaded (gpointer owner G_GNUC_UNUSED, gpointer input, gpointer after, const GError *error G_GNUC_UNUSED)
{
  const Load *load = input;
  g_autoptr (FrProject) next = fr_project_copy (fr_document_get_project (load->document));

  for (const FrScope *const *scope = fr_scopes; after && *scope; scope++)
    for (const FrSetting *setting = (*scope)->settings; setting->name; setting++)
      if (fr_project_get_value (after, setting) != fr_project_get_value (load->before, setting))
        fr_project_set_value (next, fr_project_get_value (after, setting));
  fr_document_commit (load->document, _ (load->setting->label), next);
}

static const FrWorkType load_work = { run, load_free, (GDestroyNotify) fr_project_free, loaded };

static void
imported_cb (gpointer owner, const FrRecord *record, const FrSource *source G_GNUC_UNUSED)
{
  const Load *load = g_object_get_data (owner, "load");
  g_autoptr (FrValue) value =
      fr_value_new (load->setting, &(FrEntry){ .record = (FrRecord *) record }, 1, NULL);
  if (value)
    fr_document_set_value (load->document, value);
}

static void
chosen_cb (gpointer owner, const char *path)
{
  if (is_one_record (((Load *) g_object_get_data (owner, "load"))->setting))
    {
      fr_source_import (&(FrSource){ (char *) path }, owner, imported_cb);
      return;
    }
  Load *load = g_object_steal_data (owner, "load");
  load->before = fr_project_copy (fr_document_get_project (load->document));
  load->path = g_strdup (path);
  fr_errand_start (owner, _ ("Reading…"), _ ("The File Cannot Be Used"), &load_work, load);
}

void
fr_load_setting (GtkWidget *owner, FrDocument *document, const FrSetting *setting, const char *path)
{
  Load *load = g_new (Load, 1);
  *load = (Load){ g_object_ref (document), setting };
  g_object_set_data_full (G_OBJECT (owner), "load", load, load_free);
  if (path)
    chosen_cb (owner, path);
  else
    fr_choose_file (owner, _ (setting->label), chosen_cb);
}
