/* XML as a stream of elements, by their local names.  It uses no network, and refuses a document type, and
 * with it every entity. */
#pragma once

#include "fr-reading.h"

typedef struct FrSax FrSax;

/* FALSE, with `error` set, stops the parse. */
typedef gboolean (*FrSaxFunc) (FrSax *sax, const char *name, gpointer data, GError **error);

/* Either function may be NULL.  With `decoded`, the text is UTF-8 whatever it declares, and a fault is blamed
 * on its line. */
FrSax *fr_sax_new (FrSaxFunc start, FrSaxFunc end, gpointer data, FrReading *reading, gboolean decoded);
void fr_sax_free (FrSax *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrSax, fr_sax_free)

gboolean fr_sax_feed (FrSax *self, const char *text, gsize size, gboolean last, GError **error);

/* In a start function.  NULL if there is none; otherwise it lasts until the next call. */
const char *fr_sax_get_attribute (FrSax *self, const char *name);

/* The text since the last tag. */
const char *fr_sax_get_text (const FrSax *self);

guint fr_sax_get_line (const FrSax *self);
