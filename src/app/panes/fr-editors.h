/* What the user can change in the tables of results.  Every function edits a copy of the project, and may be
 * NULL. */
#pragma once

#include "fr-analysis.h"

/* A table, and the result that owns it. */
typedef struct
{
  FrResult *result;
  const FrTable *table;
} FrListed;

typedef struct
{
  const FrAnalysis *analysis;
  const char *table;

  /* A flag column, shown as check boxes. */
  const char *check;
  const char *on_label, *off_label; /* of the steps; marked with N_ */
  gboolean (*toggle) (FrProject *project, FrListed listed, guint row, gboolean on, GError **error);

  /* The form of a row, or NULL, and the typed texts that it starts with.  `row` is FR_NEW_ROW for one that is
   * being added, which is offered where rows can be removed; `apply` sets it to the row to select. */
  const FrSetting *(*fill) (const FrProject *project, FrListed listed, guint row, GArray *typed);
  gboolean (*apply) (FrProject *project, FrListed listed, guint *row, const FrValue *value, GError **error);
  gboolean (*remove) (FrProject *project, const GArray *rows, GError **error);

  /* Selecting a row shows it in a figure. */
  const char *figure;
  gboolean (*select) (FrProject *project, FrListed listed, guint row, GError **error);
} FrEditor;

/* Never NULL: a table that cannot be changed has an editor with nothing in it. */
const FrEditor *fr_editor_find (const FrAnalysis *analysis, const char *table);
