#pragma once

#include "fr-result.h"

#include <stdio.h>

/* Writes one object: the values, each table as an array of flat rows, `unit`, `finding` and `warnings`.  What
 * does not exist, or is not finite, is null. */
void fr_json_write (const FrResult *result, FILE *stream);
