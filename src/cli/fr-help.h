/* --help, made from the tables of commands, flags and settings. */
#pragma once

#include "fr-commands.h"

#include <stdio.h>

typedef struct
{
  char *name; /* without its dashes */
  char letter;
  char *argument; /* NULL if it takes none */
  char *text;
  const FrScope *scope; /* both are NULL for a flag that is not a setting */
  const FrSetting *setting;
} FrHelpEntry;

/* The flags of a command, as FrHelpEntry. */
GArray *fr_help_list (const FrCommand *command);

/* Such as "-o, --output FILE". */
char *fr_help_format_term (const FrHelpEntry *entry);

/* `commands` holds FrCommand. */
void fr_help_write_overview (const GArray *commands, FILE *stream);
void fr_help_write_command (const FrCommand *command, FILE *stream);
