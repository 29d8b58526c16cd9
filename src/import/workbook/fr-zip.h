/* The XML parts of a zipped workbook. */
#pragma once

#include "fr-book.h"
#include "fr-sax.h"

gboolean fr_zip_is (GBytes *bytes);
gboolean fr_zip_has (GBytes *bytes, const char *part);

/* Parses a part as it is unpacked.  It is no error if an `optional` one is absent. */
gboolean fr_zip_parse (GBytes *bytes, const char *part, gboolean optional, FrBook *workbook, FrSaxFunc start,
                       FrSaxFunc end, gpointer data, GError **error);
