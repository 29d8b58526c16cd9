/* Reading an exported report with tools that share no code with Freshet: see read-back.py. */
#pragma once

#include "fr-test-product.h"

#include <string.h>

#define READER "/usr/bin/python3" /* the one that sees the system's packages */
#define READER_MISSING 77

/* NULL, with the test skipped, if the tool is not installed; under CI that is a failure. */
static inline FrJson *
fr_read_back (const char *path)
{
  const char *argv[] = { READER, fr_test_source ("tests/report/read-back.py"), path, NULL };
  g_autofree char *out = NULL;
  g_autoptr (GError) error = NULL;
  int status;

  if (g_spawn_sync (NULL, (char **) argv, NULL, 0, NULL, NULL, &out, NULL, &status, &error)
      && g_spawn_check_wait_status (status, &error))
    return fr_json_parse (out);
  if (g_getenv ("FRESHET_REQUIRE_SHARED")
      || !(g_error_matches (error, G_SPAWN_EXIT_ERROR, READER_MISSING)
           || g_error_matches (error, G_SPAWN_ERROR, G_SPAWN_ERROR_NOENT)))
    g_error ("%s cannot be read back: %s", path, error->message);
  g_test_skip ("poppler, python3-docx or python3-openpyxl is not installed");
  return NULL;
}

/* The reader turns every run of white space, of whatever kind, into one space. */
static inline guint
fr_count_phrase (const char *text, const char *phrase)
{
  g_auto (GStrv) words = g_regex_split_simple ("[\\s\u00a0\u202f]+", phrase, 0, 0);
  g_autofree char *plain = g_strjoinv (" ", words);
  guint count = 0;
  for (const char *at = text; (at = strstr (at, plain)); at++)
    count++;
  return count;
}

#define fr_assert_says(text, phrase)                                                                         \
  G_STMT_START                                                                                               \
  {                                                                                                          \
    if (!fr_count_phrase (text, phrase))                                                                     \
      g_error ("%s: “%s” is not in: %s", G_STRLOC, phrase, text);                                            \
  }                                                                                                          \
  G_STMT_END
