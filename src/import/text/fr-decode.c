#include "fr-decode.h"

#include <string.h>

#define REPLACEMENT 0xfffd
#define END_OF_FILE 0x1a /* which DOS programs append */

static gboolean
starts_with (const guint8 *data, gsize size, const char *prefix, gsize length)
{
  return size >= length && memcmp (data, prefix, length) == 0;
}

void
fr_append_windows_1252 (GString *text, const guint8 *bytes, gsize size)
{
  static const guint16 high[32] = { 0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
                                    0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd,
                                    0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
                                    0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178 };
  for (gsize i = 0; i < size; i++)
    g_string_append_unichar (text, bytes[i] >= 0x80 && bytes[i] < 0xa0 ? high[bytes[i] - 0x80] : bytes[i]);
}

static gunichar
unit_at (const guint8 *bytes, guint width, gboolean big_endian)
{
  gunichar unit = 0;
  for (guint i = 0; i < width; i++)
    unit = unit << 8 | bytes[big_endian ? i : width - 1 - i];
  return unit;
}

static void
append_char (GString *text, gunichar c)
{
  if (c < 0x80)
    g_string_append_c (text, (char) c);
  else
    g_string_append_unichar (text, g_unichar_validate (c) ? c : REPLACEMENT);
}

void
fr_append_utf16 (GString *text, const guint8 *bytes, gsize units, gboolean big_endian)
{
  for (gsize i = 0; i < units; i++)
    {
      gunichar c = unit_at (bytes + 2 * i, 2, big_endian);
      gunichar low = c >> 10 == 0x36 && i + 1 < units ? unit_at (bytes + 2 * i + 2, 2, big_endian) : 0;
      if (low >> 10 == 0x37)
        {
          c = 0x10000 + ((c & 0x3ff) << 10) + (low & 0x3ff);
          i++;
        }
      append_char (text, c);
    }
}

/* The bytes in a code unit.  With no mark, UTF-16 shows in the zero half of each ASCII character. */
static guint
find_width (const guint8 *data, gsize size, gboolean *big_endian)
{
  *big_endian = starts_with (data, size, "\xfe\xff", 2) || starts_with (data, size, "\0\0\xfe\xff", 4);
  if (starts_with (data, size, "\xff\xfe\0\0", 4) || starts_with (data, size, "\0\0\xfe\xff", 4))
    return 4;
  if (*big_endian || starts_with (data, size, "\xff\xfe", 2))
    return 2;

  gsize pairs = MIN (size, 4096) / 2, little = 0, big = 0;
  for (gsize i = 0; i < pairs; i++)
    {
      little += data[2 * i] && !data[2 * i + 1];
      big += !data[2 * i] && data[2 * i + 1];
    }
  *big_endian = big > little;
  return 4 * MAX (little, big) > 3 * pairs && pairs > 1 ? 2 : 1;
}

static GBytes *
widen (GBytes *bytes)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (bytes, &size);
  gboolean big_endian;
  guint width = find_width (data, size, &big_endian);
  if (width == 1)
    return g_bytes_ref (bytes);

  GString *text = g_string_sized_new (size / width);
  if (width == 2)
    fr_append_utf16 (text, data, size / 2, big_endian);
  for (gsize i = 0; width == 4 && i + 4 <= size; i += 4)
    append_char (text, unit_at (data + i, 4, big_endian));
  return g_string_free_to_bytes (text);
}

static GBytes *
trim_marks (GBytes *bytes)
{
  static const char *const marks[] = { "\xef\xbb\xbf",
                                       "ï»¿" }; /* the second was once saved as Windows-1252 */
  gsize size, start = 0;
  const guint8 *data = g_bytes_get_data (bytes, &size);
  for (gsize before = 1; before != start && size;)
    {
      before = start;
      for (gsize i = 0; i < G_N_ELEMENTS (marks); i++)
        if (starts_with (data + start, size - start, marks[i], strlen (marks[i])))
          start += strlen (marks[i]);
    }
  while (size > start && (data[size - 1] == 0 || data[size - 1] == END_OF_FILE))
    size--;
  return g_bytes_new_from_bytes (bytes, start, size - start);
}

static const char *
describe_binary (const guint8 *data, gsize size)
{
  if (starts_with (data, size, "%PDF", 4))
    return _ ("It is a PDF. Copy its table and paste it, or save the table as CSV.");
  if (starts_with (data, size, "\x1f\x8b", 2) || starts_with (data, size, "7z\xbc\xaf", 4)
      || starts_with (data, size, "Rar!", 4))
    return _ ("It is compressed. Unpack it first.");
  if (starts_with (data, size, "ZDSS", 4))
    return _ ("It is a HEC-DSS database. Export the record from it as text or as a workbook.");
  return memchr (data, 0, size) ? _ ("It is neither text nor a workbook, or it is damaged.") : NULL;
}

GBytes *
fr_decode (FrReading *reading, GBytes *bytes, GError **error)
{
  g_autoptr (GBytes) wide = widen (bytes);
  g_autoptr (GBytes) trimmed = trim_marks (wide);
  gsize size;
  const char *at = g_bytes_get_data (trimmed, &size), *bad;
  const char *complaint = size ? describe_binary ((const guint8 *) at, size) : _ ("It is empty.");
  if (complaint)
    {
      fr_reading_fail (reading, 0, error, "%s", complaint);
      return NULL;
    }
  if (g_utf8_validate_len (at, size, NULL))
    return g_steal_pointer (&trimmed);

  const char *end = at + size;
  GString *text = g_string_sized_new (size + size / 64);
  for (; !g_utf8_validate_len (at, (gsize) (end - at), &bad); at = bad + 1)
    fr_append_windows_1252 (g_string_append_len (text, at, bad - at), (const guint8 *) bad, 1);
  return g_string_free_to_bytes (g_string_append_len (text, at, end - at));
}
