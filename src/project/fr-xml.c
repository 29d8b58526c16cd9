#include "fr-xml.h"

#include "fr-error.h"
#include "fr-number.h"
#include "fr-text.h"

#include <libxml/parser.h>
#include <math.h>
#include <string.h>

void
fr_xml_open (GString *xml, guint depth, const char *name)
{
  g_string_append_printf (xml, "%*s<%s", 2 * (int) depth, "", name);
}

void
fr_xml_put (GString *xml, const char *attribute, const char *text)
{
  if (!text)
    return;
  g_autofree char *clean = fr_text_clean (text);
  g_string_append_printf (xml, " %s=\"", attribute);

  /* A parser would turn a bare tab or line end in an attribute into a blank. */
  for (const char *c = clean; *c; c++)
    if (strchr ("<>&\"\n\t", *c))
      g_string_append_printf (xml, "&#%d;", *c);
    else
      g_string_append_c (xml, *c);
  g_string_append_c (xml, '"');
}

void
fr_xml_put_number (GString *xml, const char *attribute, double number)
{
  fr_xml_put (xml, attribute, isnan (number) ? NULL : FR_ASCII (number));
}

void
fr_xml_end_empty (GString *xml)
{
  g_string_append (xml, "/>\n");
}

void
fr_xml_end_start (GString *xml)
{
  g_string_append (xml, ">\n");
}

void
fr_xml_close (GString *xml, guint depth, const char *name)
{
  g_string_append_printf (xml, "%*s</%s>\n", 2 * (int) depth, "", name);
}

static void
fail_at (FrXmlReader *self, long line, const char *cause)
{
  g_autofree char *clean = fr_text_clean (cause);
  if (!self->error)
    fr_fail (&self->error, FR_ERROR_INPUT, _ ("%s, line %ld: the project cannot be opened. %s"), self->path,
             line, g_strstrip (clean));
}

static void
refuse_doctype (void *data, const xmlChar *name G_GNUC_UNUSED, const xmlChar *public G_GNUC_UNUSED,
                const xmlChar *system G_GNUC_UNUSED)
{
  xmlParserCtxt *context = data;
  fail_at (context->_private, context->input->line, _ ("A project has no document type declaration."));
  xmlStopParser (context);
}

xmlDoc *
fr_xml_parse (FrXmlReader *self, GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  if (size == 0 || size > G_MAXINT)
    {
      fail_at (self, 1, size ? _ ("The file is too large.") : _ ("The file is empty."));
      return NULL;
    }

  xmlParserCtxt *context = xmlNewParserCtxt ();
  context->_private = self;
  context->sax->internalSubset = refuse_doctype;
  xmlDoc *document = xmlCtxtReadMemory (context, data, (int) size, NULL, "UTF-8",
                                        XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING
                                            | XML_PARSE_BIG_LINES | XML_PARSE_NOCDATA | XML_PARSE_IGNORE_ENC);
  if (!document || !xmlDocGetRootElement (document))
    {
      const xmlError *cause = xmlCtxtGetLastError (context);
      g_autofree char *message =
          g_strdup_printf (_ ("The file is damaged: %s"), cause && cause->message ? cause->message : "XML");
      fail_at (self, cause ? cause->line : 1, message);
    }
  xmlFreeParserCtxt (context);
  if (self->error)
    g_clear_pointer (&document, xmlFreeDoc);
  return document;
}

void
fr_xml_fail (FrXmlReader *self, const xmlNode *node, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  g_autofree char *cause = g_strdup_vprintf (format, args);
  va_end (args);
  fail_at (self, xmlGetLineNo (node), cause);
}

void
fr_xml_refuse_element (FrXmlReader *self, const xmlNode *node)
{
  fr_xml_fail (self, node, _ ("The element “%s” does not belong here."), (const char *) node->name);
}

void
fr_xml_refuse_attribute (FrXmlReader *self, const xmlNode *node, const char *attribute)
{
  fr_xml_fail (self, node, _ ("The “%s” of the element “%s” is missing or not valid."), attribute,
               (const char *) node->name);
}

gboolean
fr_xml_is (const xmlNode *node, const char *name)
{
  return g_str_equal (node->name, name);
}

const xmlNode *
fr_xml_next (FrXmlReader *self, const xmlNode *parent, const xmlNode *child)
{
  for (child = child ? child->next : parent->children; child && child->type != XML_ELEMENT_NODE;
       child = child->next)
    if (child->type == XML_TEXT_NODE && !xmlIsBlankNode (child))
      fr_xml_fail (self, child, _ ("The element “%s” holds stray text."), (const char *) parent->name);
  return self->error ? NULL : child;
}

const char *
fr_xml_get (const xmlNode *node, const char *attribute)
{
  const xmlAttr *found = xmlHasProp (node, BAD_CAST attribute);
  if (!found)
    return NULL;
  return found->children && found->children->content ? (const char *) found->children->content : "";
}

const char *
fr_xml_require (FrXmlReader *self, const xmlNode *node, const char *attribute)
{
  const char *text = fr_xml_get (node, attribute);
  if (!text)
    fr_xml_refuse_attribute (self, node, attribute);
  return text ? text : "";
}

double
fr_xml_require_number (FrXmlReader *self, const xmlNode *node, const char *attribute, double min, double max)
{
  double number;
  if (fr_number_from_ascii (fr_xml_require (self, node, attribute), &number) && number >= min
      && number <= max)
    return number;
  fr_xml_refuse_attribute (self, node, attribute);
  return min;
}

double
fr_xml_get_number (FrXmlReader *self, const xmlNode *node, const char *attribute, double min, double max,
                   double fallback)
{
  return fr_xml_get (node, attribute) ? fr_xml_require_number (self, node, attribute, min, max) : fallback;
}

gboolean
fr_xml_get_flag (FrXmlReader *self, const xmlNode *node, const char *attribute)
{
  const char *text = fr_xml_get (node, attribute);
  if (text && !g_str_equal (text, "yes"))
    fr_xml_refuse_attribute (self, node, attribute);
  return text != NULL;
}

gint64
fr_xml_require_time (FrXmlReader *self, const xmlNode *node, const char *attribute, FrPrecision *precision)
{
  gint64 time;
  if (fr_time_parse (fr_xml_require (self, node, attribute), &time, precision))
    return time;
  fr_xml_refuse_attribute (self, node, attribute);
  return 0;
}
