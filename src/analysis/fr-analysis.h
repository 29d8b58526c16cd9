/* An analysis turns a project into a result.  The window and the command line make the same call. */
#pragma once

#include "fr-result.h"

typedef struct
{
  const char *id;      /* its command */
  const char *title;   /* marked with N_ */
  const char *summary; /* one line for --help, marked with N_ */

  /* All the settings that it reads; ends with NULL.  A flag belongs to the first scope that has its name. */
  const FrScope *const *scopes;

  /* Every figure that its results may have; ends with NULL, or is NULL. */
  const FrFigureSource *const *figures;

  gboolean record_optional;

  /* Says what input is lacking, and returns the key of the setting that supplies it; NULL if nothing is.
   * The function may be NULL. */
  const char *(*lacks) (const FrProject *project, const char **message);

  /* Fills `result` from result->project. */
  gboolean (*run) (FrResult *result, FrJob *job, GError **error);
} FrAnalysis;

extern const FrAnalysis fr_analysis_read, fr_analysis_describe, fr_analysis_goodness, fr_analysis_fit,
    fr_analysis_frequency, fr_analysis_design, fr_analysis_correct, fr_analysis_promise, fr_analysis_bounds,
    fr_analysis_route, fr_analysis_dam;

extern const FrAnalysis *const fr_analyses[]; /* ends with NULL */

const FrAnalysis *fr_analysis_find (const char *id);

/* The analysis that can make this figure, or NULL. */
const FrAnalysis *fr_analysis_find_by_figure (const char *name);

/* Fails with FR_ERROR_MISSING if an input is lacking. */
gboolean fr_analysis_check (const FrAnalysis *self, const FrProject *project, GError **error);

FrResult *fr_analysis_run (const FrAnalysis *self, const FrProject *project, FrJob *job, GError **error);
