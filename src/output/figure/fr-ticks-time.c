/* Ticks on the calendar and the clock, written as in ISO 8601, which every reader takes the same way. */
#include "fr-ticks.h"
#include "fr-time.h"

#define MONTH (FR_YEAR / 12)

/* Every `step` seconds.  A time of day carries its date at first, and whenever the day changes. */
static gboolean
offer_seconds (FrTicks *self, gint64 step)
{
  gint64 first = step * (gint64) ceil (self->ruler->low / (double) step);
  for (gint64 time = first; (double) time <= self->ruler->high; time += step)
    {
      char *full = FR_TIME (time, FR_PRECISION_SECOND);
      gboolean dated = time == first || time % FR_DAY == 0;
      g_autofree char *markup = step >= FR_DAY ? g_strndup (full, 10)
                                               : g_strdup_printf ("%.*s%s%.*s", step < 60 ? 8 : 5, full + 11,
                                                                  dated ? "\n" : "", dated ? 10 : 0, full);
      if (!fr_ticks_offer (self, (double) time, markup))
        return FALSE;
    }
  return TRUE;
}

static gboolean
offer_months (FrTicks *self, int step)
{
  FrDate start = fr_time_to_date ((gint64) self->ruler->low),
         end = fr_time_to_date ((gint64) self->ruler->high);
  for (int month = start.year * 12 / step * step; month < (end.year + 1) * 12; month += step)
    {
      gint64 time;
      if (fr_time_from_date ((FrDate){ month / 12, month % 12 + 1, 1 }, &time)
          && !fr_ticks_offer (self, (double) time,
                              FR_TIME (time, step < 12 ? FR_PRECISION_MONTH : FR_PRECISION_YEAR)))
        return FALSE;
    }
  return TRUE;
}

void
fr_ticks_find_times (FrTicks *self)
{
  static const int seconds[] = { 1,          2,           5,           15,           30,
                                 60,         120,         300,         900,          1800,
                                 FR_HOUR,    3 * FR_HOUR, 6 * FR_HOUR, 12 * FR_HOUR, FR_DAY,
                                 2 * FR_DAY, 4 * FR_DAY,  7 * FR_DAY,  14 * FR_DAY };
  static const int months[] = {
    1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 2400, 6000, 12000, 24000, 60000
  };
  double least = (self->ruler->high - self->ruler->low) * fr_ticks_get_pitch (self);

  for (gsize i = 0; i < G_N_ELEMENTS (seconds); i++)
    {
      if (seconds[i] >= least && offer_seconds (self, seconds[i]))
        return;
      g_array_set_size (self->ticks, 0);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (months); i++)
    {
      if (months[i] * MONTH >= least && offer_months (self, months[i]))
        return;
      g_array_set_size (self->ticks, 0);
    }
}
