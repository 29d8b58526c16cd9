/* Reading and editing the dam's settings. */
#pragma once

#include "fr-copula.h"
#include "fr-dist.h"
#include "fr-project.h"
#include "fr-reservoir-units.h"

#define FR_DAM_MAX_YEARS 2000

/* Each is NULL if neither the user nor the file's header has stated it. */
typedef struct
{
  const FrUnit *level, *storage, *outflow;
} FrReservoirUnits;

/* Warns where the user's choice overrides a header.  `warnings` may be NULL. */
FrReservoirUnits fr_project_get_reservoir_units (const FrProject *self, FrWarnings *warnings);

gboolean fr_project_has_series (const FrProject *self);

/* From dam.peak or dam.volume, and dam.copula.  They set the family, which is NULL if it is automatic, and
 * return whether its parameters are typed in too. */
gboolean fr_value_get_margin (const FrValue *value, FrDist *dist);
gboolean fr_value_get_copula (const FrValue *value, FrCopula *copula);

/* Makes a year's flood the one that the event figure shows and that is routed. */
gboolean fr_project_select_event (FrProject *self, int year, GError **error);

/* Moves the ends of a year's flood to the times `start` and `end`, which must lie either side of its `peak`.
 * All three are in the dam's table "events", as start, time and end. */
gboolean fr_project_move_event (FrProject *self, int year, gint64 start, gint64 peak, gint64 end,
                                GError **error);

/* Lets its ends be found automatically again. */
void fr_project_reset_event (FrProject *self, int year);

FrChoice fr_choose_storage_unit (guint index);
