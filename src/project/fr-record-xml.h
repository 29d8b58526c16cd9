/* The `record` element of a project file. */
#pragma once

#include "fr-record.h"
#include "fr-xml.h"

void fr_record_write_xml (const FrRecord *self, GString *xml, guint depth);

/* Always a record: the reader's error says whether it is whole. */
FrRecord *fr_record_read_xml (FrXmlReader *reader, const xmlNode *node);
