#include "fr-number.h"

#include <math.h>
#include <string.h>

#define MINUS "−"
#define NARROW_SPACE "\u202f"

static gboolean decimal_comma;

void
fr_number_set_decimal_comma (gboolean comma)
{
  decimal_comma = comma;
}

gboolean
fr_number_has_decimal_comma (void)
{
  return decimal_comma;
}

/* Where the comma is the decimal sign, groups are parted by a space, and four digits stay whole. */
static char *
localise (char buffer[FR_NUMBER_SIZE], const char *plain)
{
  char *out = buffer;
  if (*plain == '-' && strpbrk (++plain, "123456789"))
    out = g_stpcpy (out, MINUS);

  gsize whole = strspn (plain, "0123456789");
  gboolean grouped = whole > (decimal_comma ? 4 : 3);
  for (gsize i = 0; plain[i]; i++)
    {
      if (grouped && i > 0 && i < whole && (whole - i) % 3 == 0)
        out = g_stpcpy (out, decimal_comma ? NARROW_SPACE : ",");
      *out++ = plain[i] == '.' && decimal_comma ? ',' : plain[i];
    }
  *out = '\0';
  return buffer;
}

static char *
format_not_finite (char buffer[FR_NUMBER_SIZE], double value)
{
  g_strlcpy (buffer, isnan (value) ? "–" : value > 0 ? "∞" : MINUS "∞", FR_NUMBER_SIZE);
  return buffer;
}

static void
strip_zeros (char *plain)
{
  if (!strchr (plain, '.'))
    return;
  char *end = plain + strlen (plain) - 1;
  while (*end == '0')
    *end-- = '\0';
  if (*end == '.')
    *end = '\0';
}

static void
append_power (char buffer[FR_NUMBER_SIZE], int exponent)
{
  static const char *const raised[] = { "⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹" };
  char text[16];
  g_snprintf (text, sizeof text, "%d", exponent);
  g_strlcat (buffer, "×10", FR_NUMBER_SIZE);
  for (const char *c = text; *c; c++)
    g_strlcat (buffer, *c == '-' ? "⁻" : raised[*c - '0'], FR_NUMBER_SIZE);
}

static void
print (char plain[FR_NUMBER_SIZE], double value, int precision, char conversion)
{
  char format[16];
  g_snprintf (format, sizeof format, "%%.%d%c", precision, conversion);
  g_ascii_formatd (plain, FR_NUMBER_SIZE, format, value);
}

static char *
format_significant (char buffer[FR_NUMBER_SIZE], double value, int digits, gboolean padded)
{
  if (!isfinite (value))
    return format_not_finite (buffer, value);

  char plain[FR_NUMBER_SIZE];
  digits = CLAMP (digits, 1, 15);
  print (plain, value, digits - 1, 'e');
  char *mark = strchr (plain, 'e');
  int exponent = (int) g_ascii_strtoll (mark + 1, NULL, 10);
  gboolean scientific = exponent < -4 || exponent > 11;
  if (scientific)
    *mark = '\0';
  else
    print (plain, g_ascii_strtod (plain, NULL), MAX (0, digits - 1 - exponent), 'f');
  if (!padded || value == 0)
    strip_zeros (plain);
  localise (buffer, plain);
  if (scientific)
    append_power (buffer, exponent);
  return buffer;
}

char *
fr_number_format (char buffer[FR_NUMBER_SIZE], double value, int digits)
{
  return format_significant (buffer, value, digits, FALSE);
}

char *
fr_number_format_padded (char buffer[FR_NUMBER_SIZE], double value, int digits)
{
  return format_significant (buffer, value, digits, TRUE);
}

char *
fr_number_format_fixed (char buffer[FR_NUMBER_SIZE], double value, int decimals)
{
  if (!(fabs (value) < 1e12))
    return fr_number_format (buffer, value, 4);

  char plain[FR_NUMBER_SIZE];
  print (plain, value, CLAMP (decimals, 0, 15), 'f');
  return localise (buffer, plain);
}

char *
fr_number_add_unit (char buffer[FR_AMOUNT_SIZE], const char *number, const char *symbol)
{
  g_auto (GStrv) words = symbol ? g_strsplit (symbol, " ", 3) : NULL;
  g_autofree char *unit = words ? g_strjoinv ("\u00a0", words) : NULL;
  const char *end;

  /* "106 1000 cfs" would not be understood. */
  const char *between = !unit ? "" : g_ascii_isdigit (*unit) ? "\u00a0×\u00a0" : "\u00a0";
  g_snprintf (buffer, FR_AMOUNT_SIZE, "%s%s%s", number, between, unit ? unit : "");
  g_utf8_validate (buffer, -1, &end);
  buffer[end - buffer] = '\0';
  return buffer;
}

char *
fr_number_to_ascii (char buffer[FR_NUMBER_SIZE], double value)
{
  if (isinf (value))
    {
      g_strlcpy (buffer, value > 0 ? "inf" : "-inf", FR_NUMBER_SIZE);
      return buffer;
    }
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
  for (gsize i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_ascii_strtod (g_ascii_formatd (buffer, FR_NUMBER_SIZE, formats[i], value), NULL) == value)
      break;
  return buffer;
}

gboolean
fr_number_from_ascii (const char *text, double *value)
{
  if (g_ascii_strcasecmp (text + (*text == '-'), "inf") == 0)
    {
      *value = *text == '-' ? -HUGE_VAL : HUGE_VAL;
      return TRUE;
    }
  char *end;
  *value = g_ascii_strtod (text, &end);
  return end != text && !*end && isfinite (*value) && !strpbrk (text, "xX");
}
