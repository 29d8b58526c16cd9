/* What the user must know about a result that was nevertheless computed. */
#pragma once

#include <glib.h>

typedef struct
{
  char *code; /* stable, untranslated, in snake_case: scripts rely on it */
  char *message;
} FrWarning;

typedef GPtrArray FrWarnings; /* of FrWarning */
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrWarnings, g_ptr_array_unref)

FrWarnings *fr_warnings_new (void);

/* Adds a warning unless the same one is there.  `self` may be NULL, as it is inside a simulation. */
void fr_warn (FrWarnings *self, const char *code, const char *format, ...) G_GNUC_PRINTF (3, 4);

void fr_warnings_extend (FrWarnings *self, const FrWarnings *other);
gboolean fr_warnings_has (const FrWarnings *self, const char *code);
