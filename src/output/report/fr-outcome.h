/* What one analysis gave the report: its result and figures, or why there are none. */
#pragma once

#include "fr-analysis.h"

typedef struct
{
  const FrFigureSource *source;
  FrFigure *figure; /* NULL if it failed, or was not asked for */
  char *failure;    /* a sentence */
} FrOutcomeFigure;

typedef struct
{
  const FrAnalysis *analysis;
  FrProject *project;
  FrResult *result; /* NULL if it failed */
  GError *error;
  char *failure;   /* a sentence that names the analysis */
  GArray *figures; /* of FrOutcomeFigure: all that the result offers */
} FrOutcome;

/* A copy of the project as the report and the panes run it: unless the user has set one, the bounds are for
 * the return period of the design flood beside them. */
FrProject *fr_outcome_adapt_project (const FrProject *given, const FrAnalysis *analysis);

/* An FrOutcome for each analysis that the project's sections need, in their order.  `earlier`, which may be
 * NULL, holds those of another project.  Fails if it is cancelled, or if failures leave nothing but the data.
 */
GPtrArray *fr_outcomes_compute (const FrProject *project, const GPtrArray *earlier, FrJob *job,
                                GError **error);

/* NULL if it was not run. */
const FrOutcome *fr_outcomes_find (const GPtrArray *self, const FrAnalysis *analysis);

/* NULL if it failed too. */
const FrResult *fr_outcomes_get_result (const GPtrArray *self, const FrAnalysis *analysis);

/* The failures, then the results' warnings, each once. */
FrWarnings *fr_outcomes_list_warnings (const GPtrArray *self);

/* Builds the figure unless that was tried.  Fails only if it is cancelled. */
gboolean fr_outcome_figure_build (FrOutcomeFigure *self, const FrResult *result, FrJob *job, GError **error);
void fr_outcome_figure_clear (FrOutcomeFigure *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrOutcomeFigure, fr_outcome_figure_clear)
