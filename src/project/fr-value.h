/* The checked value of a setting.  Immutable and reference-counted. */
#pragma once

#include "fr-record.h"
#include "fr-setting.h"

typedef struct
{
  /* In ASCII for all but text: a number's digits, a choice's id, "yes" or "no".  NULL if empty, or a record.
   */
  char *text;
  double number; /* NaN if it is not one; a flag is 0 or 1 */
  FrRecord *record;
} FrEntry;

struct FrValue
{
  const FrSetting *setting;
  guint rows, fields;
  FrEntry *entries; /* by rows */
};

/* From what a flag would be given.  NULL, "" and the setting's word for it mean no row.  Fails with
 * FR_ERROR_SETTING, or as the importer does if a record's file is bad. */
FrValue *fr_value_parse (const FrSetting *setting, const char *text, GError **error);

/* From `rows` rows of entries, which it copies.  Each is read from its record, or else its text, or else its
 * number, which is NaN to leave it empty. */
FrValue *fr_value_new (const FrSetting *setting, const FrEntry *entries, guint rows, GError **error);

/* The rows of `self`, then those of `more`. */
FrValue *fr_value_append (const FrValue *self, const FrValue *more, GError **error);

/* The same value for a record whose flows are multiplied by `factor`. */
FrValue *fr_value_scale (const FrValue *self, double factor);

FrValue *fr_value_ref (const FrValue *self);
void fr_value_unref (FrValue *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrValue, fr_value_unref)

gboolean fr_value_equal (const FrValue *self, const FrValue *other);

/* An empty entry past the last row. */
const FrEntry *fr_value_get (const FrValue *self, guint row, guint field);

static inline double
fr_value_number (const FrValue *self, guint row, guint field)
{
  return fr_value_get (self, row, field)->number;
}

/* One field of every row, in a new array. */
double *fr_value_column (const FrValue *self, guint field);

/* What fr_value_parse reads back, unless it holds records, or text in several fields. */
char *fr_value_to_text (const FrValue *self);

/* For people: translated, and with the locale's decimal sign. */
char *fr_value_describe (const FrValue *self);
char *fr_value_describe_entry (const FrValue *self, guint row, guint field);
