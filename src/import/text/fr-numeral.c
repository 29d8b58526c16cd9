#include "fr-numeral.h"

#include "fr-stamp.h"
#include "fr-unit.h"

#include <math.h>
#include <string.h>

#define MOST_DIGITS 60
#define MOST_GROUPS 8
#define EXACT_DIGITS 15

typedef struct
{
  char digits[MOST_DIGITS + 1];
  guint length, groups;
  guint sizes[MOST_GROUPS];
  char before[MOST_GROUPS]; /* the separator before each group: '.', ',' or ' ' for any other */
  int exponent;
} Parts;

static gboolean
skip (const char **at, const char *prefix)
{
  if (**at != *prefix || !g_str_has_prefix (*at, prefix))
    return FALSE;
  *at += strlen (prefix);
  return TRUE;
}

static char
read_separator (const char **at)
{
  static const char *const spaces[] = { " ", "'", "\u202f", "\u2009", "’" };
  if (**at == '.' || **at == ',')
    return *(*at)++;
  for (gsize i = 0; **at && i < G_N_ELEMENTS (spaces); i++)
    {
      const char *after = *at;
      if (skip (&after, spaces[i]) && g_ascii_isdigit (*after))
        {
          *at = after;
          return ' ';
        }
    }
  return 0;
}

static gboolean
read_parts (const char **at, Parts *parts)
{
  parts->length = parts->groups = 0;
  parts->exponent = 0;
  for (char separator = ' '; separator; separator = read_separator (at))
    {
      if (parts->groups == MOST_GROUPS)
        return FALSE;
      guint start = parts->length;
      while (g_ascii_isdigit (**at) && parts->length < MOST_DIGITS)
        parts->digits[parts->length++] = *(*at)++;
      parts->before[parts->groups] = separator;
      parts->sizes[parts->groups++] = parts->length - start;
    }
  parts->digits[parts->length] = '\0';

  const char *sign = *at + 1;
  if ((**at == 'e' || **at == 'E') && g_ascii_isdigit (sign[*sign == '+' || *sign == '-']))
    {
      char *end;
      gint64 exponent = g_ascii_strtoll (sign, &end, 10);
      parts->exponent = (int) CLAMP (exponent, -999, 999);
      *at = end;
    }
  return parts->length > 0;
}

/* Thousands are parted by one sign into threes, or in India into twos before the last three. */
static gboolean
is_grouped (const Parts *parts, guint groups, char decimal)
{
  if (groups > 1
      && (parts->sizes[0] < 1 || parts->sizes[0] > 3 || parts->digits[0] == '0' || parts->exponent))
    return FALSE;
  for (guint i = 1; i < groups; i++)
    if (parts->before[i] == decimal || parts->before[i] != parts->before[1]
        || (parts->sizes[i] != 3 && !(parts->sizes[i] == 2 && i + 1 < groups && parts->before[i] == ',')))
      return FALSE;
  return TRUE;
}

static double
evaluate (const Parts *parts, char decimal)
{
  static const double powers[] = { 1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                   1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15 };
  guint last = parts->groups - 1;
  gboolean has_fraction = last > 0 && parts->before[last] == decimal;
  guint places = has_fraction ? parts->sizes[last] : 0;
  if (!is_grouped (parts, parts->groups - has_fraction, decimal)
      || (has_fraction && !places && decimal == ','))
    return NAN;

  /* One division of two exact doubles is correctly rounded. */
  if (parts->length <= EXACT_DIGITS && parts->exponent == 0)
    {
      gint64 whole = 0;
      for (guint i = 0; i < parts->length; i++)
        whole = 10 * whole + (parts->digits[i] - '0');
      return (double) whole / powers[places];
    }
  char text[MOST_DIGITS + 16];
  g_snprintf (text, sizeof text, "%se%d", parts->digits, parts->exponent - (int) places);
  double value = g_ascii_strtod (text, NULL);
  return isfinite (value) ? value : (double) NAN;
}

/* A letter that may be a mistyped digit, or a multiplier, is no mark. */
static gboolean
is_mark (const char *text, gboolean spaced)
{
  if (strspn (text, "*") == strlen (text) || g_str_equal (text, "†") || g_str_equal (text, ":"))
    return TRUE;
  if (!text[1])
    return strchr (spaced ? "AaBbCcDdEeHhPpRr" : "ABEe", *text) != NULL;
  return g_ascii_isalpha (*text) && strlen (text) < 12 && fr_unit_find (text);
}

gboolean
fr_numeral_scan (const FrGridCell *cell, FrNumeral *numeral)
{
  const char *at = cell->text + (*cell->text == '\'');
  gboolean negative = FALSE;
  Parts parts;

  numeral->bound = 0;
  if (!g_ascii_isdigit (*at))
    {
      if (skip (&at, "WY")) /* a water year */
        at += strspn (at, " ");
      else if (skip (&at, "<") || skip (&at, "≤"))
        numeral->bound = FR_PEAK_LESS_THAN;
      else if (skip (&at, ">") || skip (&at, "≥"))
        numeral->bound = FR_PEAK_GREATER_THAN;
      at += numeral->bound ? strspn (at, "= ") : 0;
      negative = !skip (&at, "+") && (skip (&at, "-") || skip (&at, "−") || skip (&at, "–"));
    }
  if (!read_parts (&at, &parts))
    return FALSE;

  const char *end = at;
  at += strspn (at, " ");
  if (*at && !is_mark (at, at > end))
    return FALSE;

  numeral->mark = at;
  numeral->plain = parts.groups == 1 && parts.exponent == 0;
  numeral->value[FR_DECIMAL_POINT] = evaluate (&parts, '.');
  numeral->value[FR_DECIMAL_COMMA] =
      cell->exact || parts.groups == 1 ? numeral->value[FR_DECIMAL_POINT] : evaluate (&parts, ',');
  for (int i = 0; negative && i < 2; i++)
    numeral->value[i] = -numeral->value[i];
  return !isnan (fr_numeral_get (numeral, FR_DECIMAL_EITHER));
}

double
fr_numeral_get (const FrNumeral *self, FrDecimal decimal)
{
  if (decimal != FR_DECIMAL_EITHER)
    return self->value[decimal];
  return self->value[isnan (self->value[FR_DECIMAL_POINT]) ? FR_DECIMAL_COMMA : FR_DECIMAL_POINT];
}

double
fr_read_number (const char *text)
{
  FrNumeral numeral;
  return fr_numeral_scan (&(FrGridCell){ text }, &numeral) && !numeral.bound && !*numeral.mark
             ? numeral.value[FR_DECIMAL_POINT]
             : (double) NAN;
}

gboolean
fr_read_whole (const FrGridCell *cell, int least, int greatest, int *value)
{
  FrNumeral numeral;
  if (!fr_numeral_scan (cell, &numeral) || numeral.bound)
    return FALSE;
  for (int i = 0; i < 2; i++)
    if (numeral.value[i] >= least && numeral.value[i] <= greatest
        && numeral.value[i] == floor (numeral.value[i]))
      {
        *value = (int) numeral.value[i];
        return TRUE;
      }
  return FALSE;
}

gboolean
fr_is_missing (const char *text)
{
  static const char *const words[] = { "na",  "n/a",     "n.a.",    "nan",    "#n/a",  "#nv", "null", "none",
                                       "nd",  "n.d.",    "n/d",     "s/d",    "nil",   "m",   "–",    "—",
                                       "gap", "missing", "no data", "nodata", "lücke", "k.a." };
  if (g_ascii_isdigit (*text))
    return FALSE;
  if (!text[strspn (text, "-.*?_: ")])
    return TRUE;
  char initial = g_ascii_tolower (*text);
  for (gsize i = 0; i < G_N_ELEMENTS (words); i++)
    if (initial == *words[i] && g_ascii_strcasecmp (text, words[i]) == 0)
      return TRUE;
  return FALSE;
}

gboolean
fr_is_value (const FrGridCell *cell)
{
  FrNumeral numeral;
  FrStamp stamp;
  int second, zone, year;
  return fr_numeral_scan (cell, &numeral) || fr_stamp_scan (cell->text, &stamp)
         || fr_read_clock (cell->text, &second, &zone) || fr_read_split_year (cell->text, &year);
}
