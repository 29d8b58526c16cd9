/* A river and a reservoir that do not exist, for an example that fills every pane. */
#pragma once

#include "fr-record.h"

/* Levels, in metres. */
#define SYNTHETIC_SPILLWAY 412.0
#define SYNTHETIC_CREST 417.0

/* Sixty water years of daily flows. */
FrRecord *synthetic_river_new (guint64 seed);

/* Rows of LEVEL:STORAGE:OUTFLOW, in m, hm³ and m³/s. */
char *synthetic_reservoir_new (void);
