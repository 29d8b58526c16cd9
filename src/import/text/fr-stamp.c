#include "fr-stamp.h"

#include <math.h>
#include <string.h>

const char *const fr_order_ids[FR_ORDER_COUNT] = { "dmy", "mdy", "ymd" };

static gboolean
is_listed (const char *list, const char *word, gsize length)
{
  char key[16] = " ";
  if (length < 2 || length > sizeof key - 3)
    return FALSE;
  for (gsize i = 0; i < length; i++)
    key[i + 1] = (char) (word[i] >= 'A' && word[i] <= 'Z' ? word[i] - 'A' + 'a' : word[i]);
  key[length + 1] = ' ';
  return strstr (list, key) != NULL;
}

int
fr_read_month (const char *text, gsize length)
{
  static const char *const names[] = {
    " jan january januar jän jänner janv janvier ene enero gen gennaio janeiro ",
    " feb february februar fév févr février febrero febbraio fev fevereiro ",
    " mar march mär märz mrz mars marzo março ",
    " apr april avr avril abr abril aprile ",
    " may mai mayo mag maggio maio ",
    " jun june juni juin junio giu giugno junho ",
    " jul july juli juil juillet julio lug luglio julho ",
    " aug august août ago agosto ",
    " sep sept september septembre septiembre set settembre setembro ",
    " oct october okt oktober octobre octubre ott ottobre out outubro ",
    " nov november novembre noviembre novembro ",
    " dec december dez dezember déc décembre dic diciembre dicembre dezembro ",
  };
  for (int i = 0; length > 2 && i < 12; i++)
    if (is_listed (names[i], text, length))
      return i + 1;
  return 0;
}

/* Returns the number of digits; more than nine are none. */
static int
read_digits (const char **at, int *value)
{
  int count = 0;
  for (*value = 0; g_ascii_isdigit (**at); ++*at)
    {
      if (++count > 9)
        return 0;
      *value = 10 * *value + (**at - '0');
    }
  return count;
}

int
fr_read_zone (const char *text)
{
  static const struct
  {
    const char *names;
    int hours;
  } zones[] = { { " utc gmt wet ", 0 }, { " bst cet mez west ", 1 },
                { " cest mesz ", 2 },   { " adt ", -3 },
                { " ast edt ", -4 },    { " est cdt ", -5 },
                { " cst mdt ", -6 },    { " mst pdt ", -7 },
                { " pst akdt ", -8 },   { " akst hdt ", -9 },
                { " hst ", -10 },       { " aest ", 10 },
                { " aedt ", 11 },       { " nzst ", 12 },
                { " nzdt ", 13 } };
  if (!*text || g_str_equal (text, "Z"))
    return *text ? 0 : FR_NO_ZONE;
  if (g_str_has_prefix (text, "UTC") && text[3])
    text += 3;
  if (*text != '+' && *text != '-')
    {
      for (gsize i = 0; i < G_N_ELEMENTS (zones); i++)
        if (is_listed (zones[i].names, text, strlen (text)))
          return zones[i].hours * FR_HOUR;
      return FR_NO_ZONE;
    }

  const char *at = text + 1;
  int hours, minutes = 0, digits = read_digits (&at, &hours);
  if (digits == 4)
    {
      minutes = hours % 100;
      hours /= 100;
    }
  else if (*at == ':')
    {
      at++;
      read_digits (&at, &minutes);
    }
  if (!digits || *at || hours > 14 || minutes > 59)
    return FR_NO_ZONE;
  return (*text == '-' ? -1 : 1) * (hours * FR_HOUR + minutes * 60);
}

gboolean
fr_read_clock (const char *text, int *second, int *zone)
{
  const char *at = text;
  int hour, minute, seconds = 0, digits = read_digits (&at, &hour);
  if (digits < 1 || digits > 5 || *at++ != ':' || read_digits (&at, &minute) != 2 || minute > 59)
    return FALSE;
  if (*at == ':')
    {
      at++;
      if (read_digits (&at, &seconds) != 2 || seconds > 60)
        return FALSE;
      if ((*at == '.' || *at == ',') && g_ascii_isdigit (at[1]))
        {
          seconds += at[1] >= '5';
          at += 1 + strspn (at + 1, "0123456789");
        }
    }

  at += g_str_has_prefix (at, "\u202f") ? strlen ("\u202f") : strspn (at, " ");
  char half = g_ascii_tolower (*at);
  gsize length = half != 'a' && half != 'p'                    ? 0
                 : g_ascii_tolower (at[1]) == 'm'              ? 2
                 : g_ascii_strncasecmp (at + 1, ".m.", 3) == 0 ? 4
                                                               : 0;
  if (length && hour <= 12)
    {
      hour = hour % 12 + (half == 'p' ? 12 : 0);
      at += length + strspn (at + length, " ");
    }
  *second = hour * FR_HOUR + minute * 60 + seconds;
  *zone = fr_read_zone (at);
  return !*at || *zone != FR_NO_ZONE;
}

typedef struct
{
  int value, digits; /* a month's name has no digits */
} Field;

static gboolean
is_letter (char c)
{
  return g_ascii_isalpha (c) || (guchar) c >= 0xc3 || ((guchar) c & 0xc0) == 0x80;
}

/* Up to three numbers and names of months, passing over weekdays and such words as "th" and "de". */
static int
read_fields (const char **at, Field fields[3], gboolean *dotted)
{
  int count = 0;
  while (count < 3 && **at)
    {
      const char *start = *at;
      if (g_ascii_isdigit (**at))
        {
          fields[count].digits = read_digits (at, &fields[count].value);
          if (!fields[count].digits || fields[count++].digits > 4)
            return 0;
        }
      else if (g_str_has_prefix (*at, "–"))
        *at = g_utf8_next_char (*at);
      else if (is_letter (**at))
        {
          while (is_letter (**at))
            ++*at;
          gsize length = (gsize) (*at - start);
          fields[count] = (Field){ fr_read_month (start, length), 0 };
          if (fields[count].value)
            count++;
          else if (!is_listed (count
                                   ? " st nd rd th de of er 年 月 "
                                   : " mon tue wed thu fri sat sun monday tuesday wednesday thursday friday "
                                     "saturday sunday ",
                               start, length))
            return 0;
        }
      else if (*start && strchr ("-/., ", **at) && (count || **at == ' ' || **at == ','))
        *dotted |= *(*at)++ == '.';
      else
        return 0;
    }
  return count;
}

static gboolean
settle (FrStamp *stamp, Field year, Field month, const Field *day)
{
  stamp->settled = TRUE;
  stamp->short_year = year.digits == 2;
  stamp->parts[0] = year.value;
  stamp->parts[1] = MAX (month.value, 1);
  stamp->parts[2] = day && month.value ? MAX (day->value, 1) : 1;
  stamp->precision = !month.value        ? FR_PRECISION_YEAR
                     : day && day->value ? FR_PRECISION_DAY
                                         : FR_PRECISION_MONTH;
  return (year.digits == 4 || year.digits == 2) && month.digits <= 2 && month.value <= 12
         && (!day || (day->digits >= 1 && day->digits <= 2 && day->value <= 31));
}

static gboolean
arrange (FrStamp *stamp, const Field *field, int count)
{
  if (count == 2)
    {
      gboolean year_first = field[0].digits == 4, named = !field[year_first].digits;
      return (named || (!stamp->dotted && field[!year_first].digits == 4)) && field[year_first].value > 0
             && settle (stamp, field[!year_first], field[year_first], NULL);
    }
  if (field[0].digits == 4)
    return settle (stamp, field[0], field[1], &field[2]);
  if (!field[1].digits)
    return settle (stamp, field[2], field[1], &field[0]);
  if (!field[0].digits || (field[0].value == 0 && field[1].value == 0 && field[2].digits == 4))
    return settle (stamp, field[2], field[0], &field[1]);

  for (int i = 0; i < 3; i++)
    stamp->parts[i] = field[i].value;
  stamp->short_year = field[2].digits <= 2;
  stamp->precision = FR_PRECISION_DAY;
  return field[0].digits <= 2 && field[1].digits <= 2 && (field[2].digits == 2 || field[2].digits == 4);
}

/* HEC programs write "01Jan1950 2400", and some countries "1.1.1950 8.45". */
static gboolean
read_bare_clock (const char *text, gboolean after_numbers, int *second)
{
  int hour, minute, seconds = 0, digits = read_digits (&text, &hour);
  if (digits == 4 && !after_numbers)
    {
      minute = hour % 100;
      hour /= 100;
    }
  else
    {
      if (digits < 1 || digits > 2 || *text != '.')
        return FALSE;
      text++;
      if (read_digits (&text, &minute) != 2)
        return FALSE;
      if (*text == '.')
        {
          text++;
          if (read_digits (&text, &seconds) != 2)
            return FALSE;
        }
    }
  *second = hour * FR_HOUR + minute * 60 + seconds;
  return !*text && minute < 60 && seconds < 60;
}

static gboolean
scan_date_first (const char *text, FrStamp *stamp)
{
  const char *at = text;
  Field fields[3];
  *stamp = (FrStamp){ .zone = FR_NO_ZONE };
  if (!g_ascii_isdigit (*text) && !strpbrk (text, "0123456789"))
    return FALSE;
  int count = read_fields (&at, fields, &stamp->dotted);
  if (count < 2 || !arrange (stamp, fields, count))
    return count == 0 && fr_stamp_from_digits (text, stamp);

  /* Numbers parted only by blanks or commas are a row, not a date. */
  const char *separator = strpbrk (text, "-/.\xe2\xe5"); /* or the start of – or 年 */
  gboolean numeric = fields[0].digits && fields[1].digits && (count == 2 || fields[2].digits);
  if (numeric && (!separator || separator > at || strcspn (text, ", ") < (gsize) (at - text))
      && !strstr (text, ". ") && g_ascii_isdigit (*text))
    return FALSE;
  if (g_str_has_prefix (at, "日") || (*at == '.' && stamp->dotted && count == 3))
    at = g_utf8_next_char (at);
  if (!*at || (stamp->zone = fr_read_zone (at)) != FR_NO_ZONE)
    return TRUE;

  const char *clock = at + strspn (at, "T ,_");
  if (clock == at)
    return FALSE;
  if (!fr_read_clock (clock, &stamp->second, &stamp->zone)
      && !read_bare_clock (clock, numeric, &stamp->second))
    return FALSE;
  if (stamp->precision == FR_PRECISION_DAY)
    stamp->precision = FR_PRECISION_SECOND;
  else
    stamp->second = 0;
  return stamp->second <= FR_DAY;
}

/* Hydstra writes "09:00:00 01/02/1950". */
static gboolean
scan_time_first (const char *text, FrStamp *stamp)
{
  char clock[sizeof "00:00:00"];
  gsize length = strspn (text, "0123456789:");
  int second, zone;
  if (length >= sizeof clock || text[length] != ' ')
    return FALSE;
  g_strlcpy (clock, text, length + 1);
  if (!fr_read_clock (clock, &second, &zone) || second > FR_DAY || !scan_date_first (text + length + 1, stamp)
      || stamp->precision != FR_PRECISION_DAY)
    return FALSE;
  stamp->second = second;
  stamp->precision = FR_PRECISION_SECOND;
  return TRUE;
}

gboolean
fr_stamp_scan (const char *text, FrStamp *stamp)
{
  return scan_date_first (text, stamp) || scan_time_first (text, stamp);
}

gboolean
fr_stamp_from_digits (const char *text, FrStamp *stamp)
{
  static const int widths[] = { 4, 2, 2, 2, 2, 2 };
  int parts[6] = { 0 }, count = 0;
  gint64 time;
  for (; count < 6 && *text; count++)
    {
      text += count == 3 && (*text == 'T' || *text == ' ');
      for (int i = 0; i < widths[count]; i++, text++)
        if (g_ascii_isdigit (*text))
          parts[count] = 10 * parts[count] + (*text - '0');
        else
          return FALSE;
    }
  *stamp = (FrStamp){ .parts = { parts[0], parts[1], parts[2] },
                      .settled = TRUE,
                      .precision = count > 3 ? FR_PRECISION_SECOND : FR_PRECISION_DAY,
                      .second = parts[3] * FR_HOUR + parts[4] * 60 + parts[5],
                      .zone = fr_read_zone (text) };
  return count >= 3 && (!*text || stamp->zone != FR_NO_ZONE) && parts[0] >= 1600 && parts[0] <= 2200
         && parts[4] < 60 && stamp->second <= FR_DAY && fr_stamp_resolve (stamp, FR_ORDER_YMD, &time);
}

int
fr_expand_year (int two_digits)
{
  int now = fr_time_to_date (g_get_real_time () / G_USEC_PER_SEC).year;
  return now - (now - two_digits) % 100;
}

gboolean
fr_stamp_resolve (const FrStamp *self, FrOrder order, gint64 *time)
{
  static const int places[FR_ORDER_COUNT][3] = { { 2, 1, 0 }, { 2, 0, 1 }, { 0, 1, 2 } };
  const int *place = places[self->settled ? FR_ORDER_YMD : order];
  FrDate date = { self->parts[place[0]], self->parts[place[1]], self->parts[place[2]], self->second };
  if (self->short_year)
    date.year = fr_expand_year (date.year);
  return (date.year < 9999 || date.second < FR_DAY) && fr_time_from_date (date, time);
}

gboolean
fr_time_from_serial (double serial, gboolean from_1904, gint64 *time)
{
  static const double epoch = 25569, shift_1904 = 1462, first = -693593, last = 2958465;
  double days = from_1904 ? serial + shift_1904 : serial + (serial >= 1 && serial < 60);
  if (!(days >= first && days < last))
    return FALSE;
  *time = (gint64) round ((days - epoch) * FR_DAY);
  return TRUE;
}

gboolean
fr_read_split_year (const char *text, int *year)
{
  const char *at = text + (g_ascii_strncasecmp (text, "WY", 2) == 0 ? 2 + strspn (text + 2, " ") : 0);
  int next, first_digits = read_digits (&at, year);
  if (first_digits != 4 && first_digits != 2)
    return FALSE;
  at += strspn (at, " ");
  if (*at != '/' && *at != '-' && !g_str_has_prefix (at, "–"))
    return FALSE;
  at = g_utf8_next_char (at);
  at += strspn (at, " ");
  int digits = read_digits (&at, &next);
  if (*at)
    return FALSE;
  if (first_digits == 2)
    *year = fr_expand_year (*year);
  if (digits == 2)
    return next == (*year + 1) % 100;
  return first_digits == 4 && (digits == 4 ? next == *year + 1 : digits == 1 && next == (*year + 1) % 10);
}
