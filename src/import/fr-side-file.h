/* A file that a setting names, beside the main record: another gauge, a reservoir, costs.  The flags that
 * settle how the record is read do not reach it, so its name may carry choices of its own, called as those
 * flags are: "dam.xlsx#sheet=Storage#decimal=comma". */
#pragma once

#include "fr-import.h"

FrRecord *fr_side_file_read_record (const char *name, GError **error);
FrNumberTable *fr_side_file_read_numbers (const char *name, GError **error);
