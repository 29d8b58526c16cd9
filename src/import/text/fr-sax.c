#include "fr-sax.h"

#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <string.h>

#define PIECE 65536
#define DEEPEST 200

/* libxml2 gives five pointers for each attribute. */
enum
{
  NAME,
  VALUE = 3,
  VALUE_END,
  STRIDE
};

struct FrSax
{
  xmlParserCtxtPtr parser;
  FrSaxFunc start, end;
  gpointer data;
  FrReading *reading;
  gboolean decoded;
  GString *text, *attribute;
  const xmlChar **attributes;
  int attribute_count, depth;
  gsize since_tag; /* bytes fed */
  GError *error;
};

static void
refuse (FrSax *self, const char *message)
{
  if (!self->error)
    fr_reading_fail (self->reading, self->decoded ? fr_sax_get_line (self) : 0, &self->error, "%s", message);
}

static void
call (FrSax *self, FrSaxFunc function, const xmlChar *name)
{
  if (function && !self->error)
    function (self, (const char *) name, self->data, &self->error);
  g_string_truncate (self->text, 0);
  self->attribute_count = 0;
  self->since_tag = 0;
}

static void
on_start (void *data, const xmlChar *name, const xmlChar *prefix G_GNUC_UNUSED,
          const xmlChar *uri G_GNUC_UNUSED, int namespace_count G_GNUC_UNUSED,
          const xmlChar **namespaces G_GNUC_UNUSED, int attribute_count, int defaulted G_GNUC_UNUSED,
          const xmlChar **attributes)
{
  FrSax *self = data;
  self->attributes = attributes;
  self->attribute_count = attribute_count;
  if (++self->depth > DEEPEST)
    refuse (self, _ ("Its XML is nested too deeply."));
  call (self, self->start, name);
}

static void
on_end (void *data, const xmlChar *name, const xmlChar *prefix G_GNUC_UNUSED,
        const xmlChar *uri G_GNUC_UNUSED)
{
  FrSax *self = data;
  self->depth--;
  call (self, self->end, name);
}

static void
on_text (void *data, const xmlChar *text, int length)
{
  g_string_append_len (((FrSax *) data)->text, (const char *) text, length);
}

static void
on_document_type (void *data, const xmlChar *name G_GNUC_UNUSED, const xmlChar *public_id G_GNUC_UNUSED,
                  const xmlChar *system_id G_GNUC_UNUSED)
{
  FrSax *self = data;
  refuse (self, _ ("Its XML declares a document type, which is not accepted."));
  xmlStopParser (self->parser);
}

FrSax *
fr_sax_new (FrSaxFunc start, FrSaxFunc end, gpointer data, FrReading *reading, gboolean decoded)
{
  xmlSAXHandler handler = { .initialized = XML_SAX2_MAGIC,
                            .startElementNs = on_start,
                            .endElementNs = on_end,
                            .characters = on_text,
                            .ignorableWhitespace = on_text,
                            .cdataBlock = on_text,
                            .internalSubset = on_document_type };
  FrSax *self = g_new (FrSax, 1);
  *self = (FrSax){ NULL, start, end, data, reading, decoded, g_string_new (NULL), g_string_new (NULL) };
  xmlInitParser ();
  self->parser = xmlCreatePushParserCtxt (&handler, self, NULL, 0, NULL);
  xmlCtxtUseOptions (self->parser,
                     XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING | XML_PARSE_IGNORE_ENC);
  return self;
}

void
fr_sax_free (FrSax *self)
{
  xmlFreeDoc (self->parser->myDoc);
  xmlFreeParserCtxt (self->parser);
  g_string_free (self->text, TRUE);
  g_string_free (self->attribute, TRUE);
  g_clear_error (&self->error);
  g_free (self);
}

gboolean
fr_sax_feed (FrSax *self, const char *text, gsize size, gboolean last, GError **error)
{
  do
    {
      gsize piece = MIN (size, PIECE);
      size -= piece;
      self->since_tag += piece;
      xmlParseChunk (self->parser, text, (int) piece, last && size == 0);
      text += piece;
      if (!self->parser->wellFormed || self->parser->disableSAX)
        refuse (self, _ ("Its XML is damaged, or cut short."));
      if (self->since_tag > FR_LONGEST_LINE)
        refuse (self, _ ("A cell or a tag of its XML is longer than the limit of 1 MB."));
      if (!self->error)
        fr_job_check (self->reading->options.job, &self->error);
    }
  while (size > 0 && !self->error);

  if (!self->error)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&self->error));
  return FALSE;
}

const char *
fr_sax_get_attribute (FrSax *self, const char *name)
{
  for (int i = 0; i < self->attribute_count; i++)
    {
      const char *const *attribute = (const char *const *) self->attributes + (gsize) STRIDE * i;
      if (!g_str_equal (attribute[NAME], name))
        continue;
      g_string_append_len (g_string_truncate (self->attribute, 0), attribute[VALUE],
                           attribute[VALUE_END] - attribute[VALUE]);
      g_string_replace (self->attribute, "&#38;", "&", 0); /* as libxml2 leaves it */
      return self->attribute->str;
    }
  return NULL;
}

const char *
fr_sax_get_text (const FrSax *self)
{
  return self->text->str;
}

guint
fr_sax_get_line (const FrSax *self)
{
  return (guint) MAX (0, xmlSAX2GetLineNumber (self->parser));
}
