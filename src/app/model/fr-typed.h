/* Values as people type them: in the locale's decimal sign, and with every digit that they have. */
#pragma once

#include "fr-value.h"

/* With no grouping, so that a spreadsheet reads it too.  Empty for NaN. */
char *fr_typed_from_number (double number);

/* A choice gives its id, and a record nothing. */
char *fr_typed_from_entry (const FrField *field, const FrEntry *entry);
char *fr_typed_from_list (const FrValue *value);

/* Rows of entries that hold typed text or a record.  Rows that are wholly blank are left out. */
FrValue *fr_typed_to_value (const FrSetting *setting, const FrEntry *typed, guint rows, GError **error);
FrValue *fr_typed_to_list (const FrSetting *setting, const char *text, GError **error);

/* An array of FrEntry that owns their texts and records. */
GArray *fr_typed_array_new (void);
void fr_typed_array_add (GArray *self, const char *text, const FrRecord *record);

/* 1961-12-04 or 1961-12-04 08:45, with seconds if there are any.  `precision` may be NULL. */
char *fr_typed_from_time (gint64 time, FrPrecision precision);
gboolean fr_typed_to_time (const char *text, gint64 *time, FrPrecision *precision, GError **error);
