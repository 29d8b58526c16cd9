/* Workbooks made in memory from their XML parts. */
#pragma once

#include <archive.h>
#include <archive_entry.h>
#include <glib.h>
#include <string.h>

static const char *const fr_xlsx_parts[] = { "xl/workbook.xml",
                                             "xl/_rels/workbook.xml.rels",
                                             "xl/styles.xml",
                                             "xl/sharedStrings.xml",
                                             "xl/sheet.xml",
                                             "xl/other.xml",
                                             NULL };
static const char *const fr_ods_parts[] = { "content.xml", NULL };

/* It ends with the shorter of the two lists. */
static inline GBytes *
fr_test_zip (const char *const *names, const char *const *texts)
{
  size_t size = 4096, used = 0;
  for (guint i = 0; texts[i]; i++)
    size += strlen (texts[i]) + 512;
  char *buffer = g_malloc (size);

  struct archive *zip = archive_write_new ();
  archive_write_set_format_zip (zip);
  archive_write_zip_set_compression_store (zip);
  archive_write_set_bytes_per_block (zip, 0);
  archive_write_open_memory (zip, buffer, size, &used);
  for (; *names && *texts; names++, texts++)
    {
      struct archive_entry *entry = archive_entry_new ();
      archive_entry_set_pathname (entry, *names);
      archive_entry_set_filetype (entry, AE_IFREG);
      archive_entry_set_size (entry, (la_int64_t) strlen (*texts));
      archive_write_header (zip, entry);
      archive_write_data (zip, *texts, strlen (*texts));
      archive_entry_free (entry);
    }
  archive_write_free (zip);
  return g_bytes_new_take (buffer, used);
}
