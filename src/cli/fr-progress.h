/* Shows the progress of a long job on standard error, if that is a terminal. */
#pragma once

#include "fr-job.h"

void fr_progress_start (FrJob *job);

/* Wipes the line.  It may be called more than once. */
void fr_progress_stop (void);
