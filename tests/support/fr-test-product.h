/* Running the product as a user's script would. */
#pragma once

#include "fr-analysis.h"
#include "fr-test.h"

const char *fr_test_get_cli (void);

/* Runs freshet-cli with `args`, which end with NULL, and returns its exit status.  `out` and `err` may be
 * NULL. */
int fr_test_run (const char *const *args, char **out, char **err);

/* Runs it with --json, and requires success. */
FrJson *fr_test_run_json (const char *const *args);
#define FR_RUN_JSON(...) fr_test_run_json ((const char *const[]){ __VA_ARGS__, NULL })

/* Requires it to end with `status`, and to say `phrase` on standard error. */
void fr_test_run_failing (int status, const char *phrase, const char *const *args);
#define FR_RUN_FAILING(status, phrase, ...)                                                                  \
  fr_test_run_failing (status, phrase, (const char *const[]){ __VA_ARGS__, NULL })

gboolean fr_test_has_warning (const FrJson *output, const char *code);

/* The project of a data file, or an empty one if `path` is NULL, with settings given as key, text, … NULL. */
FrProject *fr_test_project (const char *path, ...) G_GNUC_NULL_TERMINATED;

/* Requires success, and no missing value in a sentence. */
FrResult *fr_test_analyse (const FrAnalysis *analysis, const FrProject *project);

void fr_test_set (FrProject *project, const char *key, const char *text);

/* Numbers of a result, which must exist. */
double fr_test_value (const FrResult *result, const char *key);
double fr_test_cell (const FrResult *result, const char *table, guint row, const char *column);

#define FR_TEST_EXAMPLE fr_test_source ("data/examples/ocmulgee-macon.csv")
