#pragma once

#include <glib.h>

/* A copy that is valid UTF-8 and holds no character that XML forbids.  NULL gives NULL. */
char *fr_text_clean (const char *text);

/* "a, b and c", in the reader's language. */
char *fr_text_join (const GPtrArray *items);

/* Adds a sentence to a paragraph. */
void fr_text_append (GString *paragraph, const char *format, ...) G_GNUC_PRINTF (2, 3);
