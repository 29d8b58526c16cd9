/* What the terse headings of tables mean. */
#pragma once

/* A sentence on the column with this key; NULL if its heading says enough. */
const char *fr_glossary_explain (const char *key);
