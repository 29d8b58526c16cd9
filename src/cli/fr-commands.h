/* The commands: one for each analysis, and those that write files. */
#pragma once

#include "fr-analysis.h"
#include "fr-call.h"

typedef struct FrCommand FrCommand;
struct FrCommand
{
  const char *name;
  const char *operands; /* as --help shows them */
  const char *summary;  /* marked with N_ */
  FrFlagGroup flags;    /* the groups that it takes */
  const FrScope *const *scopes;
  gboolean (*run) (const FrCommand *self, const FrCall *call, FrJob *job, GError **error);
};

extern const FrCommand fr_command_figure, fr_command_report;

/* All of them, as FrCommand. */
GArray *fr_commands_list (void);

/* Requires from `least` to `most` operands, and only flags of the command's groups. */
gboolean fr_command_check (const FrCommand *self, const FrCall *call, guint least, guint most,
                           GError **error);

/* Prints a result as the call asks: as JSON, as CSV or for a person. */
gboolean fr_command_print (const FrCall *call, const FrResult *result, GError **error);
