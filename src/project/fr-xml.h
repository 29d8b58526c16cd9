/* Reading and writing the elements of a project file. */
#pragma once

#include "fr-time.h"

#include <libxml/tree.h>

/* Writing.  An attribute whose text is NULL, or whose number is NaN, is left out. */
void fr_xml_open (GString *xml, guint depth, const char *name);
void fr_xml_put (GString *xml, const char *attribute, const char *text);
void fr_xml_put_number (GString *xml, const char *attribute, double number);
void fr_xml_end_empty (GString *xml);
void fr_xml_end_start (GString *xml);
void fr_xml_close (GString *xml, guint depth, const char *name);

/* Reading.  The first fault is kept in `error`, with its line; after it the getters return what is safe. */
typedef struct
{
  const char *path;
  GError *error;
} FrXmlReader;

/* With no network, and no document type, hence no entities. */
xmlDoc *fr_xml_parse (FrXmlReader *self, GBytes *bytes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (xmlDoc, xmlFreeDoc)

void fr_xml_fail (FrXmlReader *self, const xmlNode *node, const char *format, ...) G_GNUC_PRINTF (3, 4);
void fr_xml_refuse_element (FrXmlReader *self, const xmlNode *node);
void fr_xml_refuse_attribute (FrXmlReader *self, const xmlNode *node, const char *attribute);

gboolean fr_xml_is (const xmlNode *node, const char *name);

/* The child element after `child`, or the first if that is NULL; NULL at the end, or after a fault. */
const xmlNode *fr_xml_next (FrXmlReader *self, const xmlNode *parent, const xmlNode *child);

/* NULL if it is absent. */
const char *fr_xml_get (const xmlNode *node, const char *attribute);
const char *fr_xml_require (FrXmlReader *self, const xmlNode *node, const char *attribute);

/* `fallback` if it is absent. */
double fr_xml_get_number (FrXmlReader *self, const xmlNode *node, const char *attribute, double min,
                          double max, double fallback);
double fr_xml_require_number (FrXmlReader *self, const xmlNode *node, const char *attribute, double min,
                              double max);
gboolean fr_xml_get_flag (FrXmlReader *self, const xmlNode *node, const char *attribute);
gint64 fr_xml_require_time (FrXmlReader *self, const xmlNode *node, const char *attribute,
                            FrPrecision *precision);
