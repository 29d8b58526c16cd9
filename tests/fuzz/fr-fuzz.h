/* What must hold for any bytes at all.  The fuzzers search for bytes that break it, and test-findings.c
 * replays those that once did. */
#pragma once

#include <glib.h>

/* The bytes give either an error or a sound record, which a project can save and load unchanged. */
void fr_fuzz_import (const guint8 *data, gsize size);

/* The bytes give either an error or a project, whose saved form loads and saves to the same bytes. */
void fr_fuzz_project (const guint8 *data, gsize size);

int LLVMFuzzerTestOneInput (const guint8 *data, size_t size);
