#include "fr-test.h"

#include <glib/gstdio.h>
#include <gsl/gsl_errno.h>
#include <stdlib.h>

static char *scratch;

void
fr_test_init (int *argc, char ***argv)
{
  g_test_init (argc, argv, NULL);
  gsl_set_error_handler_off ();
}

static const char *
source_dir (void)
{
  return g_getenv ("FRESHET_SOURCE") ? g_getenv ("FRESHET_SOURCE") : FR_SOURCE_DIR;
}

G_GNUC_PRINTF (3, 0)
static const char *
path_in (const char *folder, const char *below, const char *format, va_list args)
{
  g_autofree char *name = g_strdup_vprintf (format, args),
                  *path = g_build_filename (folder, below, name, NULL);
  return g_intern_string (path);
}

#define RETURN_PATH(folder, below)                                                                           \
  va_list args;                                                                                              \
  va_start (args, format);                                                                                   \
  const char *path = path_in (folder, below, format, args);                                                  \
  va_end (args);                                                                                             \
  return path

const char *
fr_test_shared (const char *format, ...)
{
  RETURN_PATH (source_dir (), "../shared");
}

const char *
fr_test_source (const char *format, ...)
{
  RETURN_PATH (source_dir (), "");
}

static void
remove_tree (const char *path)
{
  g_autoptr (GDir) folder = g_file_test (path, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open (path, 0, NULL);
  for (const char *name; folder && (name = g_dir_read_name (folder));)
    {
      g_autofree char *child = g_build_filename (path, name, NULL);
      remove_tree (child);
    }
  g_clear_pointer (&folder, g_dir_close);
  g_remove (path);
}

static void
remove_scratch (void)
{
  remove_tree (scratch);
}

const char *
fr_test_scratch (const char *format, ...)
{
  if (!scratch)
    {
      scratch = g_dir_make_tmp ("freshet-test-XXXXXX", NULL);
      g_assert_nonnull (scratch);
      atexit (remove_scratch);
    }
  RETURN_PATH (scratch, "");
}

gboolean
fr_test_have_shared (void)
{
  if (g_file_test (fr_test_shared ("reference"), G_FILE_TEST_IS_DIR))
    return TRUE;
  if (g_getenv ("FRESHET_REQUIRE_SHARED"))
    g_test_fail_printf ("../shared is required, and is absent");
  else
    g_test_skip ("needs ../shared");
  return FALSE;
}

const char *
fr_test_write (const char *name, const char *text)
{
  const char *path = fr_test_scratch ("%s", name);
  g_assert_true (g_file_set_contents_full (path, text, -1, G_FILE_SET_CONTENTS_CONSISTENT, 0666, NULL));
  return path;
}

GArray *
fr_test_read_column (const char *path, guint column)
{
  g_autofree char *text = NULL;
  g_autoptr (GError) error = NULL;
  g_file_get_contents (path, &text, NULL, &error);
  g_assert_no_error (error);

  g_auto (GStrv) lines = g_strsplit (text, "\n", 0);
  GArray *values = g_array_new (FALSE, FALSE, sizeof (double));
  for (guint i = 1; lines[i]; i++)
    {
      g_auto (GStrv) cells = g_strsplit (g_strstrip (lines[i]), ",", 0);
      if (!cells[0])
        continue;
      g_assert_cmpuint (column, <, g_strv_length (cells));
      double value = *cells[column] ? g_ascii_strtod (cells[column], NULL) : (double) NAN;
      g_array_append_val (values, value);
    }
  return values;
}

GArray *
fr_test_read_series (const char *name)
{
  return fr_test_read_column (fr_test_shared ("reference/series/%s.csv", name), 1);
}

void
fr_test_check (double got, double want, double tolerance, const char *what, const char *file, int line)
{
  if (got == want || (isfinite (want) && fabs (got - want) <= tolerance))
    return;
  g_autofree char *message = g_strdup_printf ("%s is %.15g, not %.15g ± %.3g", what, got, want, tolerance);
  g_assertion_message (G_LOG_DOMAIN, file, line, "", message);
}
