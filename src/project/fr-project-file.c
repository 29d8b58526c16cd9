#include "fr-project-file.h"

#include "fr-file.h"
#include "fr-record-xml.h"

#include <glib/gstdio.h>
#include <math.h>
#include <string.h>

/* Whether one attribute can hold the value, as a flag would. */
static gboolean
is_plain (const FrSetting *setting)
{
  for (guint f = 0; f < fr_setting_count_fields (setting); f++)
    if (setting->fields[f].type >= FR_FIELD_TEXT || setting->fields[f].optional)
      return FALSE;
  return setting->shape != FR_SHAPE_TABLE;
}

static void
write_row (const FrValue *value, guint row, GString *xml)
{
  fr_xml_open (xml, 3, "row");
  g_string_append_c (xml, '>');
  for (guint f = 0; f < value->fields; f++)
    {
      const FrEntry *entry = fr_value_get (value, row, f);
      if (entry->record)
        {
          g_string_append_c (xml, '\n');
          fr_record_write_xml (entry->record, xml, 4);
          continue;
        }
      fr_xml_open (xml, 0, "cell");
      fr_xml_put (xml, "value", entry->text);
      g_string_append (xml, "/>");
    }
  fr_xml_close (xml, 0, "row");
}

static void
write_setting (const FrValue *value, GString *xml)
{
  fr_xml_open (xml, 2, "setting");
  fr_xml_put (xml, "name", value->setting->name);
  if (value->rows == 0 || is_plain (value->setting))
    {
      g_autofree char *text = fr_value_to_text (value);
      fr_xml_put (xml, "value", text);
      fr_xml_end_empty (xml);
      return;
    }
  fr_xml_end_start (xml);
  for (guint row = 0; row < value->rows; row++)
    write_row (value, row, xml);
  fr_xml_close (xml, 2, "setting");
}

GBytes *
fr_project_to_bytes (const FrProject *self)
{
  GString *xml = g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

  fr_xml_open (xml, 0, "freshet");
  fr_xml_put_number (xml, "format", FR_PROJECT_FORMAT);
  fr_xml_end_start (xml);
  if (fr_project_get_record (self))
    fr_record_write_xml (fr_project_get_record (self), xml, 1);
  for (const FrScope *const *scope = fr_scopes; *scope; scope++)
    {
      fr_xml_open (xml, 1, "settings");
      fr_xml_put (xml, "scope", (*scope)->id);
      fr_xml_end_start (xml);
      for (const FrSetting *setting = (*scope)->settings; setting->name; setting++)
        write_setting (fr_project_get_value (self, setting), xml);
      fr_xml_close (xml, 1, "settings");
    }
  fr_xml_close (xml, 0, "freshet");
  return g_string_free_to_bytes (xml);
}

static void
entry_clear (gpointer entry)
{
  fr_record_unref (((FrEntry *) entry)->record);
}

/* Adds to `entries` one for each field.  A record is never named by a path, so that opening a project reads
 * no other file. */
static void
read_row (FrXmlReader *reader, const xmlNode *row, const FrSetting *setting, GArray *entries)
{
  guint fields = fr_setting_count_fields (setting), f = 0;
  for (const xmlNode *cell = NULL; (cell = fr_xml_next (reader, row, cell)); f++)
    {
      FrEntry entry = { .number = NAN };
      gboolean holds_record = f < fields && setting->fields[f].type == FR_FIELD_RECORD;
      if (holds_record && fr_xml_is (cell, "record"))
        entry.record = fr_record_read_xml (reader, cell);
      else if (f < fields && fr_xml_is (cell, "cell") && !(holds_record && fr_xml_get (cell, "value")))
        entry.text = (char *) fr_xml_get (cell, "value");
      else
        fr_xml_refuse_element (reader, cell);
      g_array_append_val (entries, entry);
    }
  for (; f < fields; f++)
    g_array_append_vals (entries, &(FrEntry){ .number = NAN }, 1);
}

static FrValue *
read_value (FrXmlReader *reader, const xmlNode *node, const FrSetting *setting, GError **error)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (FrEntry));
  const char *text = fr_xml_get (node, "value");
  guint rows = 0;

  g_array_set_clear_func (entries, entry_clear);
  for (const xmlNode *row = NULL; (row = fr_xml_next (reader, node, row)); rows++)
    if (fr_xml_is (row, "row") && !text)
      read_row (reader, row, setting, entries);
    else
      fr_xml_refuse_element (reader, row);

  if (text && *text && !is_plain (setting) && g_strcmp0 (text, setting->empty) != 0)
    fr_xml_refuse_attribute (reader, node, "value");
  if (reader->error)
    return NULL;
  return text && is_plain (setting) ? fr_value_parse (setting, text, error)
                                    : fr_value_new (setting, (FrEntry *) entries->data, rows, error);
}

static void
read_settings (FrProject *self, FrXmlReader *reader, const xmlNode *scope)
{
  for (const xmlNode *node = NULL; (node = fr_xml_next (reader, scope, node));)
    {
      if (!fr_xml_is (node, "setting"))
        fr_xml_refuse_element (reader, node);
      g_autofree char *key = g_strconcat (fr_xml_require (reader, scope, "scope"), ".",
                                          fr_xml_require (reader, node, "name"), NULL);
      const FrSetting *setting = fr_setting_find (key);
      if (!setting)
        {
          fr_xml_fail (reader, node,
                       _ ("This release has no setting “%s”. A newer Freshet may have saved the file."), key);
          return;
        }

      g_autoptr (GError) cause = NULL;
      g_autoptr (FrValue) value = read_value (reader, node, setting, &cause);
      if (value)
        fr_project_set_value (self, value);
      else if (cause)
        fr_xml_fail (reader, node, "%s", cause->message);
    }
}

static void
read_root (FrProject *self, FrXmlReader *reader, const xmlNode *root)
{
  if (!fr_xml_is (root, "freshet"))
    fr_xml_fail (reader, root, _ ("The file is not a Freshet project."));
  double format = fr_xml_require_number (reader, root, "format", 1, G_MAXINT);
  if (format > FR_PROJECT_FORMAT)
    fr_xml_fail (reader, root,
                 _ ("It has format %s, from a newer Freshet, and this release reads formats up to %d."),
                 fr_xml_get (root, "format"), FR_PROJECT_FORMAT);

  for (const xmlNode *node = NULL; (node = fr_xml_next (reader, root, node));)
    if (fr_xml_is (node, "record") && !fr_project_get_record (self))
      {
        g_autoptr (FrRecord) record = fr_record_read_xml (reader, node);
        fr_project_set_record (self, record);
      }
    else if (fr_xml_is (node, "settings"))
      read_settings (self, reader, node);
    else
      fr_xml_refuse_element (reader, node);
}

FrProject *
fr_project_from_bytes (GBytes *bytes, const char *path, GError **error)
{
  g_autofree char *name = g_filename_display_name (path);
  FrXmlReader reader = { name };
  g_autoptr (FrProject) self = fr_project_new ();
  g_autoptr (xmlDoc) document = fr_xml_parse (&reader, bytes);

  if (document)
    read_root (self, &reader, xmlDocGetRootElement (document));
  if (!reader.error)
    return g_steal_pointer (&self);
  g_propagate_error (error, reader.error);
  return NULL;
}

gboolean
fr_project_is_file (const char *path)
{
  g_autofree char *lower = g_ascii_strdown (path, -1);
  if (g_str_has_suffix (lower, ".freshet"))
    return TRUE;

  /* Peeking at a pipe would consume it. */
  char head[512] = { 0 };
  FILE *file = g_file_test (path, G_FILE_TEST_IS_REGULAR) ? g_fopen (path, "rb") : NULL;
  if (!file)
    return FALSE;
  gsize size = fread (head, 1, sizeof head - 1, file);
  fclose (file);
  return size > 0 && strstr (head, "<freshet ") != NULL;
}

FrProject *
fr_project_load (const char *path, GError **error)
{
  g_autoptr (GError) cause = NULL;
  char *data;
  gsize size;

  if (!g_file_get_contents (path, &data, &size, &cause))
    {
      fr_fail (error, FR_ERROR_INPUT, "%s", cause->message);
      return NULL;
    }
  g_autoptr (GBytes) bytes = g_bytes_new_take (data, size);
  return fr_project_from_bytes (bytes, path, error);
}

gboolean
fr_project_save (const FrProject *self, const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = fr_project_to_bytes (self);
  return fr_file_write (path, bytes, error);
}
