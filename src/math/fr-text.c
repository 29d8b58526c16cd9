#include "fr-text.h"

#include "fr-error.h"

char *
fr_text_clean (const char *text)
{
  if (!text)
    return NULL;

  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *clean = g_string_new (NULL);
  for (const char *at = valid; *at; at = g_utf8_next_char (at))
    {
      gunichar c = g_utf8_get_char (at);
      gboolean forbidden = (c < ' ' && c != '\n' && c != '\t') || c == 0xfffe || c == 0xffff;
      if (c != '\r')
        g_string_append_unichar (clean, forbidden ? 0xfffd : c);
    }
  return g_string_free (clean, FALSE);
}

char *
fr_text_join (const GPtrArray *items)
{
  GString *head = g_string_new (NULL);
  for (guint i = 0; i + 1 < items->len; i++)
    g_string_append_printf (head, "%s%s", i ? ", " : "", (char *) items->pdata[i]);

  g_autofree char *most = g_string_free (head, FALSE);
  const char *last = items->len ? items->pdata[items->len - 1] : "";
  /* Translators: the end of a list. */
  return items->len > 1 ? g_strdup_printf (_ ("%s and %s"), most, last) : g_strdup (last);
}

void
fr_text_append (GString *paragraph, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  if (paragraph->len)
    g_string_append_c (paragraph, ' ');
  g_string_append_vprintf (paragraph, format, args);
  va_end (args);
}
