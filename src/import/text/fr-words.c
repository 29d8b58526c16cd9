#include "fr-words.h"

#include "fr-time.h"
#include "fr-unit.h"

#include <string.h>

#define LONGEST_TEXT 300

/* A word that ends in a star is a stem. */
static const struct
{
  FrMeaning meaning;
  const char *words;
} vocabulary[] = {
  { FR_MEANS_FLOW,
    "q qobs qd qm flow* discharg* streamflow* inflow* outflow* runoff abfluss* durchfluss* zufluss* debit* "
    "caudal* gasto* portat* vazao vazoes afvoer value* valor* valeur* wert" },
  { FR_MEANS_PEAK,
    "peak* max* qmax* qp qpeak am amax ams amf hq flood* pico* picco colmo pointe crue* piena cheia* "
    "scheitel* massim*" },
  { FR_MEANS_LEAST, "min minim* qmin nq lowest" },
  { FR_MEANS_YEAR, "year years yr yyyy wy wyear wateryear hydroyear jahr jahre abflussjahr annee* an ano "
                   "anos anio anno anni jaar" },
  { FR_MEANS_WATER_YEAR, "water wy wyear wateryear hydro* hidro* idro* abflussjahr" },
  { FR_MEANS_MONTH, "month mon mo mm mnth monat mois mes mese" },
  { FR_MEANS_DAY, "day days dd dy tag jour dia giorno" },
  { FR_MEANS_DAY_OF_YEAR, "doy julian jday yday" },
  { FR_MEANS_HOUR, "hour hours hr hrs hh stunde* heure* hora* ora ore" },
  { FR_MEANS_MINUTE, "min mins minut* mi" },
  { FR_MEANS_DATE, "date dates datetime timestamp dt datum fecha data zeitpunkt" },
  { FR_MEANS_TIME, "time tm t elapsed zeit uhrzeit temps tiempo tempo" },
  { FR_MEANS_ZONE, "tz timezone zone" },
  { FR_MEANS_CODE, "cd code codes qcode flag* qualif* qualit* qual sym symbol* remark* comment* note notes "
                   "status grade approval" },
  { FR_MEANS_UNIT, "unit units einheit unidad unidade unite unita uom" },
  { FR_MEANS_INDEX, "rank rang rango index idx indice order ordinate timestep step row unnamed serial" },
  { FR_MEANS_LEVEL,
    "stage level height ht gh wl elev* depth wasserstand hauteur niveau cote nivel altura cota "
    "livello altezza" },
  { FR_MEANS_STORAGE, "stor storage volum* vol" },
  { FR_MEANS_OTHER, "dura* rain* precip* prcp niederschlag* pluie* lluvia* pioggia chuva* temp temperat* "
                    "area lat latitude lon long longitude easting "
                    "northing prob* aep ari "
                    "return recurrence exceed* posit* plotting log ln decyear last count percent* pct param* "
                    "statistic threshold velocity evap* pet spec specific spezifisch*" },
};

static const char station_words[] =
    "station* site* gauge gage stn sta staid estacao estacion stazione posto pegel "
    "messstelle* location monitoring river catchment basin series id number";
static const char number_words[] = "id no nr num number numero nummer code cod codigo codice cd ref de usgs";
static const char name_words[] = "name nm nom nome nombre";
static const char peak_adjectives[] = "annu* anual* yearly inst* ist* moment* observed series de di al of";
static const char summary_words[] =
    "mean average avg median total sum max* min minim* sd std* stdev skew* count cv variance "
    "mittel* summe moyenne media promedio totale somma";

/* In lower case and without accents.  Capitals and digits start a new word: "PeakFlow2". */
static char **
split_words (const char *text, gboolean with_brackets)
{
  g_autofree char *cut = g_utf8_make_valid (text, (gssize) MIN (strlen (text), LONGEST_TEXT));
  g_autofree char *plain = g_utf8_normalize (cut, -1, G_NORMALIZE_NFKD);
  g_autoptr (GString) words = g_string_new (NULL);
  int depth = 0;
  char last = ' ';
  for (const char *c = plain; *c; c++)
    {
      depth = MAX (0, depth + (*c == '(' || *c == '[') - (*c == ')' || *c == ']'));
      if ((guchar) *c >= 0x80 || (depth && !with_brackets))
        continue;
      gboolean starts = !g_ascii_isalnum (last) || g_ascii_isdigit (*c) != g_ascii_isdigit (last)
                        || (g_ascii_islower (last) && g_ascii_isupper (*c));
      if (g_ascii_isalnum (*c))
        g_string_append_c (starts && words->len ? g_string_append_c (words, ' ') : words,
                           g_ascii_tolower (*c));
      last = *c;
    }
  return g_strsplit (words->str, " ", 0);
}

static gboolean
is_among (const char *word, const char *list)
{
  for (gsize length; *list; list += length + (list[length] == ' '))
    {
      length = strcspn (list, " ");
      gboolean stem = list[length - 1] == '*';
      if (*word == *list && strncmp (word, list, length - stem) == 0 && (stem || !word[length]))
        return TRUE;
    }
  return FALSE;
}

static gboolean
has_any (char **words, const char *list)
{
  for (; *words; words++)
    if (is_among (*words, list))
      return TRUE;
  return FALSE;
}

/* "Site no" heads stations, but "Site A" heads the flows of one. */
static FrMeaning
station_meaning (char **words)
{
  for (char **word = words; *word; word++)
    if (!is_among (*word, station_words) && !is_among (*word, number_words) && !is_among (*word, name_words))
      return 0;
  return has_any (words, name_words) ? FR_MEANS_NAME : has_any (words, station_words) ? FR_MEANS_STATION : 0;
}

FrMeaning
fr_words_meaning (const char *header)
{
  if (!*header)
    return 0;

  g_auto (GStrv) words = split_words (header, FALSE);
  g_autofree char *unit = fr_words_unit (header);
  FrMeaning meaning = station_meaning (words);
  if (meaning)
    return meaning;

  for (gsize i = 0; i < G_N_ELEMENTS (vocabulary); i++)
    if (has_any (words, vocabulary[i].words))
      meaning |= vocabulary[i].meaning;
  if (unit && (fr_unit_find (unit) || strstr (unit, "cfs")))
    meaning |= FR_MEANS_FLOW_UNIT | FR_MEANS_FLOW;
  else if (unit && is_among (unit, "m ft feet cm"))
    meaning |= FR_MEANS_LEVEL;
  if (!unit && g_str_has_prefix (header, "discharge_vol") && !has_any (words, "volume"))
    meaning &= ~FR_MEANS_STORAGE; /* the CAMELS data sets' name for a flow that is not per unit of area */
  if (words[0] && g_strv_length (words) <= 2 && is_among (words[0], summary_words))
    meaning |= FR_MEANS_SUMMARY;
  if (g_str_equal (header, "#") || (words[0] && !words[1] && is_among (words[0], "n no nr i")))
    meaning |= FR_MEANS_INDEX;
  if (meaning & FR_MEANS_DAY && meaning & FR_MEANS_YEAR)
    meaning |= FR_MEANS_DAY_OF_YEAR;
  return meaning;
}

gboolean
fr_words_name_peak_flow (const char *header)
{
  FrMeaning meaning = fr_words_meaning (header);
  g_auto (GStrv) words = split_words (header, FALSE);
  for (char **word = words; *word && !(meaning & FR_MEANS_FLOW); word++)
    if (!(fr_words_meaning (*word) & (FR_MEANS_PEAK | FR_MEANS_YEAR)) && !is_among (*word, peak_adjectives))
      return FALSE;
  return (meaning & FR_MEANS_PEAK) != 0;
}

static gboolean
is_multiplier (const char *word)
{
  g_autofree char *lower = g_ascii_strdown (word, -1);
  return is_among (
      lower, "1000* 100 1,000 000* 10^* 10³ 10e* 1e* x1* ×1* '000* thousand* hundred* million* mil miles k");
}

static gboolean
is_divisor (const char *word)
{
  return is_among (word, "/* per km* mi2 mi² ha sq*");
}

/* A unit of flow, of up to four words.  With a multiplier before it or a divisor after, it is another unit.
 */
static char *
find_flow_unit (const char *text)
{
  g_autofree char *copy = g_strdup (text);
  for (char *c = copy; *c; c++)
    if (*c == ',' && !(c > copy && g_ascii_isdigit (c[-1]) && g_ascii_isdigit (c[1])))
      *c = ' ';
  g_auto (GStrv) all = g_strsplit_set (copy, " _()[]{}:;=.\t", 0);
  g_autoptr (GPtrArray) kept = g_ptr_array_new ();
  for (char **word = all; *word; word++)
    if (**word)
      g_ptr_array_add (kept, *word);

  char **words = (char **) kept->pdata;
  for (guint first = 0; first < kept->len; first++)
    {
      g_autoptr (GString) span = g_string_new (NULL);
      for (guint last = first; last < MIN (first + 4, kept->len) && g_ascii_isalpha (*words[first]); last++)
        {
          g_string_append (span->len ? g_string_append_c (span, ' ') : span, words[last]);
          const FrUnit *unit = fr_unit_find (span->str);
          if (!unit)
            continue;

          guint start = first - (first > 1 && g_str_equal (words[first - 1], "of"));
          if (start > 0 && is_multiplier (words[start - 1]))
            return g_strconcat (words[start - 1], " ", span->str, NULL);
          guint next = last + 1;
          if (next + 1 < kept->len && (g_str_equal (words[next], "x") || g_str_equal (words[next], "×"))
              && is_multiplier (words[next + 1]))
            return g_strconcat (span->str, " × ", words[next + 1], NULL);
          if (next < kept->len && (is_divisor (words[next]) || is_multiplier (words[next])))
            return g_strjoin (" ", span->str, words[next], next + 1 < kept->len ? words[next + 1] : NULL,
                              NULL);
          return g_strdup (unit->id);
        }
    }
  return NULL;
}

static gboolean
is_other_unit (const char *text)
{
  g_auto (GStrv) words = split_words (text, TRUE);
  if (!words[0] || strlen (text) > 24 || has_any (words, "yyyy yy dd hh"))
    return FALSE;
  return has_any (words, "kcfs cfs mgd gpm")
         || (!words[1] && is_among (words[0], "mm cm m ft feet ml gl af acft"))
         || ((strchr (text, '/') || strpbrk (text, "3\xb3"))
             && has_any (words, "mm m l ft hm dam ml gl af acre in gal km"));
}

char *
fr_words_unit (const char *text)
{
  if (strlen (text) > LONGEST_TEXT)
    return NULL;

  char *unit = find_flow_unit (text);
  if (unit && fr_unit_find (unit))
    return unit;
  for (const char *open = text; (open = strpbrk (open, "([")); open++)
    {
      g_autofree char *inside = g_strstrip (g_strndup (open + 1, strcspn (open + 1, ")]")));
      if (!is_other_unit (inside) || (unit && !strstr (inside, unit)))
        continue;
      g_free (unit);
      g_auto (GStrv) words = split_words (text, FALSE);
      gboolean daily = has_any (words, "daily") && is_among (inside, "mm ML");
      return g_strconcat (inside, daily ? "/day" : NULL, NULL);
    }

  const char *last = text + strlen (text);
  while (last > text && last[-1] != '_' && last[-1] != ' ')
    last--;
  return unit ? unit : last > text && is_other_unit (last) ? g_strdup (last) : NULL;
}

int
fr_words_time_unit (const char *header)
{
  g_auto (GStrv) words = split_words (header, TRUE);
  return has_any (words, "h hr hrs hour hours stunde* std heure* hora* ore") ? FR_HOUR
         : has_any (words, "min mins minut*")                                ? 60
         : has_any (words, "s sec secs second* segundo* sekunde*")           ? 1
         : has_any (words, "d day days tag tage jour jours dia dias giorn*") ? FR_DAY
                                                                             : 0;
}
