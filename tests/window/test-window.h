/* The parts of the window's test program, which share one display. */
#pragma once

#include "fr-drive.h"

void add_design_tests (void);
void add_data_tests (void);
void add_import_tests (void);
void add_pane_tests (void);
void add_recovery_tests (const char *program);
void add_storm_tests (void);

/* The process that the test of recovery kills.  It never returns. */
#define VICTIM_FLAG "--be-killed"
void run_victim (const char *state, const char *project);

/* Requires a column to hold exactly the numbers of the same table in the command line's output. */
void assert_same_column (const FrTable *table, const FrJson *output, const char *column);
