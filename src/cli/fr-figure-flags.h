/* The flags that edit one figure, as the window's export dialog does. */
#pragma once

#include "fr-call.h"
#include "fr-project.h"

/* Stores them in the project's style for the figure `name`.  Fails with FR_ERROR_SETTING. */
gboolean fr_figure_flags_apply (const FrCall *call, FrProject *project, const char *name, GError **error);

/* Sets `index` to the place of `word`, which `flag` was given, among `choices`.  NULL leaves it as it is. */
gboolean fr_figure_flags_choose (const char *flag, const char *word, const FrChoice *choices, guint *index,
                                 GError **error);
