/* Every language in po/LINGUAS, under a real locale with a decimal comma: people get their words and their
 * commas, and programs get the same bytes as ever.  build-aux/check-translations.py checks the catalogues. */
#include "fr-test-product.h"

#include <glib/gstdio.h>
#include <string.h>

#define LOCALE "es_ES.UTF-8"
#define QUICK "--dist", "gev", "-T", "100", "--draws", "300"
#define ARGS(...) ((const char *const[]){ __VA_ARGS__, NULL })

static char *
run_tool (const char *const *args)
{
  g_autoptr (GError) error = NULL;
  char *out = NULL;
  int status;
  g_spawn_sync (NULL, (char **) args, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &out, NULL, &status, &error);
  g_assert_no_error (error);
  g_spawn_check_wait_status (status, &error);
  g_assert_no_error (error);
  return out;
}

/* It is compiled into the scratch folder, so the system needs only its source. */
static gboolean
have_locale (void)
{
#ifdef __GLIBC__
  const char *path = fr_test_scratch (LOCALE);
  if (!g_file_test (path, G_FILE_TEST_EXISTS))
    g_free (run_tool (ARGS ("localedef", "-i", "es_ES", "-f", "UTF-8", path)));
  return TRUE;
#else
  g_test_skip ("needs the GNU C library's localedef");
  return FALSE;
#endif
}

/* What freshet-cli prints in `language` with decimal commas, or in the C locale if that is NULL. */
static char *
run_in (const char *language, const char *const *args)
{
  g_autofree char *err = NULL;
  char *out = NULL;
  if (language)
    g_setenv ("LOCPATH", fr_test_scratch ("."), TRUE);
  g_setenv ("LC_ALL", language ? LOCALE : "C", TRUE);
  g_setenv ("LANGUAGE", language ? language : "", TRUE);
  if (fr_test_run (args, &out, &err) != 0)
    g_error ("freshet-cli %s failed: %s", args[0], err);
  g_unsetenv ("LOCPATH");
  g_setenv ("LC_ALL", "C", TRUE);
  return out;
}

static char *
read_file (const char *path)
{
  char *text = NULL;
  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  return g_steal_pointer (&text);
}

static char *
replace (const char *text, const char *pattern, const char *replacement)
{
  g_autoptr (GRegex) regex = g_regex_new (pattern, 0, 0, NULL);
  return g_regex_replace (regex, text, -1, 0, replacement, 0, NULL);
}

static void
assert_lacks (const char *text, const char *pattern)
{
  g_autoptr (GRegex) regex = g_regex_new (pattern, 0, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  if (g_regex_match (regex, text, 0, &match))
    g_error ("“%s” should not be in: %s", g_match_info_fetch (match, 0), text);
}

/* `text` has the catalogue's words for `phrase`, no English, and no decimal point. */
static void
assert_localised (const char *text, const char *language, const char *phrase)
{
  g_autofree char *catalogue = read_file (fr_test_source ("po/%s.po", language));
  g_autofree char *key = g_strdup_printf ("\nmsgid \"%s\"\nmsgstr \"", phrase);
  const char *entry = strstr (catalogue, key);
  g_assert_nonnull (entry);
  entry += strlen (key);
  g_autofree char *translation = g_strndup (entry, strcspn (entry, "\""));
  g_assert_cmpstr (translation, !=, "");
  g_assert_nonnull (strstr (text, translation));

  g_assert_true (g_regex_match_simple ("\\b0,\\d\\d", text, 0, 0));
  assert_lacks (text, "\\b([Tt]he|and|is|of|with|years?|[Ff]loods?)\\b|\\{\\w+:");
  assert_lacks (text, "(?<![\\d.])\\d+\\.\\d+(?![\\d.])"); /* a version has two points */
}

static void
test_terminal (gconstpointer language)
{
  if (!have_locale ())
    return;
  g_autofree char *out = run_in (language, ARGS ("design", FR_TEST_EXAMPLE, QUICK, "--confidence", "0.925"));
  assert_localised (out, language, "Design return period");
  g_assert_nonnull (strstr (out, "92,5"));
}

static void
test_report (gconstpointer language)
{
  if (!have_locale ())
    return;
  const char *path = fr_test_scratch ("report.pdf");
  g_free (run_in (language, ARGS ("report", FR_TEST_EXAMPLE, QUICK, "--sections",
                                  "summary,data,frequency,design,settings", "-o", path)));
  g_autofree char *text = run_tool (ARGS ("pdftotext", "-enc", "UTF-8", path, "-"));
  g_autofree char *prose = replace (text, "[a-z]+\\.[a-zA-Z-]+", ""); /* without the names of settings */
  assert_localised (prose, language, "Summary of design floods");
}

static char *
run_json (const char *language, const char *const *args)
{
  g_autofree char *out = run_in (language, args);
  return replace (out, "\"(finding|message|reason|looks_for)\": \"([^\"\\\\]|\\\\.)*\"", "\\1");
}

static void
test_json (gconstpointer language)
{
  if (!have_locale ())
    return;
  const char *reservoir =
      fr_test_write ("reservoir.csv", "level (m),storage (hm3),outflow (m3/s)\n10.5,0,0\n14.5,2.5,80.5\n");
  const char *inflow = fr_test_write ("inflow.csv", "time (h),flow (m3/s)\n0,0\n1.5,40.25\n3,20.5\n9,0\n");
  const char *const *calls[] = {
    ARGS ("read", FR_TEST_EXAMPLE, "--json"),
    ARGS ("describe", FR_TEST_EXAMPLE, "--json"),
    ARGS ("fit", FR_TEST_EXAMPLE, QUICK, "--json"),
    ARGS ("design", FR_TEST_EXAMPLE, QUICK, "--confidence", "0.925", "--json"),
    ARGS ("bounds", FR_TEST_EXAMPLE, QUICK, "--json"),
    ARGS ("correct", "--dist", "gev", "-n", "40", "--flood", "12345.6", "--json"),
    ARGS ("route", inflow, "--reservoir", reservoir, "--start-level", "10.75", "--json"),
  };
  for (gsize i = 0; i < G_N_ELEMENTS (calls); i++)
    {
      g_autofree char *got = run_json (language, calls[i]), *want = run_json (NULL, calls[i]);
      g_assert_cmpstr (got, ==, want);
    }
}

static void
test_csv_and_project (gconstpointer language)
{
  if (!have_locale ())
    return;
  const char *path = fr_test_scratch ("saved.freshet");
  const char *const *call = ARGS ("design", FR_TEST_EXAMPLE, QUICK, "--confidence", "0.925", "--shape-prior",
                                  "-0.1:0.15", "--csv", "floods", "--save", path);
  g_autofree char *want = run_in (NULL, call), *want_project = read_file (path);
  g_assert_cmpint (g_remove (path), ==, 0);
  g_autofree char *got = run_in (language, call), *got_project = read_file (path);
  g_assert_cmpstr (got, ==, want);
  g_assert_cmpstr (got_project, ==, want_project);
  g_assert_nonnull (strstr (got_project, "0.925"));

  g_autofree char *reopened = run_in (language, ARGS ("design", path, "--csv", "floods"));
  g_assert_cmpstr (reopened, ==, want);
}

static void
add (const char *language, const char *name, GTestDataFunc test)
{
  g_autofree char *path = g_strdup_printf ("/languages/%s/%s", language, name);
  g_test_add_data_func (path, language, test);
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_autofree char *list = read_file (fr_test_source ("po/LINGUAS"));
  g_auto (GStrv) languages = g_regex_split_simple ("\\s+", g_strstrip (list), 0, 0);
  for (char **each = languages; *each; each++)
    {
      add (*each, "terminal", test_terminal);
      add (*each, "report", test_report);
      add (*each, "json", test_json);
      add (*each, "csv-and-project", test_csv_and_project);
    }
  return g_test_run ();
}
