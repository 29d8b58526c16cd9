/* Keeps one analysis up to date with a document. */
#pragma once

#include "fr-analysis.h"
#include "fr-document.h"
#include "fr-worker.h"

typedef enum
{
  FR_RUN_WAITING, /* out of date, and nobody is looking */
  FR_RUN_BUSY,
  FR_RUN_READY, /* the only state in which `result` is current */
  FR_RUN_FAILED,
  FR_RUN_CANCELLED,
} FrRunState;

typedef struct
{
  const FrAnalysis *analysis;
  FrRunState state;
  FrResult *result; /* the last one; NULL after a failure or a cancel */
  GError *error;    /* of FR_RUN_FAILED */
  FrWorker *worker;

  /*< private >*/
  FrProject *asked;
  void (*finished) (gpointer owner);
  gpointer owner;
} FrRun;

/* `finished` is called when work in the background changes the state or the result. */
FrRun *fr_run_new (const FrAnalysis *analysis, void (*finished) (gpointer owner), gpointer owner);
void fr_run_free (FrRun *self);

/* Call it after every change of the document.  Work that has become stale stops; new work starts only if it
 * is `wanted`. */
void fr_run_update (FrRun *self, FrDocument *document, gboolean wanted);

/* It stays cancelled until its inputs change, or it is resumed and updated. */
void fr_run_cancel (FrRun *self);
void fr_run_resume (FrRun *self);
