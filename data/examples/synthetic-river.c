/* Rain falls as showers, and as storms of two to four days, more of both in winter.  The soil sheds a share
 * that grows with the rain and with its wetness, and dries in summer.  What it sheds reaches the gauge
 * through a cascade of quick stores, and what drains from it through a slow one.  Depths are in millimetres,
 * and a step is a day. */
#include "synthetic-river.h"

#include "fr-number.h"
#include "fr-random.h"

#include <math.h>

#define FIRST_YEAR 1965
#define YEARS 60
#define WARM_UP_DAYS 730
#define AREA 3600.0 /* km² */
#define SOIL_DEPTH 190.0
#define QUICK_STORES 3

typedef struct
{
  FrRandom random;
  int storm_days;   /* that are left of the present storm */
  double intensity; /* its usual daily rain */
  double soil, quick[QUICK_STORES], slow;
} Catchment;

/* `winter` runs from -1 in July to 1 in January. */
static double
draw_rain (Catchment *self, double winter)
{
  if (self->storm_days == 0 && fr_random_uniform (&self->random) < 0.02 + 0.009 * winter)
    {
      self->storm_days = 2 + (int) (3 * fr_random_uniform (&self->random));
      self->intensity = (17 + 2 * winter) * exp (0.36 * fr_random_normal (&self->random));
    }
  double spread = -log (fr_random_uniform (&self->random));
  if (self->storm_days == 0)
    return fr_random_uniform (&self->random) < 0.4 + 0.1 * winter ? 3.2 * spread : 0;
  self->storm_days--;
  return self->intensity * pow (spread, 0.35);
}

static double
run_off (Catchment *self, double rain, double winter)
{
  double wetness = fmin (self->soil / SOIL_DEPTH, 1);
  double shed = rain * rain / (rain + 25) * (0.12 + 0.7 * wetness * wetness),
         drained = 2.2 * pow (wetness, 3);
  self->soil += rain - shed - drained - (2 - 1.6 * winter) * wetness;

  for (int i = 0; i < QUICK_STORES; i++)
    {
      self->quick[i] += shed;
      shed = self->quick[i] * (i == 0 ? 0.5 : 0.75);
      self->quick[i] -= shed;
    }
  self->slow += drained;
  double base = 0.025 * self->slow;
  self->slow -= base;
  return shed + base;
}

/* As a gauge would publish it. */
static double
round_to_three_digits (double flow)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  return g_ascii_strtod (g_ascii_formatd (text, sizeof text, "%.2e", flow), NULL);
}

FrRecord *
synthetic_river_new (guint64 seed)
{
  FrRecord *record = fr_record_new (FR_RECORD_SERIES);
  record->name = g_strdup ("Synthetic River");
  record->unit = g_strdup ("m3/s");
  record->credit =
      g_strdup ("Synthetic data from a rainfall–runoff model. The river and its dam do not exist.");

  Catchment catchment = { .soil = SOIL_DEPTH / 2 };
  fr_random_init (&catchment.random, seed, 0);
  gint64 start = fr_water_year_start (record->water_year, FIRST_YEAR);
  gint64 end = fr_water_year_start (record->water_year, FIRST_YEAR + YEARS);
  for (gint64 time = start - (gint64) WARM_UP_DAYS * FR_DAY; time < end; time += FR_DAY)
    {
      double winter = cos (2 * G_PI * ((double) time - 15 * FR_DAY) / FR_YEAR);
      double depth = run_off (&catchment, draw_rain (&catchment, winter), winter);
      double flow = round_to_three_digits (depth * AREA * 1000 / FR_DAY);
      if (time < start)
        continue;
      g_array_append_val (record->times, time);
      g_array_append_val (record->flows, flow);
    }
  return record;
}

/* A lake of 38 km² that widens as it rises, behind a free overflow 52 m long with a coefficient of 2.1. */
char *
synthetic_reservoir_new (void)
{
  GString *table = g_string_new (NULL);
  for (int row = -4; row <= 20; row++)
    {
      double head = 0.5 * row;
      double storage = 540 + 38 * head + 0.8 * head * head, outflow = 2.1 * 52 * pow (fmax (head, 0), 1.5);
      g_string_append_printf (table, "%s%s:%s:%s", table->len ? "," : "",
                              FR_ASCII (SYNTHETIC_SPILLWAY + head), FR_ASCII (round (10 * storage) / 10),
                              FR_ASCII (round (outflow)));
    }
  return g_string_free (table, FALSE);
}
