#include "fr-document.h"

#include <string.h>

#define MAX_STEPS 200
#define MAX_KEPT_FLOWS 40000000 /* among the steps: each edit of a series copies it */

typedef struct
{
  FrProject *project;
  char *label;
  guint revision;
} Step;

struct _FrDocument
{
  GObject parent_instance;
  GArray *steps;
  guint current, last_revision, saved_revision;
  gboolean dragging;
  char *path;
};

G_DEFINE_FINAL_TYPE (FrDocument, fr_document, G_TYPE_OBJECT)

static guint changed_signal, saved_signal;

static Step *
get_step (FrDocument *self, guint index)
{
  return &g_array_index (self->steps, Step, index);
}

static void
step_clear (gpointer data)
{
  Step *step = data;
  fr_project_free (step->project);
  g_free (step->label);
}

static void
forget_old_steps (FrDocument *self)
{
  const FrRecord *later = NULL;
  gsize flows = 0;
  guint first = self->steps->len;

  for (; first > 0 && self->steps->len - first <= MAX_STEPS && flows <= MAX_KEPT_FLOWS; first--)
    {
      const FrRecord *record = fr_project_get_record (get_step (self, first - 1)->project);
      if (record && record->kind == FR_RECORD_SERIES && (!later || later->flows != record->flows))
        flows += record->flows->len;
      later = record;
    }
  g_array_remove_range (self->steps, 0, first);
}

static void
push (FrDocument *self, guint keep, const char *label, const FrProject *project)
{
  Step step = { fr_project_copy (project), g_strdup (label), ++self->last_revision };
  g_array_set_size (self->steps, keep);
  g_array_append_val (self->steps, step);
  forget_old_steps (self);
  self->current = self->steps->len - 1;
}

FrDocument *
fr_document_new (const FrProject *project, const char *path, gboolean modified)
{
  FrDocument *self = g_object_new (FR_TYPE_DOCUMENT, NULL);
  push (self, 0, NULL, project);
  self->path = g_strdup (path);
  self->saved_revision = modified ? 0 : self->last_revision;
  return self;
}

const FrProject *
fr_document_get_project (FrDocument *self)
{
  return get_step (self, self->current)->project;
}

static void
commit (FrDocument *self, const char *label, const FrProject *project, gboolean dragging)
{
  if (fr_project_equal_in (project, fr_document_get_project (self), fr_scopes))
    return;
  gboolean merge = dragging && self->dragging && g_strcmp0 (label, fr_document_get_undo_label (self)) == 0;
  push (self, merge ? self->current : self->current + 1, label, project);
  self->dragging = dragging;
  g_signal_emit (self, changed_signal, 0);
}

void
fr_document_commit (FrDocument *self, const char *label, const FrProject *project)
{
  commit (self, label, project, FALSE);
}

void
fr_document_set_value (FrDocument *self, const FrValue *value)
{
  g_autoptr (FrProject) next = fr_project_copy (fr_document_get_project (self));
  fr_project_set_value (next, value);
  commit (self, _ (value->setting->label), next, FALSE);
}

void
fr_document_drag (FrDocument *self, const char *label, const FrProject *project)
{
  commit (self, label, project, TRUE);
}

void
fr_document_end_drag (FrDocument *self)
{
  self->dragging = FALSE;
}

gboolean
fr_document_is_dragging (FrDocument *self)
{
  return self->dragging;
}

const char *
fr_document_get_undo_label (FrDocument *self)
{
  return self->current > 0 ? get_step (self, self->current)->label : NULL;
}

const char *
fr_document_get_redo_label (FrDocument *self)
{
  return self->current + 1 < self->steps->len ? get_step (self, self->current + 1)->label : NULL;
}

static void
go_to (FrDocument *self, guint index)
{
  self->current = index;
  self->dragging = FALSE;
  g_signal_emit (self, changed_signal, 0);
}

void
fr_document_undo (FrDocument *self)
{
  if (fr_document_get_undo_label (self))
    go_to (self, self->current - 1);
}

void
fr_document_redo (FrDocument *self)
{
  if (fr_document_get_redo_label (self))
    go_to (self, self->current + 1);
}

guint
fr_document_get_revision (FrDocument *self)
{
  return get_step (self, self->current)->revision;
}

void
fr_document_mark_saved (FrDocument *self, const char *path, guint revision)
{
  char *old = self->path;
  self->path = g_strdup (path);
  g_free (old);
  self->saved_revision = revision;
  g_signal_emit (self, saved_signal, 0);
}

gboolean
fr_document_is_modified (FrDocument *self)
{
  return fr_document_get_revision (self) != self->saved_revision;
}

const char *
fr_document_get_path (FrDocument *self)
{
  return self->path;
}

char *
fr_document_get_name (FrDocument *self)
{
  const FrRecord *record = fr_project_get_record (fr_document_get_project (self));
  const char *file = self->path ? self->path : record ? record->source : NULL;
  if (!file)
    return g_strdup (record && record->name ? record->name : _ ("Untitled"));

  char *name = g_filename_display_basename (file), *dot = strrchr (name, '.');
  if (dot && dot != name)
    *dot = '\0';
  return name;
}

static void
fr_document_finalize (GObject *object)
{
  FrDocument *self = FR_DOCUMENT (object);
  g_array_unref (self->steps);
  g_free (self->path);
  G_OBJECT_CLASS (fr_document_parent_class)->finalize (object);
}

static void
fr_document_class_init (FrDocumentClass *class)
{
  G_OBJECT_CLASS (class)->finalize = fr_document_finalize;
  changed_signal =
      g_signal_new ("changed", FR_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  saved_signal =
      g_signal_new ("saved", FR_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
fr_document_init (FrDocument *self)
{
  self->steps = g_array_new (FALSE, FALSE, sizeof (Step));
  g_array_set_clear_func (self->steps, step_clear);
}
