#include "fr-typed.h"

#include "fr-number.h"

#include <math.h>
#include <string.h>

static gboolean
is_numeric (const FrField *field)
{
  return field->type == FR_FIELD_NUMBER || field->type == FR_FIELD_INTEGER;
}

char *
fr_typed_from_number (double number)
{
  char *text = g_strdup (isnan (number) ? "" : FR_ASCII (number));
  return fr_number_has_decimal_comma () ? g_strdelimit (text, ".", ',') : text;
}

char *
fr_typed_from_entry (const FrField *field, const FrEntry *entry)
{
  if (is_numeric (field) && !isnan (entry->number))
    return fr_typed_from_number (entry->number);
  return g_strdup (entry->text ? entry->text : "");
}

char *
fr_typed_from_list (const FrValue *value)
{
  GString *text = g_string_new (NULL);
  for (guint row = 0; row < value->rows; row++)
    {
      g_autofree char *item = fr_typed_from_entry (&value->setting->fields[0], fr_value_get (value, row, 0));
      g_string_append_printf (text, "%s%s", !row ? "" : fr_number_has_decimal_comma () ? "; " : ", ", item);
    }
  return g_string_free (text, FALSE);
}

static char *
replace (const char *pattern, const char *text, const char *replacement)
{
  g_autoptr (GRegex) regex = g_regex_new (pattern, 0, 0, NULL);
  return g_regex_replace_literal (regex, text, -1, 0, replacement, 0, NULL);
}

/* What is not a number is left as it is, for the setting to take as a word or to refuse. */
static char *
number_to_ascii (const char *typed, GError **error)
{
  double number;
  if (!strchr (typed, ',') && !fr_number_has_decimal_comma () && fr_number_from_ascii (typed, &number))
    return g_strdup (typed);

  g_autofree char *signed_text = replace ("−", typed, "-");
  g_autofree char *text = replace ("^\\h+|\\h+$|(?<=\\d)\\h(?=\\d{3}(\\D|$))", signed_text, "");
  if (!fr_number_has_decimal_comma ())
    return g_regex_match_simple ("^-?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?$", text, 0, 0)
               ? replace (",", text, "")
               : g_steal_pointer (&text);

  /* A point is taken as a decimal sign too, except where it could part thousands. */
  if (g_regex_match_simple ("^-?[1-9]\\d{0,2}\\.\\d{3}$", text, 0, 0))
    {
      fr_fail (error, FR_ERROR_SETTING,
               _ ("“%s” can be read in two ways. Write it with a decimal comma, or without the point."),
               text);
      return NULL;
    }
  gboolean grouped = g_regex_match_simple ("^-?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?$", text, 0, 0);
  return g_strdelimit (grouped ? replace ("\\.", text, "") : g_strdup (text), ",", '.');
}

static void
entry_clear (gpointer data)
{
  FrEntry *entry = data;
  g_free (entry->text);
  fr_record_unref (entry->record);
}

GArray *
fr_typed_array_new (void)
{
  GArray *self = g_array_new (FALSE, TRUE, sizeof (FrEntry));
  g_array_set_clear_func (self, entry_clear);
  return self;
}

void
fr_typed_array_add (GArray *self, const char *text, const FrRecord *record)
{
  FrEntry entry = { g_strdup (text ? text : ""), NAN, record ? fr_record_ref (record) : NULL };
  g_array_append_val (self, entry);
}

static gboolean
is_blank (const FrEntry *row, guint fields)
{
  for (guint f = 0; f < fields; f++)
    if (row[f].record || (row[f].text && row[f].text[strspn (row[f].text, " \t")]))
      return FALSE;
  return TRUE;
}

FrValue *
fr_typed_to_value (const FrSetting *setting, const FrEntry *typed, guint rows, GError **error)
{
  g_autoptr (GArray) entries = fr_typed_array_new ();
  guint fields = fr_setting_count_fields (setting), kept = 0;

  for (const FrEntry *row = typed; rows > 0; row += fields, rows--)
    {
      if (is_blank (row, fields))
        continue;
      kept++;
      for (guint f = 0; f < fields; f++)
        {
          const char *given = row[f].text ? row[f].text : "";
          g_autofree char *text =
              is_numeric (&setting->fields[f]) ? number_to_ascii (given, error) : g_strdup (given);
          if (!text)
            return NULL;
          fr_typed_array_add (entries, text, row[f].record);
        }
    }
  return fr_value_new (setting, (const FrEntry *) entries->data, kept, error);
}

/* With a decimal point, a comma may part items or thousands.  No item starts with a zero, so 1,000 is one
 * number; 50,100,200 is three; and 2,500 could be either. */
static gboolean
add_items (GArray *typed, const char *word, GError **error)
{
  gboolean grouped = g_regex_match_simple ("^[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?$", word, 0, 0);
  g_auto (GStrv) items = g_strsplit (word, ",", grouped && strstr (word, ",0") ? 1 : -1);

  if (grouped && g_strv_length (items) == 2)
    return fr_fail (
        error, FR_ERROR_SETTING,
        _ ("“%s” can be read in two ways. Write one number without the comma, or two with a space after it."),
        word);
  for (char **item = items; *item; item++)
    fr_typed_array_add (typed, *item, NULL);
  return TRUE;
}

FrValue *
fr_typed_to_list (const FrSetting *setting, const char *text, GError **error)
{
  gboolean numeric = is_numeric (&setting->fields[0]);
  g_auto (GStrv) words = g_regex_split_simple (numeric ? ",?[;\\s]+" : "\\s*[;,]\\s*", text, 0, 0);
  g_autoptr (GArray) typed = fr_typed_array_new ();

  for (char **word = words; *word; word++)
    if (!numeric || fr_number_has_decimal_comma ())
      fr_typed_array_add (typed, *word, NULL);
    else if (!add_items (typed, *word, error))
      return NULL;
  return fr_typed_to_value (setting, (const FrEntry *) typed->data, typed->len, error);
}

char *
fr_typed_from_time (gint64 time, FrPrecision precision)
{
  char *text = g_strdelimit (g_strdup (FR_TIME (time, precision)), "T", ' ');
  if (precision == FR_PRECISION_SECOND && g_str_has_suffix (text, ":00"))
    *strrchr (text, ':') = '\0';
  return text;
}

gboolean
fr_typed_to_time (const char *text, gint64 *time, FrPrecision *precision, GError **error)
{
  g_autofree char *iso = g_strdelimit (g_strstrip (g_strdup (text)), " ", 'T');
  g_autofree char *with_seconds = g_strconcat (iso, ":00", NULL);
  return (strlen (iso) >= strlen ("1961-12-04")
          && (fr_time_parse (iso, time, precision) || fr_time_parse (with_seconds, time, precision)))
         || fr_fail (error, FR_ERROR_SETTING,
                     _ ("“%s” is not a date such as 1961-12-04 or 1961-12-04 08:45."), text);
}
