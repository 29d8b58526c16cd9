#pragma once

#include "fr-result.h"

#include <stdio.h>

/* Writes the finding, the values, aligned tables and the warnings, for a person.  Very long tables show only
 * their ends. */
void fr_terminal_write (const FrResult *result, FILE *stream);
void fr_terminal_write_warnings (const FrWarnings *warnings, FILE *stream);

/* Writes `text` in lines that fit the terminal, from column `indent`, where the cursor already is. */
void fr_terminal_wrap (const char *text, guint indent, FILE *stream);
