/* The report as a Word file: a zip archive of XML parts and pictures. */
#include "fr-docx.h"

#include "fr-figure-export.h"
#include "fr-report-private.h"

#include <archive.h>
#include <archive_entry.h>

#define RELATIONSHIP FR_OOXML "officeDocument/2006/relationships/"
#define RELATIONSHIPS FR_XML_HEAD "<Relationships xmlns='" FR_OOXML "package/2006/relationships'>"
#define TYPE "application/vnd.openxmlformats-"
#define ZIP_EPOCH 315619200 /* 2 January 1980, so that the same report gives the same file */

void
fr_docx_append (GString *xml, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  g_autofree char *text = g_markup_vprintf_escaped (format, args);
  va_end (args);
  g_string_append (xml, text);
}

/* The page numbers in the contents are those of the PDF until Word has updated them. */
static void
write_settings (const FrContent *content G_GNUC_UNUSED, GString *xml)
{
  g_string_append (xml, "<w:settings" FR_DOCX_NAMESPACES "><w:updateFields w:val='true'/><w:compat>"
                        "<w:compatSetting w:name='compatibilityMode' "
                        "w:uri='http://schemas.microsoft.com/office/word' w:val='15'/>"
                        "</w:compat></w:settings>");
}

static const struct
{
  const char *name;
  void (*write) (const FrContent *content, GString *xml);
} parts[] = {
  { "document", fr_docx_write_body },       { "styles", fr_docx_write_styles },
  { "numbering", fr_docx_write_numbering }, { "settings", write_settings },
  { "header", fr_docx_write_header },       { "footer", fr_docx_write_footer },
};

typedef struct
{
  struct archive *zip;
  gboolean failed;
} Package;

static la_ssize_t
append (struct archive *zip G_GNUC_UNUSED, void *array, const void *data, size_t length)
{
  g_byte_array_append (array, data, (guint) length);
  return (la_ssize_t) length;
}

static void
add_file (Package *self, const char *name, gconstpointer data, gsize size)
{
  struct archive_entry *entry = archive_entry_new ();
  archive_entry_set_pathname (entry, name);
  archive_entry_set_filetype (entry, AE_IFREG);
  archive_entry_set_perm (entry, 0644);
  archive_entry_set_mtime (entry, ZIP_EPOCH, 0);
  archive_entry_set_size (entry, (la_int64_t) size);
  self->failed = self->failed || archive_write_header (self->zip, entry) != ARCHIVE_OK
                 || archive_write_data (self->zip, data, size) != (la_ssize_t) size;
  archive_entry_free (entry);
}

/* Takes `xml`. */
static void
add_xml (Package *self, const char *name, GString *xml)
{
  add_file (self, name, xml->str, xml->len);
  g_string_free (xml, TRUE);
}

static void
add_manifest (Package *self, const FrContent *content)
{
  GString *types =
      g_string_new (FR_XML_HEAD "<Types xmlns='" FR_OOXML "package/2006/content-types'>"
                                "<Default Extension='rels' ContentType='" TYPE "package.relationships+xml'/>"
                                "<Default Extension='xml' ContentType='application/xml'/><Default "
                                "Extension='png' ContentType='image/png'/>"
                                "<Override PartName='/docProps/core.xml' ContentType='" TYPE
                                "package.core-properties+xml'/>");
  for (gsize i = 0; i < G_N_ELEMENTS (parts); i++)
    fr_docx_append (types,
                    "<Override PartName='/word/%s.xml' ContentType='" TYPE
                    "officedocument.wordprocessingml.%s%s+xml'/>",
                    parts[i].name, parts[i].name, i == 0 ? ".main" : "");
  add_xml (self, "[Content_Types].xml", g_string_append (types, "</Types>"));

  add_xml (self, "_rels/.rels",
           g_string_new (RELATIONSHIPS
                         "<Relationship Id='document' Type='" RELATIONSHIP
                         "officeDocument' Target='word/document.xml'/>"
                         "<Relationship Id='core' Type='" FR_OOXML
                         "package/2006/relationships/metadata/core-properties' Target='docProps/core.xml'/>"
                         "</Relationships>"));

  GString *core = g_string_new (FR_XML_HEAD);
  fr_docx_append (core,
                  "<cp:coreProperties xmlns:cp='" FR_OOXML
                  "package/2006/metadata/core-properties' xmlns:dc='http://purl.org/dc/elements/1.1/'>"
                  "<dc:title>%s</dc:title><dc:creator>%s</dc:creator></cp:coreProperties>",
                  content->title, content->author ? content->author : "");
  add_xml (self, "docProps/core.xml", core);
}

static GBytes *
to_png (const FrBlock *block, GError **error)
{
  char *data;
  gsize size;
  if (block->drawing)
    return fr_drawing_to_bytes (block->drawing, FR_FIGURE_PNG, error);
  return gdk_pixbuf_save_to_buffer (block->image, &data, &size, "png", error, NULL)
             ? g_bytes_new_take (data, size)
             : NULL;
}

static gboolean
add_parts (Package *self, const FrContent *content, FrJob *job, GError **error)
{
  g_autoptr (GString) links = g_string_new (RELATIONSHIPS);
  for (gsize i = 0; i < G_N_ELEMENTS (parts); i++)
    {
      g_autofree char *name = g_strdup_printf ("word/%s.xml", parts[i].name);
      GString *xml = g_string_new (FR_XML_HEAD);
      parts[i].write (content, xml);
      add_xml (self, name, xml);
      if (i > 0)
        fr_docx_append (links, "<Relationship Id='%s' Type='" RELATIONSHIP "%s' Target='%s.xml'/>",
                        parts[i].name, parts[i].name, parts[i].name);
    }

  for (guint i = 0; i < content->blocks->len; i++)
    {
      const FrBlock *block = fr_content_get (content, i);
      if (!block->drawing && !block->image)
        continue;
      fr_job_report (job, (double) i / content->blocks->len);
      g_autoptr (GBytes) png = fr_job_check (job, error) ? to_png (block, error) : NULL;
      if (!png)
        return FALSE;
      g_autofree char *name = g_strdup_printf ("word/media/image%u.png", block->id);
      add_file (self, name, g_bytes_get_data (png, NULL), g_bytes_get_size (png));
      fr_docx_append (links,
                      "<Relationship Id='image%u' Type='" RELATIONSHIP "image' Target='media/image%u.png'/>",
                      block->id, block->id);
    }
  add_xml (self, "word/_rels/document.xml.rels",
           g_string_append (g_steal_pointer (&links), "</Relationships>"));
  return TRUE;
}

GBytes *
fr_report_write_docx (const FrReport *self, FrJob *job, GError **error)
{
  g_autoptr (GByteArray) file = g_byte_array_new ();
  Package package = { archive_write_new () };

  package.failed = archive_write_set_format_zip (package.zip) != ARCHIVE_OK
                   || archive_write_set_bytes_in_last_block (package.zip, 1) != ARCHIVE_OK
                   || archive_write_open (package.zip, file, NULL, append, NULL) != ARCHIVE_OK;
  add_manifest (&package, self->content);
  gboolean good = add_parts (&package, self->content, job, error);
  if (good && (package.failed || archive_write_close (package.zip) != ARCHIVE_OK))
    good = fr_fail (error, FR_ERROR_OUTPUT, _ ("The Word file cannot be made: %s"),
                    archive_error_string (package.zip));
  archive_write_free (package.zip);
  return good ? g_byte_array_free_to_bytes (g_steal_pointer (&file)) : NULL;
}
