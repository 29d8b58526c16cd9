/* What both programs set up once, for the whole process. */
#pragma once

#include <glib.h>

/* Takes the language and the decimal sign from the environment, then leaves LC_NUMERIC at "C", and stops GSL
 * from aborting.  GTK must be told not to call setlocale again. */
void fr_process_init (void);

/* A copy of the arguments; on Windows they are fetched anew, in UTF-8. */
char **fr_process_get_arguments (char **argv);
