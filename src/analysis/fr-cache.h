/* Remembers the last few costly intermediate results, so that a change of return period does not repeat a
 * simulation.  It is safe to use from any thread. */
#pragma once

#include "fr-project.h"

#define FR_CACHE_SLOTS 4

/* Declare it static, and set the first three fields.  Values are made by g_atomic_rc_box_new. */
typedef struct
{
  const FrScope *const *scopes; /* the settings that a value depends on; ends with NULL */
  const char *const *ignored;   /* but for these keys; ends with NULL, or is NULL */

  GDestroyNotify unref;

  GMutex mutex;
  struct
  {
    FrProject *project;
    char *tag;
    gpointer value;
  } slots[FR_CACHE_SLOTS]; /* the last used first */
} FrCache;

/* A new reference to what was stored for the same record, settings and `tag`, which may be NULL; or NULL. */
gpointer fr_cache_lookup (FrCache *self, const FrProject *project, const char *tag);

/* Takes a reference of its own.  The value must not change afterwards, and must carry its own warnings. */
void fr_cache_store (FrCache *self, const FrProject *project, const char *tag, gpointer value);
