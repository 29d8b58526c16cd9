/* The man page and the shell completions, made from the tables that make --help. */
#pragma once

#include "fr-help.h"

/* `commands` holds FrCommand. */
typedef void UsageWriter (const GArray *commands, GString *out);

UsageWriter usage_write_man, usage_write_bash, usage_write_zsh, usage_write_fish;
