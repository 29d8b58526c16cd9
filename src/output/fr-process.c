#include "fr-process.h"

#include "fr-error.h"
#include "fr-number.h"

#include <gsl/gsl_errno.h>
#include <libxml/parser.h>
#include <locale.h>

void
fr_process_init (void)
{
  setlocale (LC_ALL, "");
  fr_number_set_decimal_comma (*localeconv ()->decimal_point == ',');
  setlocale (LC_NUMERIC, "C");

  bindtextdomain (GETTEXT_PACKAGE, FR_LOCALE_DIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);

  gsl_set_error_handler_off ();
  xmlInitParser ();
}

char **
fr_process_get_arguments (char **argv G_GNUC_UNUSED)
{
#ifdef G_OS_WIN32
  return g_win32_get_command_line ();
#else
  return g_strdupv (argv);
#endif
}
