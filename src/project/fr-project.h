/* A record and every setting.  A project is a value: an edit changes a copy, which is cheap, so undo is a
 * list, and a worker thread owns its own. */
#pragma once

#include "fr-value.h"

/* With no record, and every setting at its default. */
FrProject *fr_project_new (void);
FrProject *fr_project_copy (const FrProject *self);
void fr_project_free (FrProject *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrProject, fr_project_free)

/* A project of an imported record, with the settings that its source asks for. */
FrProject *fr_project_new_for_record (const FrRecord *record, GError **error);

/* NULL if there is none. */
const FrRecord *fr_project_get_record (const FrProject *self);
void fr_project_set_record (FrProject *self, const FrRecord *record);

/* Whether its record is a series or a list of peaks, and so holds more than each year's largest flood. */
gboolean fr_project_is_continuous (const FrProject *self);

/* Names the unit that the record's flows are in, without changing them; NULL if it is not known. */
void fr_project_set_unit (FrProject *self, const char *unit);

/* Settings are known by their key, "scope.name", which must exist. */
const FrValue *fr_project_get (const FrProject *self, const char *key);
const FrValue *fr_project_get_value (const FrProject *self, const FrSetting *setting);
void fr_project_set_value (FrProject *self, const FrValue *value);

/* Sets a setting as fr_value_parse reads it. */
gboolean fr_project_parse (FrProject *self, const char *key, const char *text, GError **error);

/* The first entry of a setting: NaN or NULL if it has no row. */
double fr_project_get_number (const FrProject *self, const char *key);
const char *fr_project_get_text (const FrProject *self, const char *key);
gboolean fr_project_get_flag (const FrProject *self, const char *key);

/* Whether a list or table has a row whose first field is `number`. */
gboolean fr_project_lists (const FrProject *self, const char *key, double number);

/* Whether both have the same record, and the same settings in `scopes`, which end with NULL. */
gboolean fr_project_equal_in (const FrProject *self, const FrProject *other, const FrScope *const *scopes);

/* The record's water year, with the month that the user has set. */
FrWaterYear fr_project_get_water_year (const FrProject *self);

/* A copy in which the record, and every flow among the settings, is in the unit chosen for results. */
FrProject *fr_project_in_output_unit (const FrProject *self, GError **error);
