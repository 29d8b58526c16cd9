/* What the program remembers between runs.  Losing it is never an error. */
#pragma once

#include <glib.h>

/* A path in the user's state folder for Freshet, which is made if need be. */
char *fr_memory_build_path (const char *name);

int fr_memory_get_number (const char *key, int fallback);
void fr_memory_set_number (const char *key, int number);

/* The paths of recent files, the last used first. */
char **fr_memory_get_recent (void);
void fr_memory_add_recent (const char *path);
