/* Units of flow.  A record's unit is the id of one of these, or a free label such as "mm/day". */
#pragma once

#include <glib.h>

typedef struct
{
  const char *id;     /* in ASCII, for flags and JSON */
  const char *symbol; /* for people */
  double in_si;       /* m³/s */
} FrUnit;

extern const FrUnit fr_flow_units[]; /* ends with a NULL id */

/* The unit that the whole of `text` spells, in any usual way; NULL if none, or if `text` is NULL. */
const FrUnit *fr_unit_find (const char *text);

/* The id if `text` spells a unit, otherwise `text`. */
const char *fr_unit_id (const char *text);

/* The symbol if `text` spells a unit, otherwise `text`. */
const char *fr_unit_symbol (const char *text);
