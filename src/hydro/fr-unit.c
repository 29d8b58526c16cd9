#include "fr-unit.h"

#include <string.h>

const FrUnit fr_flow_units[] = {
  { "m3/s", "m³/s", 1 },
  { "cfs", "cfs", 0.028316846592 },
  { "L/s", "L/s", 0.001 },
  { "ML/day", "ML/day", 1 / 86.4 },
  { NULL },
};

/* In the order of fr_flow_units, in lower case, without blanks and punctuation. */
static const char *const spellings[] = {
  ("|m3s|m3s1|m3sec|m3seg|m3pers|cms|cumec|cumecs|mcs|cubicmetrespersecond|cubicmeterspersecond|"
   "cubicmetrepersecond|cubicmeterpersecond|cums|cumsec|"),
  "|cfs|ft3s|ft3s1|ft3sec|cusec|cusecs|cuftsec|cubicfeetpersecond|",
  "|ls|ls1|lsec|lps|litrespersecond|literspersecond|",
  "|mlday|mld|mld1|mlperday|megalitresperday|",
};

const FrUnit *
fr_unit_find (const char *text)
{
  g_autofree char *plain = text ? g_utf8_normalize (text, -1, G_NORMALIZE_NFKD) : NULL;
  if (!plain)
    return NULL;

  g_autoptr (GString) key = g_string_new ("|");
  for (const char *c = plain; *c; c++)
    if (g_ascii_isalnum (*c))
      g_string_append_c (key, g_ascii_tolower (*c));
  g_string_append_c (key, '|');

  for (gsize i = 0; i < G_N_ELEMENTS (spellings); i++)
    if (strstr (spellings[i], key->str))
      return &fr_flow_units[i];
  return NULL;
}

const char *
fr_unit_id (const char *text)
{
  const FrUnit *unit = fr_unit_find (text);
  return unit ? unit->id : text;
}

const char *
fr_unit_symbol (const char *text)
{
  const FrUnit *unit = fr_unit_find (text);
  return unit ? unit->symbol : text;
}
