/* Getting a project into a window: from a file, the clipboard, a drop, an example or an abandoned copy. */
#include "fr-chooser.h"
#include "fr-errand.h"
#include "fr-import-dialog.h"
#include "fr-installed.h"
#include "fr-project-file.h"
#include "fr-question.h"
#include "fr-widgets.h"
#include "fr-window-private.h"

#include <string.h>

static gboolean
has_dialog (FrWindow *self)
{
  GListModel *windows = gtk_window_get_toplevels ();
  for (guint i = 0; i < g_list_model_get_n_items (windows); i++)
    {
      g_autoptr (GtkWindow) other = g_list_model_get_item (windows, i);
      if (gtk_window_get_transient_for (other) == GTK_WINDOW (self)
          && gtk_widget_get_visible (GTK_WIDGET (other)) && gtk_window_get_modal (other))
        return TRUE;
    }
  return FALSE;
}

static FrWindow *
find_room (FrWindow *self)
{
  fr_window_finish_typing (GTK_WINDOW (self));
  if (!self->document || !(fr_document_is_modified (self->document) || self->saving || has_dialog (self)))
    return self;
  FrWindow *other = fr_window_new (gtk_window_get_application (GTK_WINDOW (self)));
  gtk_window_present (GTK_WINDOW (other));
  return other;
}

/* A project that was begun without a record keeps what has been set in it. */
static void
add_record (FrWindow *self, const FrProject *imported)
{
  g_autoptr (FrProject) next = fr_project_copy (fr_document_get_project (self->document));
  const FrRecord *record = fr_project_get_record (imported);

  fr_project_set_record (next, record);
  for (guint i = 0; i < record->presets->len; i++)
    fr_project_set_value (next, fr_project_get (imported, g_array_index (record->presets, FrPreset, i).key));
  fr_document_commit (self->document, _ ("Add the record"), next);
}

static void
imported_cb (gpointer owner, const FrRecord *record, const FrSource *source)
{
  FrWindow *self = owner;
  g_autoptr (GError) error = NULL;
  g_autoptr (FrProject) project = fr_project_new_for_record (record, &error);

  if (!project)
    fr_alert (owner, _ ("The File Cannot Be Read"), error);
  else if (self->document && !fr_project_get_record (fr_document_get_project (self->document)))
    add_record (self, project);
  else
    fr_window_set_document (find_room (self), fr_document_new (project, NULL, source->bytes != NULL), source,
                            "data");
  if (project && !source->bytes)
    fr_window_remember_file (self, source->path);
}

typedef struct
{
  char *path; /* of the project's own file */
  char *example;
  FrCopy *copy;
} Opening;

static void
opening_free (gpointer data)
{
  Opening *opening = data;
  g_free (opening->path);
  g_free (opening->example);
  g_clear_pointer (&opening->copy, fr_copy_unref);
  g_free (opening);
}

/* A file of data gives no project, and no error. */
static gpointer
load (gpointer input, FrJob *job, GError **error)
{
  Opening *opening = input;
  g_autofree char *example = opening->example ? fr_installed_find_example (opening->example, error) : NULL;
  const char *path = opening->example ? example : opening->path;
  g_autoptr (FrProject) project = opening->copy ? fr_copy_load (opening->copy, &opening->path, error)
                                  : path && fr_project_is_file (path) ? fr_project_load (path, error)
                                                                      : NULL;
  return project && fr_job_check (job, error) ? g_steal_pointer (&project) : NULL;
}

static void
loaded (gpointer owner, gpointer input, gpointer project, const GError *error)
{
  const Opening *opening = input;
  if (!project && !error && opening->path)
    fr_source_import (&(FrSource){ opening->path }, owner, imported_cb);
  if (!project)
    return;

  FrWindow *self = find_room (owner);
  fr_window_set_document (self, fr_document_new (project, opening->path, opening->copy != NULL), NULL,
                          opening->example ? "design-flood" : "data");
  if (opening->copy)
    {
      fr_autosave_adopt (self->autosave, opening->copy);
      fr_notify (GTK_WIDGET (self),
                 _ ("Freshet did not close properly. Your unsaved work has been recovered."));
    }
  else if (opening->path)
    fr_window_remember_file (self, opening->path);
}

static const FrWorkType opening_work = { load, opening_free, (GDestroyNotify) fr_project_free, loaded };

static void
start_opening (FrWindow *self, Opening opening)
{
  fr_errand_start (self, _ ("Opening…"),
                   opening.copy ? _ ("Unsaved Work Cannot Be Recovered") : _ ("The File Cannot Be Opened"),
                   &opening_work, g_memdup2 (&opening, sizeof opening));
}

static void
open_path (gpointer self, const char *path)
{
  start_opening (self, (Opening){ .path = g_strdup (path) });
}

void
fr_window_open_file (FrWindow *self, GFile *file)
{
  g_autofree char *path = g_file_get_path (file);
  if (path)
    open_path (self, path);
  else
    fr_notify (GTK_WIDGET (self), _ ("Only files on this computer, or on a mounted drive, can be used."));
}

void
fr_window_open_example (FrWindow *self, const char *id)
{
  start_opening (self, (Opening){ .example = g_strdup (id) });
}

void
fr_window_recover (FrWindow *self, FrCopy *copy)
{
  start_opening (self, (Opening){ .copy = fr_copy_ref (copy) });
}

static void
open_action (FR_ACTION_ARGUMENTS)
{
  fr_choose_file (self, _ ("Open a Flow Record or a Project"), open_path);
}

static void
open_file_action (FR_ACTION_ARGUMENTS)
{
  g_autoptr (GFile) file = g_file_new_for_commandline_arg (g_variant_get_string (parameter, NULL));
  fr_window_open_file (self, file);
}

static void
preview_path (gpointer self, const char *path)
{
  fr_import_dialog_open (self, &(FrSource){ (char *) path }, imported_cb);
}

static void
import_action (FR_ACTION_ARGUMENTS)
{
  fr_choose_file (self, _ ("Choose a Flow Record"), preview_path);
}

static void
reimport_action (FR_ACTION_ARGUMENTS)
{
  fr_import_dialog_open (self, FR_WINDOW (self)->source, imported_cb);
}

static void
example_action (FR_ACTION_ARGUMENTS)
{
  fr_window_open_example (self, g_variant_get_string (parameter, NULL));
}

static void
blank_action (FR_ACTION_ARGUMENTS)
{
  g_autoptr (FrProject) project = fr_project_new ();
  fr_window_set_document (find_room (self), fr_document_new (project, NULL, FALSE), NULL, "correction");
}

/* Pasted text always has its preview, since the user may not have copied what they meant to. */
static gboolean
take_value (FrWindow *self, const GValue *value)
{
  if (G_VALUE_HOLDS (value, GDK_TYPE_FILE_LIST))
    {
      const GSList *files = g_value_get_boxed (value);
      if (files)
        fr_window_open_file (self, files->data);
      if (files && files->next)
        fr_notify (GTK_WIDGET (self), _ ("Only the first of the files is opened."));
      return files != NULL;
    }

  const char *text = g_value_get_string (value);
  if (!text || !*text)
    return FALSE;
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  fr_import_dialog_open (self, &(FrSource){ _ ("Pasted text"), bytes }, imported_cb);
  return TRUE;
}

static void
pasted_cb (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (FrWindow) self = data;
  const GValue *value = gdk_clipboard_read_value_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  if (gtk_widget_get_realized (GTK_WIDGET (self)) && (!value || !take_value (self, value)))
    fr_notify (GTK_WIDGET (self),
               _ ("The clipboard holds no text. Copy the years and flows in a spreadsheet first."));
}

static void
paste_action (FR_ACTION_ARGUMENTS)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (self);
  gboolean files =
      gdk_content_formats_contain_mime_type (gdk_clipboard_get_formats (clipboard), "text/uri-list");
  gdk_clipboard_read_value_async (clipboard, files ? GDK_TYPE_FILE_LIST : G_TYPE_STRING, G_PRIORITY_DEFAULT,
                                  NULL, pasted_cb, g_object_ref (self));
}

static const GActionEntry actions[] = {
  { "open", open_action },         { "open-file", open_file_action, "s" }, { "import", import_action },
  { "reimport", reimport_action }, { "example", example_action, "s" },     { "blank", blank_action },
  { "paste", paste_action },
};

void
fr_window_add_opening (FrWindow *self)
{
  GType types[] = { GDK_TYPE_FILE_LIST, G_TYPE_STRING };
  GtkDropTarget *drop = gtk_drop_target_new (G_TYPE_INVALID, GDK_ACTION_COPY);

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  gtk_drop_target_set_gtypes (drop, types, G_N_ELEMENTS (types));
  g_signal_connect_swapped (drop, "drop", G_CALLBACK (take_value), self);
  gtk_widget_add_controller (self->pages, GTK_EVENT_CONTROLLER (drop));
}
