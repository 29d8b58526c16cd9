#include "fr-zip.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

#define MOST_PARTS 10000
#define PIECE 65536

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Archive, archive_read_free)

gboolean
fr_zip_is (GBytes *bytes)
{
  return g_bytes_get_size (bytes) > 4 && memcmp (g_bytes_get_data (bytes, NULL), "PK\3\4", 4) == 0;
}

/* NULL if there is no such part. */
static Archive *
open_part (GBytes *bytes, const char *part, gint64 *size)
{
  g_autoptr (Archive) archive = archive_read_new ();
  struct archive_entry *entry;
  archive_read_support_format_zip_seekable (archive);
  if (archive_read_open_memory (archive, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes))
      != ARCHIVE_OK)
    return NULL;

  for (int i = 0; i < MOST_PARTS; i++)
    {
      int status = archive_read_next_header (archive, &entry);
      if (status != ARCHIVE_OK && status != ARCHIVE_WARN)
        break;
      if (archive_entry_pathname (entry) && g_ascii_strcasecmp (archive_entry_pathname (entry), part) == 0)
        {
          *size = archive_entry_size (entry);
          return g_steal_pointer (&archive);
        }
    }
  return NULL;
}

gboolean
fr_zip_has (GBytes *bytes, const char *part)
{
  gint64 size;
  g_autoptr (Archive) archive = fr_zip_is (bytes) ? open_part (bytes, part, &size) : NULL;
  return archive != NULL;
}

gboolean
fr_zip_parse (GBytes *bytes, const char *part, gboolean optional, FrBook *workbook, FrSaxFunc start,
              FrSaxFunc end, gpointer data, GError **error)
{
  gint64 declared;
  g_autoptr (Archive) archive = open_part (bytes, part, &declared);
  if (!archive)
    return optional || fr_book_fail (workbook, error);
  if (declared > (gint64) (FR_MOST_UNPACKED - workbook->unpacked))
    return fr_book_refuse_size (workbook, error);

  g_autoptr (FrSax) sax = fr_sax_new (start, end, data, workbook->reading, FALSE);
  g_autofree char *piece = g_malloc (PIECE);
  for (la_ssize_t size = 1; size > 0;)
    {
      size = archive_read_data (archive, piece, PIECE);
      if (size < 0)
        return fr_book_fail (workbook, error);
      workbook->unpacked += (gsize) size;
      if (workbook->unpacked > FR_MOST_UNPACKED)
        return fr_book_refuse_size (workbook, error);
      if (!fr_sax_feed (sax, piece, (gsize) size, size == 0, error))
        return FALSE;
    }
  return TRUE;
}
