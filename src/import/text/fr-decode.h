#pragma once

#include "fr-reading.h"

/* The text of a file as valid UTF-8, with no byte-order mark and no NUL, not even at its end.  It reads
 * UTF-8, UTF-16 and UTF-32; bytes that are none of these are Windows-1252.  UTF-8 is not copied. */
GBytes *fr_decode (FrReading *reading, GBytes *bytes, GError **error);

/* Appends bytes of Windows-1252 as UTF-8. */
void fr_append_windows_1252 (GString *text, const guint8 *bytes, gsize size);

/* Appends UTF-16; a broken pair becomes U+FFFD. */
void fr_append_utf16 (GString *text, const guint8 *bytes, gsize units, gboolean big_endian);
