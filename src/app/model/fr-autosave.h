/* Keeps a copy of unsaved work in the user's state folder, so that a crash loses a few seconds at most. */
#pragma once

#include "fr-document.h"

typedef struct FrAutosave FrAutosave;

/* `failed` is called the first time that a copy cannot be written. */
FrAutosave *fr_autosave_new (FrDocument *document, void (*failed) (gpointer owner, const GError *error),
                             gpointer owner);

/* Removes the copy. */
void fr_autosave_free (FrAutosave *self);

/* Work that a process left behind when it died.  It is locked until it is freed, and stays on disk. */
typedef struct FrCopy FrCopy;
GPtrArray *fr_copy_find_abandoned (void);
FrCopy *fr_copy_ref (FrCopy *self);
void fr_copy_unref (FrCopy *self);

/* For any thread.  `home` is the project's own file, or NULL.  A copy that cannot be read is renamed, and
 * not found again. */
FrProject *fr_copy_load (const FrCopy *self, char **home, GError **error);

/* Goes on with an abandoned copy, in place of its own. */
void fr_autosave_adopt (FrAutosave *self, FrCopy *copy);
