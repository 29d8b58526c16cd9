/* The words around a field. */
#pragma once

#include "fr-project.h"

/* A field's label with its unit, which for a flow is that of the project's record. */
char *fr_field_format_label (const FrField *field, const char *label, const FrProject *project);

/* "Automatic" or "None", or NULL if the setting needs a value. */
const char *fr_setting_get_blank (const FrSetting *setting);
