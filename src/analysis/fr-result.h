/* A result is data: a finding, named values, tables, figures, warnings, and prose for the report.  Analyses
 * never print or draw.  All text for people is translated.  Immutable once the analysis has returned. */
#pragma once

#include "fr-error.h"
#include "fr-figure.h"
#include "fr-job.h"
#include "fr-number.h"
#include "fr-project.h"
#include "fr-table.h"

typedef struct FrResult FrResult;

/* Fills `figure`, whose name and title are set, from `result->state`, which it must not change: it may run on
 * any thread, beside other builders. */
typedef gboolean (*FrFigureFunc) (const FrResult *result, FrFigure *figure, FrJob *job, GError **error);

typedef struct
{
  const char *name;  /* for the command line; unique among all analyses */
  const char *title; /* marked with N_; short, since it labels a tab */
  FrFigureFunc build;
  gboolean minor; /* left out of the report unless the user asks for every figure */
} FrFigureSource;

struct FrResult
{
  FrProject *project; /* as analysed: in the unit of the results */
  char *unit;         /* of flow: an id, a label or NULL */
  char *finding;      /* one sentence */
  GPtrArray *values;  /* of FrTable, each with one cell */
  GPtrArray *tables;  /* of FrTable, the main one first */
  GPtrArray *figures; /* of const FrFigureSource, the main one first */
  FrWarnings *warnings;
  GPtrArray *paragraphs; /* what was found, as an engineer would write it */
  GPtrArray *methods;    /* paragraphs on how; the report prints each different one once */
  GPtrArray *references; /* full citations of the works that `methods` name */
  gpointer state;        /* what the figures need */
  GDestroyNotify free_state;
};

FrResult *fr_result_new (const FrProject *project);
FrResult *fr_result_ref (FrResult *self);
void fr_result_unref (FrResult *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrResult, fr_result_unref)

/* For analyses. */
void fr_result_set_unit (FrResult *self, const char *unit);
void fr_result_set_state (FrResult *self, gpointer state, GDestroyNotify free_state);
void fr_result_set_finding (FrResult *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
void fr_result_add_paragraph (FrResult *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
void fr_result_add_method (FrResult *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
void fr_result_cite (FrResult *self, const char *reference);
void fr_result_add_value (FrResult *self, FrColumn column, FrCell cell);
void fr_result_add_number (FrResult *self, const char *key, const char *label, FrQuantity quantity,
                           double number);
void fr_result_add_text (FrResult *self, const char *key, const char *label, const char *text,
                         const char *shown);
FrTable *fr_result_add_table (FrResult *self, const char *key, const char *title, const FrColumn *columns);
void fr_result_add_figure (FrResult *self, const FrFigureSource *source); /* which must be static */

/* The symbol of the unit of flow, or NULL. */
const char *fr_result_get_unit_symbol (const FrResult *self);

/* An estimated flow with its unit, for "%s" in a sentence; valid to the end of the enclosing block. */
#define FR_FLOW(result, flow) FR_AMOUNT (FR_ESTIMATE (flow), fr_result_get_unit_symbol (result))
#define FR_OBSERVED(result, flow) FR_AMOUNT (FR_NUMBER (flow), fr_result_get_unit_symbol (result))

/* For outputs.  NULL if there is no such thing. */
const FrTable *fr_result_find_table (const FrResult *self, const char *key);
const FrTable *fr_result_find_value (const FrResult *self, const char *key);
const FrFigureSource *fr_result_find_figure (const FrResult *self, const char *name);

/* Computes what only this figure needs, so it may take a while. */
FrFigure *fr_result_build_figure (const FrResult *self, const FrFigureSource *source, FrJob *job,
                                  GError **error);
