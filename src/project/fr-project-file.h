/* The .freshet file: one XML document that holds the data and every setting.  See docs/project-file.md. */
#pragma once

#include "fr-project.h"

#define FR_PROJECT_FORMAT 1

GBytes *fr_project_to_bytes (const FrProject *self);

/* `path` only names the file in messages. */
FrProject *fr_project_from_bytes (GBytes *bytes, const char *path, GError **error);

/* Whether a file is a project, sound or not, rather than data. */
gboolean fr_project_is_file (const char *path);

FrProject *fr_project_load (const char *path, GError **error);

/* Atomic: if it fails, an earlier file is left whole. */
gboolean fr_project_save (const FrProject *self, const char *path, GError **error);
