/* The project in a window, with its history.  Every edit passes through here, and emits "changed"; a save
 * emits "saved". */
#pragma once

#include "fr-project.h"

#include <glib-object.h>

#define FR_TYPE_DOCUMENT (fr_document_get_type ())
G_DECLARE_FINAL_TYPE (FrDocument, fr_document, FR, DOCUMENT, GObject)

/* `path` is the project's own file, or NULL.  It is `modified` if no file could give it back. */
FrDocument *fr_document_new (const FrProject *project, const char *path, gboolean modified);

/* Valid until the next change. */
const FrProject *fr_document_get_project (FrDocument *self);

/* Makes a copy of `project` current, unless nothing differs.  `label` names the step for Undo. */
void fr_document_commit (FrDocument *self, const char *label, const FrProject *project);
void fr_document_set_value (FrDocument *self, const FrValue *value);

/* Commits that follow one another with the same label are one step, until fr_document_end_drag. */
void fr_document_drag (FrDocument *self, const char *label, const FrProject *project);
void fr_document_end_drag (FrDocument *self);
gboolean fr_document_is_dragging (FrDocument *self);

/* NULL if there is no such step. */
const char *fr_document_get_undo_label (FrDocument *self);
const char *fr_document_get_redo_label (FrDocument *self);
void fr_document_undo (FrDocument *self);
void fr_document_redo (FrDocument *self);

/* Identifies the current state, for a save that ends after further edits. */
guint fr_document_get_revision (FrDocument *self);
void fr_document_mark_saved (FrDocument *self, const char *path, guint revision);
gboolean fr_document_is_modified (FrDocument *self);
const char *fr_document_get_path (FrDocument *self);

/* Of its file, or else of its record's, with no extension. */
char *fr_document_get_name (FrDocument *self);
