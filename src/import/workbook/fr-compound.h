/* Microsoft's compound file (MS-CFB), the container of an .xls workbook. */
#pragma once

#include <glib.h>

gboolean fr_compound_is (GBytes *bytes);

/* NULL if there is no stream of this name, or if the file is damaged. */
GBytes *fr_compound_get_stream (GBytes *bytes, const char *name);

static inline guint
fr_le16 (const guint8 *at)
{
  return at[0] | (guint) at[1] << 8;
}

static inline guint32
fr_le32 (const guint8 *at)
{
  return fr_le16 (at) | (guint32) fr_le16 (at + 2) << 16;
}
