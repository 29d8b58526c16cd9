#include "fr-value.h"

#include "fr-number.h"
#include "fr-side-file.h"
#include "fr-text.h"
#include "fr-unit.h"

#include <math.h>
#include <string.h>

static FrValue *
value_alloc (const FrSetting *setting, guint rows)
{
  FrValue *self = g_atomic_rc_box_new (FrValue);
  guint fields = fr_setting_count_fields (setting);
  *self = (FrValue){ setting, rows, fields, g_new0 (FrEntry, (gsize) rows * fields) };
  return self;
}

FrValue *
fr_value_ref (const FrValue *self)
{
  return g_atomic_rc_box_acquire ((FrValue *) self);
}

static void
value_clear (gpointer data)
{
  FrValue *self = data;
  for (guint i = 0; i < self->rows * self->fields; i++)
    {
      g_free (self->entries[i].text);
      fr_record_unref (self->entries[i].record);
    }
  g_free (self->entries);
}

void
fr_value_unref (FrValue *self)
{
  if (self)
    g_atomic_rc_box_release_full (self, value_clear);
}

static FrChoice
find_choice (const FrField *field, const char *text)
{
  FrChoice choice;
  for (guint i = 0;
       (choice = fr_field_get_choice (field, i)).id && g_ascii_strcasecmp (choice.id, text) != 0;)
    i++;
  return choice;
}

static gboolean
refuse_word (const FrField *field, const char *text, GError **error)
{
  g_autoptr (GString) words = g_string_new (NULL);
  for (guint i = 0; fr_field_get_choice (field, i).id; i++)
    g_string_append_printf (words, "%s%s", i ? ", " : "", fr_field_get_choice (field, i).id);

  if (field->type == FR_FIELD_CHOICE)
    return fr_fail (error, FR_ERROR_SETTING, _ ("“%s” is not one of: %s."), text, words->str);
  if (words->len)
    return fr_fail (error, FR_ERROR_SETTING, _ ("“%s” is neither a number nor one of: %s."), text,
                    words->str);
  return fr_fail (error, FR_ERROR_SETTING, _ ("“%s” is not a number."), text);
}

static gboolean
read_number (const FrField *field, const char *text, FrEntry *entry, GError **error)
{
  double x;
  if (!fr_number_from_ascii (text, &x))
    return refuse_word (field, text, error);
  if (field->type == FR_FIELD_INTEGER && x != floor (x))
    return fr_fail (error, FR_ERROR_SETTING, _ ("%s is not a whole number."), FR_NUMBER (x));
  if (field->above_min && x <= field->min)
    return fr_fail (error, FR_ERROR_SETTING, _ ("%s is too small: it must be more than %s."), FR_NUMBER (x),
                    FR_NUMBER (field->min));
  if (x < field->min)
    return fr_fail (error, FR_ERROR_SETTING, _ ("%s is too small: the least is %s."), FR_NUMBER (x),
                    FR_NUMBER (field->min));
  if (x > field->max)
    return fr_fail (error, FR_ERROR_SETTING, _ ("%s is too large: the limit is %s."), FR_DIGITS (x, 12),
                    FR_DIGITS (field->max, 12));
  entry->number = x;
  entry->text = g_strdup (FR_ASCII (x));
  return TRUE;
}

static gboolean
read_flag (const char *text, FrEntry *entry, GError **error)
{
  static const char *const words[] = { "no", "yes", "false", "true", "0", "1" };
  for (gsize i = 0; i < G_N_ELEMENTS (words); i++)
    if (g_ascii_strcasecmp (words[i], text) == 0)
      {
        entry->number = (double) (i % 2);
        entry->text = g_strdup (words[i % 2]);
        return TRUE;
      }
  return fr_fail (error, FR_ERROR_SETTING, _ ("“%s” is neither yes nor no."), text);
}

static gboolean
read_entry (const FrField *field, const FrEntry *given, FrEntry *entry, GError **error)
{
  entry->number = NAN;
  if (given->record && field->type == FR_FIELD_RECORD)
    {
      entry->record = fr_record_ref (given->record);
      return TRUE;
    }

  g_autofree char *text = given->text ? fr_text_clean (given->text)
                                      : g_strdup (isnan (given->number) ? "" : FR_ASCII (given->number));
  if (field->type != FR_FIELD_TEXT)
    g_strstrip (text);
  if (!*text)
    return field->optional
           || fr_fail (error, FR_ERROR_SETTING, _ ("A value is missing (%s)."),
                       field->label ? _ (field->label) : field->name);

  FrChoice choice = find_choice (field, text);
  if (choice.id || field->type == FR_FIELD_TEXT)
    {
      entry->text = g_strdup (choice.id ? choice.id : text);
      return TRUE;
    }
  switch (field->type)
    {
    case FR_FIELD_RECORD:
      return (entry->record = fr_side_file_read_record (given->text, error)) != NULL;
    case FR_FIELD_FLAG:
      return read_flag (text, entry, error);
    case FR_FIELD_CHOICE:
      return refuse_word (field, text, error);
    default:
      return read_number (field, text, entry, error);
    }
}

static gboolean
check_rows (const FrSetting *setting, guint rows, GError **error)
{
  guint most = setting->shape == FR_SHAPE_ONE ? 1 : setting->max_rows ? setting->max_rows : FR_MAX_ROWS;
  if (rows > most)
    return fr_fail (error, FR_ERROR_SETTING, _ ("There are %u entries, and the limit is %u."), rows, most);
  return rows > 0 || setting->empty || fr_fail (error, FR_ERROR_SETTING, _ ("A value is needed."));
}

FrValue *
fr_value_new (const FrSetting *setting, const FrEntry *entries, guint rows, GError **error)
{
  g_autoptr (FrValue) self = check_rows (setting, rows, error) ? value_alloc (setting, rows) : NULL;
  gboolean good = self != NULL;

  for (guint i = 0; good && i < rows * self->fields; i++)
    {
      good = read_entry (&setting->fields[i % self->fields], &entries[i], &self->entries[i], error);
      if (!good && setting->shape == FR_SHAPE_TABLE && rows > 1)
        g_prefix_error (error, _ ("row %u: "), i / self->fields + 1);
    }
  if (good && (rows == 0 || !setting->check || setting->check (self, error)))
    return g_steal_pointer (&self);
  g_prefix_error (error, "%s: ", _ (setting->label));
  return NULL;
}

/* Cuts `row` in place into its fields.  A path or a text in the first field may hold the separator, so then
 * fields are cut from the right. */
static gboolean
split_row (const FrSetting *setting, char *row, FrEntry *entries, guint fields)
{
  if (setting->fields[0].type >= FR_FIELD_TEXT)
    {
      entries[0].text = row;
      for (guint f = fields - 1; f > 0; f--)
        {
          char *cut = strrchr (row, ':');
          if (!cut)
            return FALSE;
          *cut = '\0';
          entries[f].text = cut + 1;
        }
      return TRUE;
    }
  for (guint f = 0; row; f++)
    {
      if (f == fields)
        return FALSE;
      entries[f].text = row;
      row = strpbrk (row, ":,");
      if (row)
        *row++ = '\0';
    }
  return TRUE;
}

FrValue *
fr_value_parse (const FrSetting *setting, const char *text, GError **error)
{
  gboolean free_text = setting->fields[0].type >= FR_FIELD_TEXT;
  if (!text || !*text || (g_strcmp0 (text, setting->empty) == 0 && setting->fields[0].type != FR_FIELD_TEXT))
    return fr_value_new (setting, NULL, 0, error);

  g_auto (GStrv) rows = g_strsplit (text, ",", setting->shape == FR_SHAPE_ONE || free_text ? 1 : 0);
  guint count = g_strv_length (rows), fields = fr_setting_count_fields (setting);
  g_autofree FrEntry *entries = g_new (FrEntry, (gsize) count * fields);
  for (guint i = 0; i < count * fields; i++)
    entries[i] = (FrEntry){ .number = NAN };

  for (guint r = 0; r < count; r++)
    if (!split_row (setting, rows[r], entries + (gsize) r * fields, fields))
      {
        g_autoptr (GString) form = g_string_new (NULL);
        for (guint f = 0; f < fields; f++)
          g_string_append_printf (form, "%s%s", f ? ":" : "", setting->fields[f].name);
        g_autofree char *shown = fr_text_clean (text);
        fr_fail (error, FR_ERROR_SETTING, _ ("%s: “%s” does not have the form %s."), _ (setting->label),
                 shown, form->str);
        return NULL;
      }
  return fr_value_new (setting, entries, count, error);
}

FrValue *
fr_value_append (const FrValue *self, const FrValue *more, GError **error)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (FrEntry));
  g_array_append_vals (entries, self->entries, self->rows * self->fields);
  g_array_append_vals (entries, more->entries, more->rows * more->fields);
  return fr_value_new (self->setting, (FrEntry *) entries->data, self->rows + more->rows, error);
}

FrValue *
fr_value_scale (const FrValue *self, double factor)
{
  FrValue *scaled = value_alloc (self->setting, self->rows);
  for (guint i = 0; i < self->rows * self->fields; i++)
    {
      const FrEntry *entry = &self->entries[i];
      int power = isnan (entry->number) ? 0 : self->setting->fields[i % self->fields].flow_power;
      double number = entry->number * pow (factor, power);
      FrRecord *record = entry->record;

      /* A record with no known unit is taken to have the main record's. */
      if (record)
        record =
            fr_unit_find (record->unit) ? fr_record_ref (record) : fr_record_scale (record, factor, NULL);
      scaled->entries[i] = (FrEntry){ g_strdup (power ? FR_ASCII (number) : entry->text), number, record };
    }
  return scaled;
}

gboolean
fr_value_equal (const FrValue *self, const FrValue *other)
{
  if (self->setting != other->setting || self->rows != other->rows)
    return FALSE;
  for (guint i = 0; self != other && i < self->rows * self->fields; i++)
    if (g_strcmp0 (self->entries[i].text, other->entries[i].text) != 0
        || self->entries[i].record != other->entries[i].record)
      return FALSE;
  return TRUE;
}

const FrEntry *
fr_value_get (const FrValue *self, guint row, guint field)
{
  static const FrEntry empty = { .number = NAN };
  return row < self->rows && field < self->fields ? &self->entries[row * self->fields + field] : &empty;
}

double *
fr_value_column (const FrValue *self, guint field)
{
  double *column = g_new (double, self->rows);
  for (guint row = 0; row < self->rows; row++)
    column[row] = fr_value_number (self, row, field);
  return column;
}

char *
fr_value_describe_entry (const FrValue *self, guint row, guint field)
{
  const FrEntry *entry = fr_value_get (self, row, field);
  const FrField *declared = &self->setting->fields[field];

  if (entry->record)
    return g_strdup (fr_record_get_title (entry->record));
  if (!entry->text)
    return g_strdup ("");
  if (declared->type == FR_FIELD_FLAG)
    return g_strdup (entry->number != 0 ? _ ("yes") : _ ("no"));
  if (declared->type == FR_FIELD_NUMBER && !isnan (entry->number))
    return g_strdup (FR_DIGITS (entry->number, 10));
  FrChoice choice = find_choice (declared, entry->text);
  return g_strdup (choice.id ? _ (choice.label) : entry->text);
}

static char *
entry_to_text (const FrValue *self, guint row, guint field)
{
  const char *text = fr_value_get (self, row, field)->text;
  return g_strdup (text ? text : "");
}

static char *
join (const FrValue *self, char *(*format) (const FrValue *, guint, guint), const char *between_rows,
      const char *between_fields)
{
  GString *text = g_string_new (NULL);
  for (guint row = 0; row < self->rows; row++)
    {
      guint fields = self->fields;
      while (fields > 1 && !fr_value_get (self, row, fields - 1)->text)
        fields--;
      for (guint f = 0; f < fields; f++)
        {
          g_autofree char *entry = format (self, row, f);
          g_string_append_printf (text, "%s%s", f ? between_fields : row ? between_rows : "", entry);
        }
    }
  return g_string_free (text, FALSE);
}

char *
fr_value_to_text (const FrValue *self)
{
  if (self->rows == 0)
    return g_strdup (self->setting->fields[0].type == FR_FIELD_TEXT ? "" : self->setting->empty);
  return join (self, entry_to_text, ",", ":");
}

char *
fr_value_describe (const FrValue *self)
{
  if (self->rows == 0)
    return g_strdup (g_str_equal (self->setting->empty, "auto") ? _ ("automatic") : _ ("none"));
  return join (self, fr_value_describe_entry, "; ", " : ");
}
