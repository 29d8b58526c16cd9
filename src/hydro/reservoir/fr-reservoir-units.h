/* Units of level and of storage, and finding units in the headers of a table. */
#pragma once

#include "fr-unit.h"

extern const FrUnit fr_level_units[], fr_storage_units[]; /* in m and m³; each ends with a NULL id */

/* NULL if `id` is NULL, or is not among `units`. */
const FrUnit *fr_unit_by_id (const FrUnit *units, const char *id);

/* The words of a header, in lower-case ASCII and without accents. */
char **fr_header_words (const char *header);

/* The unit that a header such as "storage (hm3)" or "stor_acft" states.  NULL if it states none, or one with
 * a multiplier that is not known. */
const FrUnit *fr_level_unit_in_header (const char *header);
const FrUnit *fr_storage_unit_in_header (const char *header);
const FrUnit *fr_outflow_unit_in_header (const char *header);
