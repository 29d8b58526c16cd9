#pragma once

#include "fr-table.h"

#include <stdio.h>

/* With the JSON keys as headers and numbers in full.  Text that a spreadsheet would run as a formula gets a
 * leading apostrophe. */
void fr_csv_write (const FrTable *table, FILE *stream);
