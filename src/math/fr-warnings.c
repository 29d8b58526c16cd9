#include "fr-warnings.h"

static void
warning_free (gpointer data)
{
  FrWarning *warning = data;
  g_free (warning->code);
  g_free (warning->message);
  g_free (warning);
}

FrWarnings *
fr_warnings_new (void)
{
  return g_ptr_array_new_with_free_func (warning_free);
}

void
fr_warn (FrWarnings *self, const char *code, const char *format, ...)
{
  if (!self)
    return;

  va_list args;
  va_start (args, format);
  g_autofree char *message = g_strdup_vprintf (format, args);
  va_end (args);

  for (guint i = 0; i < self->len; i++)
    if (g_str_equal (((FrWarning *) self->pdata[i])->message, message))
      return;

  FrWarning *warning = g_new (FrWarning, 1);
  *warning = (FrWarning){ g_strdup (code), g_steal_pointer (&message) };
  g_ptr_array_add (self, warning);
}

void
fr_warnings_extend (FrWarnings *self, const FrWarnings *other)
{
  for (guint i = 0; other && i < other->len; i++)
    {
      const FrWarning *warning = other->pdata[i];
      fr_warn (self, warning->code, "%s", warning->message);
    }
}

gboolean
fr_warnings_has (const FrWarnings *self, const char *code)
{
  for (guint i = 0; i < self->len; i++)
    if (g_str_equal (((FrWarning *) self->pdata[i])->code, code))
      return TRUE;
  return FALSE;
}
