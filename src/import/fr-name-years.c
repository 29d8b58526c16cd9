#include "fr-error.h"
#include "fr-gauge.h"

typedef struct
{
  int year;
  gint64 time;
} Key;

static int
compare_keys (gconstpointer a, gconstpointer b)
{
  const Key *first = a, *second = b;
  if (first->year != second->year)
    return first->year < second->year ? -1 : 1;
  return (first->time > second->time) - (first->time < second->time);
}

/* With `written`, a year that the file gives comes before the one that its date falls in. */
static int
year_of (const FrPeak *peak, FrWaterYear convention, gboolean written)
{
  if (peak->year != FR_NO_YEAR && (written || peak->precision < FR_PRECISION_MONTH))
    return peak->year;
  return fr_water_year_of (convention, peak->time, peak->precision);
}

/* A row that is merely entered twice says nothing about the convention. */
static guint
count_repeats (const GArray *peaks, FrWaterYear convention, gboolean written)
{
  g_autoptr (GArray) keys = g_array_sized_new (FALSE, FALSE, sizeof (Key), peaks->len);
  for (guint i = 0; i < peaks->len; i++)
    {
      const FrPeak *peak = &g_array_index (peaks, FrPeak, i);
      Key key = { year_of (peak, convention, written), peak->time };
      g_array_append_val (keys, key);
    }
  g_array_sort (keys, compare_keys);

  const Key *key = (const Key *) keys->data;
  guint repeats = 0;
  for (guint i = 1; i < keys->len; i++)
    repeats += key[i].year == key[i - 1].year && key[i].time != key[i - 1].time;
  return repeats;
}

static gboolean
explains_years (const GArray *peaks, FrWaterYear convention)
{
  for (guint i = 0; i < peaks->len; i++)
    {
      const FrPeak *peak = &g_array_index (peaks, FrPeak, i);
      if (year_of (peak, convention, TRUE) != year_of (peak, convention, FALSE))
        return FALSE;
    }
  return TRUE;
}

/* The commonest first. */
static const int start_months[] = { 10, 1, 9, 11, 7, 4, 8, 6, 5, 3, 12, 2 };

static void
find_written_convention (FrRecord *record)
{
  for (guint i = 0;
       i < 2 * G_N_ELEMENTS (start_months) && !explains_years (record->peaks, record->water_year); i++)
    {
      FrWaterYear convention = { start_months[i / 2], 0, i % 2 };
      if (explains_years (record->peaks, convention))
        record->water_year = convention;
    }
}

static void
find_start_month (FrRecord *record)
{
  guint repeats = count_repeats (record->peaks, record->water_year, FALSE);
  for (guint i = 1; repeats && i < G_N_ELEMENTS (start_months); i++)
    {
      FrWaterYear convention = { .month = start_months[i] };
      if (count_repeats (record->peaks, convention, FALSE) > 0)
        continue;
      record->water_year = convention;
      if (convention.month == 1)
        fr_warn (record->warnings, "year_start_inferred",
                 _ ("Calendar years are used, since they give each year one peak."));
      else
        fr_warn (record->warnings, "year_start_inferred",
                 _ ("Water years are taken to start in month %d, since that gives each year one peak."),
                 convention.month);
      return;
    }
}

void
fr_name_years (FrRecord *record, gboolean convention_known, int year_start)
{
  gboolean written = FALSE, dated = FALSE;
  for (guint i = 0; i < record->peaks->len; i++)
    {
      written |= g_array_index (record->peaks, FrPeak, i).year != FR_NO_YEAR;
      dated |= g_array_index (record->peaks, FrPeak, i).precision >= FR_PRECISION_MONTH;
    }

  if (year_start && !convention_known)
    record->water_year.month = year_start;
  else if (year_start && year_start != record->water_year.month)
    fr_warn (
        record->warnings, "year_start_ignored",
        _ ("The agency chose these peaks by its own water year, so the years keep their start and names."));

  if (dated && !convention_known && written)
    {
      guint repeats = count_repeats (record->peaks, record->water_year, TRUE);
      written = repeats == 0 || repeats <= count_repeats (record->peaks, record->water_year, FALSE);
      if (written)
        find_written_convention (record);
      else
        fr_warn (
            record->warnings, "water_years_used",
            _ ("The column of years repeats some, so the peaks are given the water years of their dates."));
    }
  else if (dated && !convention_known && !year_start)
    find_start_month (record);

  for (guint i = 0; i < record->peaks->len; i++)
    {
      FrPeak *peak = &g_array_index (record->peaks, FrPeak, i);
      peak->year = year_of (peak, record->water_year, written);
    }
}
