/* A command line, cut into its words and flags but not yet understood. */
#pragma once

#include "fr-setting.h"

typedef enum
{
  FR_FOR_ALL,
  FR_FOR_INPUT,
  FR_FOR_RESULT = 1 << 1,
  FR_FOR_FILE = 1 << 2,
  FR_FOR_FIGURE = 1 << 3,
  FR_FOR_STATIONS = 1 << 4
} FrFlagGroup;

/* A flag that is not a setting. */
typedef struct
{
  const char *name;
  char letter;
  const char *argument; /* NULL if it takes none */
  FrFlagGroup group;
  const char *help; /* marked with N_ */
} FrFlag;

extern const FrFlag fr_flags[]; /* ends with a NULL name */

typedef struct
{
  char *name;  /* without its dashes */
  char *value; /* "yes" or "no" for a flag that takes none */
} FrGiven;

typedef struct
{
  char **words;  /* the command, then its operands */
  GArray *given; /* of FrGiven, in order */
} FrCall;

/* `args` start with the program's name.  Fails with FR_ERROR_SETTING. */
FrCall *fr_call_parse (char **args, GError **error);
void fr_call_free (FrCall *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrCall, fr_call_free)

/* The last value given for a flag, or NULL. */
const char *fr_call_get (const FrCall *self, const char *name);

/* NULL if `name` is a setting's. */
const FrFlag *fr_flag_find (const char *name);

/* "-" or "--". */
const char *fr_flag_dashes (const char *name);

gboolean fr_setting_is_switch (const FrSetting *setting);
