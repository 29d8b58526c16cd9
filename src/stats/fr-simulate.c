/* Synthetic records that are seen as a real one was: under its thresholds, and no more precisely. */
#include "fr-sample.h"

#include <gsl/gsl_randist.h>

#define LONG_RUN 50 /* years, from which it is quicker to draw only the floods that pass the threshold */

typedef struct
{
  FrSample *sample;
  const FrDist *dist;
  double factor; /* from the site to the gauge */
  FrRandom *random;
  GPtrArray *floods; /* the real historical ones, as FrObservation; NULL if all are exact */
} Simulation;

static gboolean
is_vague (const FrObservation *flood)
{
  return flood->low > 0 && flood->low < flood->high && flood->low != flood->seen_high;
}

static GPtrArray *
list_historical_floods (const FrSample *real)
{
  g_autoptr (GPtrArray) floods = g_ptr_array_new ();
  gboolean vague = FALSE;

  for (guint i = 0; i < real->observations->len; i++)
    {
      const FrObservation *flood = fr_sample_get (real, i);
      if (flood->historic && flood->low > 0)
        {
          g_ptr_array_add (floods, (gpointer) flood);
          vague |= is_vague (flood);
        }
    }
  return vague ? g_steal_pointer (&floods) : NULL;
}

/* A real historical flood at random, from the same perception period if that has any. */
static const FrObservation *
pick_flood (const Simulation *self, double threshold)
{
  const FrObservation *picked = NULL;
  guint alike = 0;

  for (guint i = 0; i < self->floods->len; i++)
    {
      const FrObservation *flood = self->floods->pdata[i];
      if (flood->seen_low == threshold && fr_random_uniform (self->random) * ++alike < 1)
        picked = flood;
    }
  return picked ? picked : self->floods->pdata[gsl_rng_uniform_int (&self->random->gsl, self->floods->len)];
}

/* Makes an exact flood as vague as `real`: an interval of the same ratio, or one side of the same flow. */
static void
blur (FrObservation *flood, const FrObservation *real, FrRandom *random)
{
  double flow = flood->low, low = flow > real->low ? real->low : 0,
         high = flow > real->low ? HUGE_VAL : real->low;

  if (isfinite (real->high))
    {
      low = flow * pow (real->low / real->high, fr_random_uniform (random));
      high = low * real->high / real->low;
    }
  flood->low = MAX (low, flood->seen_low);
  flood->high = MIN (high, flood->seen_high);
}

static void
record_flood (const Simulation *self, const FrObservation *run, guint offset, double flow)
{
  FrObservation flood = {
    run->year + (int) offset, 1, flow, flow, run->seen_low, run->seen_high, run->historic
  };
  const FrObservation *real = run->historic && self->floods ? pick_flood (self, run->seen_low) : run;

  if (flow > run->seen_high)
    {
      flood.low = run->seen_high;
      flood.high = HUGE_VAL;
    }
  else if (flow > 0 && is_vague (real))
    blur (&flood, real, self->random);
  fr_sample_add (self->sample, flood);
}

static void
simulate_run (const Simulation *self, const FrObservation *run)
{
  FrObservation unseen = *run;

  unseen.years = 0;
  unseen.low = 0;
  unseen.high = run->seen_low;
  if (run->years >= LONG_RUN && run->seen_low > 0)
    {
      double aep = fr_dist_aep (self->dist, run->seen_low / self->factor);
      guint count = gsl_ran_binomial (&self->random->gsl, CLAMP (aep, 0, 1), run->years);
      for (guint i = 0; i < count; i++)
        record_flood (self, run, i,
                      self->factor * fr_dist_quantile (self->dist, aep * fr_random_uniform (self->random)));
      unseen.year += (int) count;
      unseen.years = run->years - count;
    }
  else
    for (guint i = 0; i < run->years; i++)
      {
        double flow = self->factor * fr_dist_draw (self->dist, self->random);
        if (run->seen_low > 0 && flow < run->seen_low)
          unseen.years++;
        else if (flow == 0 && self->dist->rate < 1)
          self->sample->zero_years++;
        else
          record_flood (self, run, i, flow);
      }
  if (unseen.years)
    fr_sample_add (self->sample, unseen);
}

/* The mean number of peaks a year above q is -ln F(q). */
static void
simulate_process (FrSample *self, const FrDist *dist, FrRandom *random)
{
  double rate = -fr_chance_log_below (fr_dist_chance (dist, self->process_threshold));
  guint count = isfinite (rate) ? gsl_ran_poisson (&random->gsl, rate * self->process_years) : 0;
  for (guint i = 0; i < count; i++)
    fr_sample_add (self, fr_observation_exact (
                             (int) i + 1,
                             dist->type->quantile (dist, fr_chance_exp (rate * fr_random_uniform (random)))));
}

FrSample *
fr_sample_simulate (const FrSample *self, const FrDist *dist, FrRandom *random)
{
  FrSample *sample = fr_sample_new_like (self);
  sample->zero_years = 0;
  if (self->process_years > 0)
    {
      simulate_process (sample, dist, random);
      return sample;
    }

  double exponent =
      self->exponent_mean + (self->exponent_sd > 0 ? self->exponent_sd * fr_random_normal (random) : 0);
  g_autoptr (GPtrArray) floods = list_historical_floods (self);
  Simulation simulation = { sample, dist, pow (self->area_ratio, -exponent), random, floods };
  for (guint i = 0; i < self->observations->len; i++)
    simulate_run (&simulation, fr_sample_get (self, i));
  simulate_run (&simulation, &(FrObservation){ .years = self->zero_years, .seen_high = HUGE_VAL });

  /* Other gauges list only their years with flow. */
  FrDist flowing = *dist;
  flowing.rate = 1;
  for (guint g = 0; g < self->gauges->len; g++)
    {
      const FrGauge *gauge = &g_array_index (self->gauges, FrGauge, g);
      g_autofree double *flows = g_new (double, gauge->flows->len);
      double factor = pow (gauge->area_ratio, -exponent);
      for (guint i = 0; i < gauge->flows->len; i++)
        flows[i] = factor * fr_dist_draw (&flowing, random);
      fr_sample_add_gauge (sample, flows, gauge->flows->len, gauge->area_ratio);
    }
  return sample;
}
