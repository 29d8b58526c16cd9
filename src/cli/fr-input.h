/* From a call to the project that it describes: its input, with its flags laid over the settings. */
#pragma once

#include "fr-call.h"
#include "fr-job.h"
#include "fr-project.h"

/* `path` is a data file, a project, or NULL for neither.  A flag belongs to the first of `scopes` that has
 * its name and accepts its value, unless it names its scope, as --bounds.dist does. */
FrProject *fr_input_load (const FrCall *call, const char *path, const FrScope *const *scopes, FrJob *job,
                          GError **error);

/* An FrProject for each station of the call's first operand. */
GPtrArray *fr_input_load_stations (const FrCall *call, const FrScope *const *scopes, FrJob *job,
                                   GError **error);

/* Does what --save asks, if it was given. */
gboolean fr_input_save (const FrCall *call, const FrProject *project, GError **error);

/* Puts the name of the input, which may be NULL, before the error of an analysis.  Returns FALSE. */
gboolean fr_input_blame (const char *path, GError **error);
