/* Saving the project, and asking before unsaved work is closed. */
#include "fr-chooser.h"
#include "fr-errand.h"
#include "fr-project-file.h"
#include "fr-question.h"
#include "fr-widgets.h"
#include "fr-window-private.h"

typedef struct
{
  FrProject *project;
  char *path;
  guint revision;
} Saving;

static void
saving_free (gpointer data)
{
  Saving *saving = data;
  fr_project_free (saving->project);
  g_free (saving->path);
  g_free (saving);
}

static gpointer
save (gpointer input, FrJob *job G_GNUC_UNUSED, GError **error)
{
  const Saving *saving = input;
  fr_project_save (saving->project, saving->path, error);
  return NULL;
}

static void
saved (gpointer owner, gpointer input, gpointer output G_GNUC_UNUSED, const GError *error)
{
  FrWindow *self = owner;
  const Saving *saving = input;
  gboolean closing = self->close_when_saved && !error;

  self->saving = self->close_when_saved = FALSE;
  fr_window_update_actions (self);
  if (error)
    return;
  fr_document_mark_saved (self->document, saving->path, saving->revision);
  fr_window_remember_file (self, saving->path);
  if (closing)
    gtk_window_close (owner);
}

static const FrWorkType saving_work = { save, saving_free, NULL, saved };

static void
save_to (gpointer owner, const char *path)
{
  FrWindow *self = owner;
  Saving *saving = g_new (Saving, 1);

  fr_window_finish_typing (owner);
  *saving = (Saving){ fr_project_copy (fr_document_get_project (self->document)), g_strdup (path),
                      fr_document_get_revision (self->document) };
  self->saving = TRUE;
  fr_window_update_actions (self);
  fr_errand_start (self, _ ("Saving…"), _ ("The Project Cannot Be Saved"), &saving_work, saving);
}

static void
save_and_close (gpointer self, const char *path)
{
  FR_WINDOW (self)->close_when_saved = TRUE;
  save_to (self, path);
}

static void
save_somewhere (FrWindow *self, gboolean ask, FrChosenFunc go_on)
{
  g_autofree char *name = fr_document_get_name (self->document);
  if (ask || !fr_document_get_path (self->document))
    fr_choose_new_file (self, _ ("Save the Project"), name, "freshet", go_on);
  else
    go_on (self, fr_document_get_path (self->document));
}

static void
save_action (FR_ACTION_ARGUMENTS)
{
  save_somewhere (self, FALSE, save_to);
}

static void
save_as_action (FR_ACTION_ARGUMENTS)
{
  save_somewhere (self, TRUE, save_to);
}

static void
save_to_action (FR_ACTION_ARGUMENTS)
{
  save_to (self, g_variant_get_string (parameter, NULL));
}

static void
save_and_close_action (FR_ACTION_ARGUMENTS)
{
  if (FR_WINDOW (self)->document)
    save_somewhere (self, FALSE, save_and_close);
}

static void
discard_action (FR_ACTION_ARGUMENTS)
{
  gtk_window_destroy (self);
}

static gboolean
close_request_cb (FrWindow *self)
{
  fr_window_finish_typing (GTK_WINDOW (self));
  self->close_when_saved = self->saving;
  if (self->saving || !self->document || !fr_document_is_modified (self->document))
    return self->saving;

  g_autofree char *name = fr_document_get_name (self->document);
  g_autofree char *body =
      g_strdup_printf (_ ("“%s” has changes that will be lost unless you save them."), name);
  fr_question_ask (GTK_WIDGET (self), _ ("Save Changes?"), body,
                   (const FrAnswer[]){ { _ ("_Cancel") },
                                       { _ ("_Discard"), "win.discard", "destructive-action" },
                                       { _ ("_Save"), "win.save-and-close", "suggested-action" },
                                       { NULL } });
  return TRUE;
}

static const GActionEntry actions[] = {
  { "save", save_action },
  { "save-as", save_as_action },
  { "save-to", save_to_action, "s" },
  { "discard", discard_action },
  { "save-and-close", save_and_close_action },
};

void
fr_window_add_saving (FrWindow *self)
{
  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  g_signal_connect (self, "close-request", G_CALLBACK (close_request_cb), NULL);
}
