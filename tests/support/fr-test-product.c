#include "fr-test-product.h"

#include "fr-import.h"

#include <string.h>

const char *
fr_test_get_cli (void)
{
  return FR_CLI;
}

static int
run (const char *const *args, const char *last, char **out, char **err)
{
  g_autoptr (GPtrArray) argv = g_ptr_array_new ();
  g_autoptr (GError) error = NULL;
  GSpawnFlags flags = (out ? 0 : G_SPAWN_STDOUT_TO_DEV_NULL) | (err ? 0 : G_SPAWN_STDERR_TO_DEV_NULL);
  int status;

  g_ptr_array_add (argv, (gpointer) FR_CLI);
  for (; *args; args++)
    g_ptr_array_add (argv, (gpointer) *args);
  g_ptr_array_add (argv, (gpointer) last);
  g_ptr_array_add (argv, NULL);
  g_spawn_sync (NULL, (char **) argv->pdata, NULL, flags, NULL, NULL, out, err, &status, &error);
  g_assert_no_error (error);
  if (err && (strstr (*err, "CRITICAL") || strstr (*err, "Sanitizer") || strstr (*err, "runtime error")))
    g_error ("freshet-cli said: %s", *err);
  if (g_spawn_check_wait_status (status, &error))
    return 0;
  return error->domain == G_SPAWN_EXIT_ERROR ? error->code : -1;
}

int
fr_test_run (const char *const *args, char **out, char **err)
{
  return run (args, NULL, out, err);
}

FrJson *
fr_test_run_json (const char *const *args)
{
  g_autofree char *out = NULL, *err = NULL;
  if (run (args, "--json", &out, &err) != 0)
    g_error ("freshet-cli %s failed: %s", args[0], err);
  return fr_json_parse (out);
}

void
fr_test_run_failing (int status, const char *phrase, const char *const *args)
{
  g_autofree char *err = NULL;
  int got = run (args, NULL, NULL, &err);
  if (got != status || !strstr (err, phrase))
    g_error ("Expected status %d and “%s”, but got %d and: %s", status, phrase, got, err);
}

gboolean
fr_test_has_warning (const FrJson *output, const char *code)
{
  FR_JSON_EACH (warning, fr_json_get (output, "warnings"))
    if (g_str_equal (fr_json_text (warning, "code"), code))
      return TRUE;
  return FALSE;
}

FrProject *
fr_test_project (const char *path, ...)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FrRecord) record = path ? fr_import_file (path, NULL, &error) : NULL;
  FrProject *project = record ? fr_project_new_for_record (record, &error) : fr_project_new ();

  va_list args;
  va_start (args, path);
  for (const char *key; !error && (key = va_arg (args, const char *));)
    fr_project_parse (project, key, va_arg (args, const char *), &error);
  va_end (args);
  g_assert_no_error (error);
  return project;
}

/* A number that does not exist is printed as a dash, which has no place in a sentence. */
static void
check_sentence (gpointer text, gpointer data G_GNUC_UNUSED)
{
  if (g_regex_match_simple ("(^|[ (])–|\\(null\\)", text, 0, 0))
    g_error ("A value is missing from: %s", (char *) text);
}

FrResult *
fr_test_analyse (const FrAnalysis *analysis, const FrProject *project)
{
  g_autoptr (GError) error = NULL;
  FrResult *result = fr_analysis_run (analysis, project, NULL, &error);
  g_assert_no_error (error);
  check_sentence (result->finding, NULL);
  g_ptr_array_foreach (result->paragraphs, check_sentence, NULL);
  g_ptr_array_foreach (result->methods, check_sentence, NULL);
  for (guint i = 0; i < result->warnings->len; i++)
    check_sentence (((FrWarning *) result->warnings->pdata[i])->message, NULL);
  return result;
}

void
fr_test_set (FrProject *project, const char *key, const char *text)
{
  g_autoptr (GError) error = NULL;
  fr_project_parse (project, key, text, &error);
  g_assert_no_error (error);
}

double
fr_test_value (const FrResult *result, const char *key)
{
  return fr_table_get (fr_result_find_value (result, key), 0, 0).number;
}

double
fr_test_cell (const FrResult *result, const char *table, guint row, const char *column)
{
  return fr_table_get_number (fr_result_find_table (result, table), row, column);
}
