/* WATSTORE peak-flow cards.  Their fields have fixed columns, and may touch. */
#include "fr-usgs.h"

#include <math.h>
#include <string.h>

#define CARD_SIZE 80

typedef char Field[CARD_SIZE + 1];

/* Columns count from 1, as in the format's description. */
static const char *
cut (const GString *card, gsize first, gsize last, Field field)
{
  g_strlcpy (field, card->str + MIN (first - 1, card->len), last - first + 2);
  return g_strstrip (field);
}

static gboolean
is_blank_or_digits (const GString *card, gsize first, gsize last)
{
  return card->len >= last && strspn (card->str + first - 1, " 0123456789") > last - first;
}

static gboolean
is_peak_card (const GString *card)
{
  Field station, year;
  cut (card, 2, 16, station);
  return card->str[0] == '3' && strlen (station) >= 4 && !strpbrk (station, " \t,;|")
         && is_blank_or_digits (card, 17, 20) && strlen (cut (card, 17, 20, year)) >= 3;
}

/* A table whose first column starts with 3 has a blank after the year, where a card has its month. */
static gboolean
recognise (const FrGrid *text)
{
  g_autoptr (GString) card = g_string_new (NULL);
  FrGridPlace place = { text->start };
  FrGrid head = { text->start, text->start + MIN (text->end - text->start, 20000) };
  guint peaks = 0, others = 0, signs = 0;
  while (place.line < 100 && fr_grid_read_line (&head, &place, card))
    if (is_peak_card (card))
      {
        peaks++;
        signs += card->len > 24 && strspn (card->str + 16, "0123456789") >= 6;
      }
    else
      {
        others += card->str[strspn (card->str, " \t")] && !strchr ("ZHNYI24*#", card->str[0]);
        signs += *card->str && strchr ("ZHN", card->str[0]) && g_ascii_isdigit (card->str[1]);
      }
  return signs > 0 && peaks > 2 * others;
}

static const char *
read_peak (const GString *card, FrPeak *peak)
{
  Field field;
  int parts[3] = { 0 };
  static const gsize bounds[] = { 17, 21, 23, 25 };
  for (int i = 0; i < 3; i++)
    if (*cut (card, bounds[i], bounds[i + 1] - 1, field)
        && !fr_read_whole (&(FrGridCell){ field }, 0, 9999, &parts[i]))
      return N_ ("It has no date that can be read.");

  peak->year = FR_NO_YEAR;
  peak->precision = !parts[1] ? FR_PRECISION_YEAR : !parts[2] ? FR_PRECISION_MONTH : FR_PRECISION_DAY;
  if (!fr_time_from_date ((FrDate){ parts[0], MAX (parts[1], 1), parts[1] ? MAX (parts[2], 1) : 1, 0 },
                          &peak->time))
    return N_ ("It has no date that can be read.");

  fr_peak_set_codes (peak, cut (card, 32, 43, field));
  fr_usgs_mark (peak);
  if (!*cut (card, 25, 31, field))
    return N_ ("It has no flow.");
  peak->flow = strchr (field, ' ') ? (double) NAN : fr_read_number (field);
  return isnan (peak->flow) ? N_ ("Its flow is not a number.") : NULL;
}

static gboolean
read_cards (const FrGrid *text, FrReading *reading, GError **error)
{
  g_autoptr (GString) card = g_string_new (NULL);
  Field field;
  if (!fr_grid_check (text, reading, error))
    return FALSE;

  fr_set_text (&reading->common->unit, "cfs");
  for (FrGridPlace place = { text->start }; fr_grid_read_line (text, &place, card);)
    {
      char type = card->str[0];
      if (!card->str[strspn (card->str, " \t")] || strchr ("ZHYI2*#", type))
        continue;
      if (!strchr ("N34", type) || !*cut (card, 2, 16, field) || strchr (field, ' ')
          || (type == '3' && !is_peak_card (card)))
        {
          fr_record_set_aside (reading->common, place.line, _ ("It is not a WATSTORE card."));
          continue;
        }

      FrGaugeDraft *gauge = fr_reading_get_gauge (reading, field, error);
      if (!gauge)
        return FALSE;
      gauge->kind_known = gauge->years_known = gauge->trusted = TRUE;
      FrPeak peak = { .line = place.line };
      const char *fault =
          type == '3' ? read_peak (card, &peak) : N_ ("It is a secondary peak, not the year's largest.");
      if (type == 'N')
        fr_set_text (&gauge->record->name, cut (card, 17, 64, field));
      else if (fault && type == '3')
        fr_gauge_skip (gauge, place.line, _ (fault));
      else if (fault)
        fr_record_set_aside (gauge->record, place.line, _ (fault));
      else
        fr_gauge_add (gauge, peak, FR_NO_ZONE);
    }
  for (guint i = 0; i < reading->gauges->len; i++)
    fr_usgs_warn_of_codes (((FrGaugeDraft *) reading->gauges->pdata[i])->record);
  return TRUE;
}

const FrFormat fr_format_watstore = { "watstore", N_ ("WATSTORE peak-flow cards"), .recognise = recognise,
                                      .read = read_cards };
