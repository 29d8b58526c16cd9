/* Where the program's own files are.  An installation may be moved, and a build tree runs uninstalled. */
#pragma once

#include <glib.h>

/* The folder that holds examples/ and manual/, and in a bundle plplot/. */
char *fr_place_get_data (void);

/* The folder of the translations. */
char *fr_place_get_locale (void);
