/* Loading the dam's tables from files into a project.  Each is an FrSetting's `load`. */
#pragma once

#include "fr-project.h"

/* Sets reservoir.reservoir and reservoir.header-units. */
gboolean fr_dam_load_reservoir (FrProject *project, const char *path, GError **error);

/* Sets dam.shape from a table of times and flows, or from any hydrograph that can be imported. */
gboolean fr_dam_load_shape (FrProject *project, const char *path, GError **error);

/* Sets dam.volumes, and dam.volume-unit if the header states it. */
gboolean fr_dam_load_volumes (FrProject *project, const char *path, GError **error);
