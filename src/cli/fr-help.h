/* --help, made from the tables of commands, flags and settings. */
#pragma once

#include "fr-commands.h"

#include <stdio.h>

/* `commands` holds FrCommand. */
void fr_help_write_overview (const GArray *commands, FILE *stream);
void fr_help_write_command (const FrCommand *command, FILE *stream);
