#include "fr-process.h"

#include "fr-error.h"
#include "fr-number.h"
#include "fr-place.h"

#include <gsl/gsl_errno.h>
#include <libxml/parser.h>
#include <locale.h>
#include <signal.h>

#ifdef G_OS_WIN32
#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <windows.h>
#endif

static void
find_translations (void)
{
  g_autofree char *folder = fr_place_get_locale ();
#ifdef G_OS_WIN32
  g_autofree char *narrow = g_win32_locale_filename_from_utf8 (folder);
  bindtextdomain (GETTEXT_PACKAGE, narrow ? narrow : folder);
#else
  bindtextdomain (GETTEXT_PACKAGE, folder);
#endif
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}

/* A bundle carries PLplot's font and palettes, without which a moved PLplot ends the process. */
static void
find_plplot_files (void)
{
  g_autofree char *data = fr_place_get_data (), *folder = g_build_filename (data, "plplot", NULL);
  if (g_file_test (folder, G_FILE_TEST_IS_DIR))
    g_setenv ("PLPLOT_LIB", folder, TRUE);
}

void
fr_process_init (void)
{
  setlocale (LC_ALL, "");
  fr_number_set_decimal_comma (*localeconv ()->decimal_point == ',');
  setlocale (LC_NUMERIC, "C");

#ifdef G_OS_WIN32
  /* The same bytes as elsewhere: UTF-8, with no carriage return added. */
  SetConsoleOutputCP (CP_UTF8);
  _setmode (_fileno (stdout), _O_BINARY);
#endif
#ifdef SIGXFSZ
  signal (SIGXFSZ, SIG_IGN); /* a limit on the size of files should fail a save, and not end the process */
#endif
  find_translations ();
  find_plplot_files ();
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
