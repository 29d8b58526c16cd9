/* PLACEHOLDER */
#include "fr-commands.h"
static gboolean
run (const FrCommand *self G_GNUC_UNUSED, const FrCall *call G_GNUC_UNUSED, FrJob *job G_GNUC_UNUSED,
     GError **error)
{
  return fr_fail (error, FR_ERROR_FIT, "PLACEHOLDER");
}
static const FrScope *const scopes[] = { &fr_scope_figure, NULL };
const FrCommand fr_command_figure = { "figure", "INPUT", "PLACEHOLDER", FR_FOR_INPUT | FR_FOR_FILE,
                                      scopes,   run };
