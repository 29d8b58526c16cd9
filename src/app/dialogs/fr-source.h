/* From a file or pasted text to a record, with a preview where the user must choose. */
#pragma once

#include "fr-preview.h"

typedef struct
{
  char *path;    /* of the file, or a name for pasted text */
  GBytes *bytes; /* pasted text; NULL for a file */
} FrSource;

FrSource *fr_source_new (const char *path, GBytes *bytes);
void fr_source_free (FrSource *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrSource, fr_source_free)

FrPreview *fr_source_preview (const FrSource *self, const FrImportOptions *options);

/* `owner` is the widget that asked.  Not called if the user cancels, or the source cannot be read. */
typedef void (*FrImportedFunc) (gpointer owner, const FrRecord *record, const FrSource *source);

/* Reads in the background, and opens the import dialog only if that does not settle it. */
void fr_source_import (const FrSource *self, gpointer owner, FrImportedFunc imported);

/* The same for a file that the user is first asked for. */
void fr_source_choose (gpointer owner, FrImportedFunc imported);
