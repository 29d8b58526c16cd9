#include "fr-reservoir-units.h"

#include <string.h>

#define ACRE_FOOT 1233.48183754752

const FrUnit fr_level_units[] = { { "m", "m", 1 }, { "ft", "ft", 0.3048 }, { NULL } };

static const char *const level_spellings[] = {
  "|m|metres|meters|metros|metri|masl|mamsl|mahd|maod|msnm|mslm|",
  "|ft|feet|foot|pies|",
};

const FrUnit fr_storage_units[] = {
  { "m3", "m³", 1 },
  { "1000m3", "10³ m³", 1e3 },
  { "hm3", "hm³", 1e6 },
  { "acre-ft", "acre-ft", ACRE_FOOT },
  { "1000acre-ft", "10³ acre-ft", 1e3 * ACRE_FOOT },
  { NULL },
};

static const char *const storage_spellings[] = {
  "|m3|mc|cubicmetres|cubicmeters|",
  "|1000m3|103m3|1e3m3|x1000m3|x103m3|thousandm3|dam3|ml|megalitres|",
  "|hm3|mm3|mmc|mcm|106m3|1e6m3|x106m3|millionm3|miom3|gl|gigalitres|",
  "|acft|acreft|acrefeet|acrefoot|acfeet|af|",
  "|1000acft|1000acreft|1000acrefeet|1000af|103acreft|thousandacrefeet|kaf|taf|",
};

/* Words that change the size of the unit beside them. */
static const char multipliers[] =
    "|k|x|m|mil|mio|mln|mill|million|millions|millones|milioni|thousand|thousands|"
    "miles|migliaia|hundred|billion|lakh|";

const FrUnit *
fr_unit_by_id (const FrUnit *units, const char *id)
{
  while (units->id && g_strcmp0 (units->id, id) != 0)
    units++;
  return units->id ? units : NULL;
}

char **
fr_header_words (const char *header)
{
  g_autofree char *plain = g_utf8_normalize (header, -1, G_NORMALIZE_NFKD);
  g_autoptr (GString) words = g_string_new (NULL);
  for (const char *c = plain ? plain : ""; *c; c = g_utf8_next_char (c))
    if (g_ascii_isalnum (*c))
      g_string_append_c (words, g_ascii_tolower (*c));
    else if (!g_unichar_ismark (g_utf8_get_char (c)) && words->len && words->str[words->len - 1] != ' ')
      g_string_append_c (words, ' ');
  return g_strsplit (g_strchomp (words->str), " ", 0);
}

static gboolean
is_listed (const char *list, const char *word)
{
  g_autofree char *key = g_strconcat ("|", word, "|", NULL);
  return strstr (list, key) != NULL;
}

const FrUnit *
fr_level_unit_in_header (const char *header)
{
  g_auto (GStrv) words = fr_header_words (header);
  for (char **word = words; *word; word++)
    for (gsize i = 0; i < G_N_ELEMENTS (level_spellings); i++)
      if (is_listed (level_spellings[i], *word) && g_strcmp0 (word[1], "3") != 0
          && !fr_storage_unit_in_header (header))
        return &fr_level_units[i];
  return NULL;
}

static const FrUnit *
find_storage_unit (const char *text)
{
  for (gsize i = 0; i < G_N_ELEMENTS (storage_spellings); i++)
    if (is_listed (storage_spellings[i], text))
      return &fr_storage_units[i];
  return NULL;
}

/* The unit is the longest run of last words that spells one, provided that no multiplier comes before. */
static const FrUnit *
find_at_end (const char *header, const FrUnit *(*find) (const char *text))
{
  g_auto (GStrv) words = fr_header_words (header);
  for (char **word = words; *word; word++)
    {
      g_autofree char *rest = g_strjoinv ("", word);
      const FrUnit *unit = find (rest);
      if (unit || g_ascii_isdigit (**word) || is_listed (multipliers, *word)
          || ((*word)[0] == 'x' && g_ascii_isdigit ((*word)[1])))
        return unit;
    }
  return NULL;
}

const FrUnit *
fr_storage_unit_in_header (const char *header)
{
  return find_at_end (header, find_storage_unit);
}

const FrUnit *
fr_outflow_unit_in_header (const char *header)
{
  return find_at_end (header, fr_unit_find);
}
