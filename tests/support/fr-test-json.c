#include "fr-test.h"

#include <string.h>

static gboolean
take (const char **at, const char *token)
{
  *at += strspn (*at, " \t\r\n");
  if (strncmp (*at, token, strlen (token)) != 0)
    return FALSE;
  *at += strlen (token);
  return TRUE;
}

/* After the opening quote. */
static char *
parse_string (const char **at)
{
  GString *text = g_string_new (NULL);
  for (char c; (c = *(*at)++) != '"';)
    {
      g_assert_cmpint ((guchar) c, >=, ' ');
      if (c != '\\')
        g_string_append_c (text, c);
      else if ((c = *(*at)++) == 'u')
        {
          g_autofree char *digits = g_strndup (*at, 4);
          g_string_append_unichar (text, (gunichar) g_ascii_strtoull (digits, NULL, 16));
          *at += strlen (digits);
        }
      else
        g_string_append_c (text, c == 'n' ? '\n' : c == 't' ? '\t' : c);
    }
  return g_string_free (text, FALSE);
}

static FrJson *
parse_value (const char **at)
{
  FrJson *self = g_new0 (FrJson, 1);
  gboolean object = take (at, "{");
  self->number = NAN;

  if (object || take (at, "["))
    {
      self->items = g_ptr_array_new_with_free_func ((GDestroyNotify) fr_json_free);
      while (!take (at, object ? "}" : "]"))
        {
          g_assert_true (self->items->len == 0 || take (at, ","));
          g_assert_true (!object || take (at, "\""));
          char *key = object ? parse_string (at) : NULL;
          g_assert_true (!object || take (at, ":"));
          for (guint i = 0; object && i < self->items->len; i++)
            g_assert_cmpstr (((FrJson *) self->items->pdata[i])->key, !=, key);
          FrJson *item = parse_value (at);
          item->key = key;
          g_ptr_array_add (self->items, item);
        }
    }
  else if (take (at, "\""))
    self->text = parse_string (at);
  else if (take (at, "true"))
    self->number = 1;
  else if (take (at, "false"))
    self->number = 0;
  else if (!take (at, "null"))
    {
      g_assert_true (g_ascii_isdigit ((*at)[**at == '-']));
      self->number = g_ascii_strtod (*at, (char **) at);
    }
  return self;
}

FrJson *
fr_json_parse (const char *text)
{
  g_assert_true (g_utf8_validate (text, -1, NULL));
  FrJson *self = parse_value (&text);
  g_assert_cmpstr (text + strspn (text, " \t\r\n"), ==, "");
  return self;
}

FrJson *
fr_json_load (const char *path)
{
  g_autofree char *text = NULL;
  g_autoptr (GError) error = NULL;
  g_file_get_contents (path, &text, NULL, &error);
  g_assert_no_error (error);
  return fr_json_parse (text);
}

void
fr_json_free (FrJson *self)
{
  g_clear_pointer (&self->items, g_ptr_array_unref);
  g_free (self->text);
  g_free (self->key);
  g_free (self);
}

static const FrJson *
child (const FrJson *self, const char *name)
{
  if (!self || !self->items || self->items->len == 0)
    return NULL;
  const FrJson *const *items = (const FrJson *const *) self->items->pdata;
  guint64 index = items[0]->key ? 0 : g_ascii_strtoull (name, NULL, 10);
  while (index < self->items->len && items[index]->key && !g_str_equal (items[index]->key, name))
    index++;
  return index < self->items->len ? items[index] : NULL;
}

G_GNUC_PRINTF (3, 0)
static const FrJson *
follow (const FrJson *self, gboolean required, const char *format, va_list args)
{
  g_autofree char *path = g_strdup_vprintf (format, args);
  g_auto (GStrv) names = g_strsplit (path, "/", 0);
  for (guint i = 0; names[i]; i++)
    self = child (self, names[i]);
  if (!self && required)
    g_error ("The JSON has no %s", path);
  return self;
}

const FrJson *
fr_json_find (const FrJson *self, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  self = follow (self, FALSE, format, args);
  va_end (args);
  return self;
}

const FrJson *
fr_json_get (const FrJson *self, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  self = follow (self, TRUE, format, args);
  va_end (args);
  return self;
}
