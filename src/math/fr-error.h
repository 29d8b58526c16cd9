/* The one error domain.  Messages are translated sentences that a consultant can act on. */
#pragma once

#include "fr-config.h"

#include <glib.h>
#include <glib/gi18n.h>

#define FR_ERROR (fr_error_quark ())

typedef enum
{
  FR_ERROR_INPUT,     /* a file or a record is bad */
  FR_ERROR_AMBIGUOUS, /* a file can be read in several ways, and the user must choose */
  FR_ERROR_SETTING,   /* a setting is malformed or out of range: a wrong call */
  FR_ERROR_MISSING,   /* an analysis lacks one of its inputs */
  FR_ERROR_FIT,       /* an analysis cannot be done on this record */
  FR_ERROR_OUTPUT,    /* something cannot be written */
  FR_ERROR_CANCELLED,
} FrError;

GQuark fr_error_quark (void);

/* Sets `error` and returns FALSE, so that a check reads `return fr_fail (error, ...)`. */
gboolean fr_fail (GError **error, FrError code, const char *format, ...) G_GNUC_PRINTF (3, 4);
