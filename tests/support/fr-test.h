/* What the tests share. */
#pragma once

#include <glib.h>
#include <math.h>

void fr_test_init (int *argc, char ***argv);

/* Skips the test if the shared reference data are absent; under CI their absence is a failure. */
gboolean fr_test_have_shared (void);
#define FR_NEED_SHARED()                                                                                     \
  G_STMT_START                                                                                               \
  {                                                                                                          \
    if (!fr_test_have_shared ())                                                                             \
      return;                                                                                                \
  }                                                                                                          \
  G_STMT_END

/* Paths that last as long as the process: in the shared data, in the source tree, and in a scratch folder
 * that is removed at exit. */
const char *fr_test_shared (const char *format, ...) G_GNUC_PRINTF (1, 2);
const char *fr_test_source (const char *format, ...) G_GNUC_PRINTF (1, 2);
const char *fr_test_scratch (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* Writes a scratch file, and returns its path. */
const char *fr_test_write (const char *name, const char *text);

/* A column of a plain CSV file with a header, as doubles. */
GArray *fr_test_read_column (const char *path, guint column);

/* The flows of reference/series/NAME.csv. */
GArray *fr_test_read_series (const char *name);

void fr_test_check (double got, double want, double tolerance, const char *what, const char *file, int line);
#define fr_assert_near(got, want, absolute) fr_test_check (got, want, absolute, #got, __FILE__, __LINE__)
#define fr_assert_close(got, want, relative)                                                                 \
  fr_test_check (got, want, fabs ((double) (want)) * (relative), #got, __FILE__, __LINE__)

/* JSON, read without a library so that the numerical tests need only GLib and GSL. */
typedef struct FrJson FrJson;
struct FrJson
{
  double number;    /* NaN unless it is a number; true is 1 and false 0 */
  char *text;       /* of a string */
  GPtrArray *items; /* of an array or object */
  char *key;        /* of a member of an object */
};

/* Both abort the test unless the text is strict JSON. */
FrJson *fr_json_parse (const char *text);
FrJson *fr_json_load (const char *path);
void fr_json_free (FrJson *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrJson, fr_json_free)

/* By a path of keys and indices, as in "floods/0/T".  Only fr_json_find allows it to be absent. */
const FrJson *fr_json_find (const FrJson *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
const FrJson *fr_json_get (const FrJson *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
#define fr_json_number(self, ...) (fr_json_get (self, __VA_ARGS__)->number)
#define fr_json_text(self, ...) (fr_json_get (self, __VA_ARGS__)->text)
#define fr_json_count(self, ...) (fr_json_get (self, __VA_ARGS__)->items->len)

#define FR_JSON_EACH(item, parent)                                                                           \
  for (const FrJson *item##_parent = (parent),                                                               \
                    *const *item##_at = (const FrJson *const *) item##_parent->items->pdata, *item;          \
       item##_at                                                                                             \
       && item##_at < (const FrJson *const *) item##_parent->items->pdata + item##_parent->items->len        \
       && (item = *item##_at);                                                                               \
       item##_at++)
