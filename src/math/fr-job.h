/* Cancelling and progress of a long computation, shared between threads.  Every function takes NULL. */
#pragma once

#include <glib.h>

typedef struct
{
  int cancelled;
  int done, from, to; /* thousandths of the part */
  int before, after;  /* thousandths of the whole that lie outside the part */
} FrJob;

#define FR_JOB_INIT                                                                                          \
  {                                                                                                          \
    .to = 1000                                                                                               \
  }

void fr_job_cancel (FrJob *self);

/* FALSE, with FR_ERROR_CANCELLED, once the job is cancelled. */
gboolean fr_job_check (FrJob *self, GError **error);

/* For a job that is made of others: their stages will divide the whole from share `from` to share `to`. */
void fr_job_set_part (FrJob *self, double from, double to);

/* Says that the next stage takes the whole from share `from` to share `to`. */
void fr_job_set_stage (FrJob *self, double from, double to);

/* Reports the share of the current stage that is done.  fr_parallel_for does so by itself. */
void fr_job_report (FrJob *self, double share);

double fr_job_get_progress (FrJob *self);
