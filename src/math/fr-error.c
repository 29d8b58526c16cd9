#include "fr-error.h"

GQuark
fr_error_quark (void)
{
  return g_quark_from_static_string ("fr-error");
}

gboolean
fr_fail (GError **error, FrError code, const char *format, ...)
{
  if (error)
    {
      va_list args;
      va_start (args, format);
      g_propagate_error (error, g_error_new_valist (FR_ERROR, (int) code, format, args));
      va_end (args);
    }
  return FALSE;
}
