#include "fr-compound.h"

#include <string.h>

#define HEADER_SIZE 512
#define HEADER_TABLES 109 /* the sectors of the allocation table that the header itself lists */
#define ENTRY_SIZE 128
#define SMALL_STREAM 4096
#define SMALL_SECTOR 64
#define LAST_SECTOR 0xfffffffaU

/* Offsets in the header, and in an entry of the directory. */
enum
{
  SECTOR_SHIFT = 30,
  DIRECTORY = 48,
  SMALL_TABLE = 60,
  MORE_TABLES = 68,
  TABLES = 76,
  NAME_SIZE = 64,
  TYPE = 66,
  LEFT = 68,
  RIGHT = 72,
  CHILD = 76,
  FIRST_SECTOR = 116,
  STREAM_SIZE = 120,
};

typedef struct
{
  const guint8 *data;
  gsize size, sector;
} Sectors;

gboolean
fr_compound_is (GBytes *bytes)
{
  return g_bytes_get_size (bytes) >= 8
         && memcmp (g_bytes_get_data (bytes, NULL), "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", 8) == 0;
}

/* The last sector may be short.  No chain is longer than the file, unless it loops. */
static gboolean
append_sector (GByteArray *out, const Sectors *from, guint32 index)
{
  guint64 start = (guint64) index * from->sector;
  if (start >= from->size || out->len > from->size)
    return FALSE;
  g_byte_array_append (out, from->data + start, (guint) MIN (from->sector, from->size - start));
  return TRUE;
}

static GByteArray *
read_chain (const Sectors *from, const GByteArray *table, guint32 index)
{
  g_autoptr (GByteArray) out = g_byte_array_new ();
  for (; index <= LAST_SECTOR; index = fr_le32 (table->data + 4 * (gsize) index))
    if (index >= table->len / 4 || !append_sector (out, from, index))
      return NULL;
  return g_steal_pointer (&out);
}

static GByteArray *
read_table (const guint8 *header, const Sectors *sectors)
{
  g_autoptr (GByteArray) list = g_byte_array_append (g_byte_array_new (), header + TABLES, 4 * HEADER_TABLES);
  for (guint32 next = fr_le32 (header + MORE_TABLES); next <= LAST_SECTOR;)
    {
      guint before = list->len;
      if (!append_sector (list, sectors, next) || list->len - before < sectors->sector)
        return NULL;
      next = fr_le32 (list->data + list->len - 4);
      g_byte_array_set_size (list, list->len - 4);
    }

  g_autoptr (GByteArray) table = g_byte_array_new ();
  for (guint i = 0; i < list->len && fr_le32 (list->data + i) <= LAST_SECTOR; i += 4)
    if (!append_sector (table, sectors, fr_le32 (list->data + i)))
      return NULL;
  return g_steal_pointer (&table);
}

static gboolean
is_named (const guint8 *entry, const char *name)
{
  gsize length = strlen (name);
  if (entry[TYPE] != 2 || fr_le16 (entry + NAME_SIZE) != 2 * length + 2)
    return FALSE;
  for (gsize i = 0; i < length; i++)
    if (entry[2 * i + 1] || g_ascii_tolower ((char) entry[2 * i]) != g_ascii_tolower (name[i]))
      return FALSE;
  return TRUE;
}

/* Among the root's own children: a workbook embedded in this one has streams of the same names. */
static const guint8 *
find_entry (const GByteArray *directory, const char *name)
{
  guint count = directory->len / ENTRY_SIZE;
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (guint32));
  guint32 child = count ? fr_le32 (directory->data + CHILD) : G_MAXUINT32;
  g_array_append_val (queue, child);
  for (guint i = 0; i < MIN (queue->len, 2 * count + 1); i++)
    if (g_array_index (queue, guint32, i) < count)
      {
        const guint8 *entry = directory->data + (gsize) g_array_index (queue, guint32, i) * ENTRY_SIZE;
        guint32 siblings[] = { fr_le32 (entry + LEFT), fr_le32 (entry + RIGHT) };
        if (is_named (entry, name))
          return entry;
        g_array_append_vals (queue, siblings, 2);
      }
  return NULL;
}

GBytes *
fr_compound_get_stream (GBytes *bytes, const char *name)
{
  gsize size;
  const guint8 *header = g_bytes_get_data (bytes, &size);
  gsize sector = size >= HEADER_SIZE && fr_le16 (header + SECTOR_SHIFT) == 12 ? 4096 : HEADER_SIZE;
  if (size <= sector)
    return NULL;

  Sectors sectors = { header + sector, size - sector, sector };
  g_autoptr (GByteArray) table = read_table (header, &sectors);
  g_autoptr (GByteArray) directory =
      table ? read_chain (&sectors, table, fr_le32 (header + DIRECTORY)) : NULL;
  const guint8 *entry = directory ? find_entry (directory, name) : NULL;
  if (!entry)
    return NULL;

  guint32 length = fr_le32 (entry + STREAM_SIZE), first = fr_le32 (entry + FIRST_SECTOR);
  g_autoptr (GByteArray) stream = NULL;
  if (length >= SMALL_STREAM)
    stream = read_chain (&sectors, table, first);
  else
    {
      g_autoptr (GByteArray) small_table = read_chain (&sectors, table, fr_le32 (header + SMALL_TABLE));
      g_autoptr (GByteArray) store = read_chain (&sectors, table, fr_le32 (directory->data + FIRST_SECTOR));
      if (small_table && store)
        stream = read_chain (&(Sectors){ store->data, store->len, SMALL_SECTOR }, small_table, first);
    }
  if (!stream || stream->len < length || length == 0)
    return NULL;
  return g_byte_array_free_to_bytes (g_byte_array_set_size (g_steal_pointer (&stream), length));
}
