#include "fr-project.h"

#include "fr-text.h"
#include "fr-unit.h"

#include <math.h>

struct FrProject
{
  FrRecord *record;
  GHashTable *values; /* FrSetting to FrValue */
};

static FrProject *
project_alloc (void)
{
  FrProject *self = g_new0 (FrProject, 1);
  self->values = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) fr_value_unref);
  return self;
}

static gpointer
parse_defaults (gpointer unused G_GNUC_UNUSED)
{
  FrProject *self = project_alloc ();
  for (const FrScope *const *scope = fr_scopes; *scope; scope++)
    for (const FrSetting *setting = (*scope)->settings; setting->name; setting++)
      {
        g_autoptr (GError) error = NULL;
        g_autoptr (FrValue) value = fr_value_parse (setting, setting->fallback, &error);
        g_assert_no_error (error);
        fr_project_set_value (self, value);
      }
  return self;
}

FrProject *
fr_project_new (void)
{
  static GOnce defaults = G_ONCE_INIT;
  return fr_project_copy (g_once (&defaults, parse_defaults, NULL));
}

FrProject *
fr_project_new_for_record (const FrRecord *record, GError **error)
{
  g_autoptr (FrProject) self = fr_project_new ();
  fr_project_set_record (self, record);
  for (guint i = 0; i < record->presets->len; i++)
    {
      const FrPreset *preset = &g_array_index (record->presets, FrPreset, i);
      g_autoptr (GError) cause = NULL;
      if (!fr_project_parse (self, preset->key, preset->text, &cause))
        {
          fr_fail (error, FR_ERROR_INPUT, "%s: %s",
                   record->source ? record->source : fr_record_get_title (record), cause->message);
          return NULL;
        }
    }
  return g_steal_pointer (&self);
}

static void
copy_value (gpointer setting G_GNUC_UNUSED, gpointer value, gpointer copy)
{
  fr_project_set_value (copy, value);
}

FrProject *
fr_project_copy (const FrProject *self)
{
  FrProject *copy = project_alloc ();
  fr_project_set_record (copy, self->record);
  g_hash_table_foreach (self->values, copy_value, copy);
  return copy;
}

void
fr_project_free (FrProject *self)
{
  if (!self)
    return;
  fr_record_unref (self->record);
  g_hash_table_unref (self->values);
  g_free (self);
}

const FrRecord *
fr_project_get_record (const FrProject *self)
{
  return self->record;
}

void
fr_project_set_record (FrProject *self, const FrRecord *record)
{
  FrRecord *old = self->record;
  self->record = record ? fr_record_ref (record) : NULL;
  fr_record_unref (old);
}

gboolean
fr_project_is_continuous (const FrProject *self)
{
  return self->record && self->record->kind != FR_RECORD_ANNUAL;
}

void
fr_project_set_unit (FrProject *self, const char *unit)
{
  g_return_if_fail (self->record);

  g_autoptr (FrRecord) record = fr_record_copy (self->record);
  g_free (record->unit);
  record->unit = unit && *unit ? fr_text_clean (fr_unit_id (unit)) : NULL;
  fr_project_set_record (self, record);
}

const FrValue *
fr_project_get_value (const FrProject *self, const FrSetting *setting)
{
  return g_hash_table_lookup (self->values, setting);
}

static const FrSetting *
require (const char *key)
{
  const FrSetting *setting = fr_setting_find (key);
  if (!setting)
    g_error ("There is no setting %s", key);
  return setting;
}

const FrValue *
fr_project_get (const FrProject *self, const char *key)
{
  return fr_project_get_value (self, require (key));
}

void
fr_project_set_value (FrProject *self, const FrValue *value)
{
  g_hash_table_insert (self->values, (gpointer) value->setting, fr_value_ref (value));
}

gboolean
fr_project_parse (FrProject *self, const char *key, const char *text, GError **error)
{
  g_autoptr (FrValue) value = fr_value_parse (require (key), text, error);
  if (value)
    fr_project_set_value (self, value);
  return value != NULL;
}

double
fr_project_get_number (const FrProject *self, const char *key)
{
  return fr_value_number (fr_project_get (self, key), 0, 0);
}

const char *
fr_project_get_text (const FrProject *self, const char *key)
{
  return fr_value_get (fr_project_get (self, key), 0, 0)->text;
}

gboolean
fr_project_get_flag (const FrProject *self, const char *key)
{
  return fr_project_get_number (self, key) == 1;
}

gboolean
fr_project_lists (const FrProject *self, const char *key, double number)
{
  const FrValue *value = fr_project_get (self, key);
  for (guint row = 0; row < value->rows; row++)
    if (fr_value_number (value, row, 0) == number)
      return TRUE;
  return FALSE;
}

gboolean
fr_project_equal_in (const FrProject *self, const FrProject *other, const FrScope *const *scopes)
{
  for (; *scopes; scopes++)
    for (const FrSetting *setting = (*scopes)->settings; setting->name; setting++)
      if (!fr_value_equal (fr_project_get_value (self, setting), fr_project_get_value (other, setting)))
        return FALSE;
  return self->record == other->record;
}

FrWaterYear
fr_project_get_water_year (const FrProject *self)
{
  FrWaterYear water_year = self->record ? self->record->water_year : FR_WATER_YEAR_DEFAULT;
  const char *month = fr_project_get_text (self, "record.year-start");
  if (month)
    water_year.month = (int) g_ascii_strtoll (month, NULL, 10);
  return water_year;
}

/* The last conversion is kept: a long series is slow to convert, and caches know a record by its address. */
static FrRecord *
convert (const FrRecord *record, double factor, const FrUnit *to)
{
  static GMutex mutex;
  static FrRecord *source, *converted;
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&mutex);

  if (source != record || !g_str_equal (converted->unit, to->id))
    {
      fr_record_unref (source);
      fr_record_unref (converted);
      source = fr_record_ref (record);
      converted = fr_record_scale (record, factor, to->id);
    }
  return fr_record_ref (converted);
}

FrProject *
fr_project_in_output_unit (const FrProject *self, GError **error)
{
  g_autoptr (FrProject) copy = fr_project_copy (self);
  const FrUnit *to = fr_unit_find (fr_project_get_text (self, "record.output-unit"));
  const FrUnit *from = fr_unit_find (self->record ? self->record->unit : "m3/s"); /* as a typed-in model is */

  if (!to || from == to)
    return g_steal_pointer (&copy);
  if (!from)
    {
      fr_fail (error, FR_ERROR_INPUT,
               _ ("Flows cannot be shown in %s, because the record's unit is not one that can be converted. "
                  "Set its unit (--unit) to m3/s, cfs, L/s or ML/day."),
               to->symbol);
      return NULL;
    }

  double factor = from->in_si / to->in_si;
  g_autoptr (FrRecord) record = self->record ? convert (self->record, factor, to) : NULL;
  fr_project_set_record (copy, record);

  GHashTableIter iter;
  gpointer value;
  g_hash_table_iter_init (&iter, copy->values);
  while (g_hash_table_iter_next (&iter, NULL, &value))
    g_hash_table_iter_replace (&iter, fr_value_scale (value, factor));
  return g_steal_pointer (&copy);
}
