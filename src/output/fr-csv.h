#pragma once

#include "fr-table.h"

#include <stdio.h>

/* RFC 4180 with plain line feeds, the JSON keys as headers and numbers in full, whatever the locale.  Text
 * that a spreadsheet would run as a formula gets a leading apostrophe. */
void fr_csv_write (const FrTable *table, FILE *stream);

/* The same to a file.  Atomic: if it fails, an earlier file is left whole. */
gboolean fr_csv_export (const FrTable *table, const char *path, GError **error);

/* Whether a spreadsheet would run `text`, which is UTF-8, as a formula. */
gboolean fr_csv_is_formula (const char *text);
