#include "fr-sample.h"

static void
gauge_clear (gpointer gauge)
{
  g_array_unref (((FrGauge *) gauge)->flows);
}

FrSample *
fr_sample_new_like (const FrSample *other)
{
  FrSample *self = g_memdup2 (other, sizeof *other);
  self->observations = g_array_sized_new (FALSE, FALSE, sizeof (FrObservation),
                                          other->observations ? other->observations->len : 0);
  self->gauges = g_array_new (FALSE, FALSE, sizeof (FrGauge));
  g_array_set_clear_func (self->gauges, gauge_clear);
  return self;
}

FrSample *
fr_sample_new (void)
{
  return fr_sample_new_like (&(FrSample){ .area_ratio = 1 });
}

FrSample *
fr_sample_new_exact (const double *flows, gsize n)
{
  FrSample *self = fr_sample_new ();
  for (gsize i = 0; i < n; i++)
    fr_sample_add (self, fr_observation_exact ((int) i + 1, flows[i]));
  return self;
}

FrSample *
fr_sample_copy (const FrSample *self)
{
  FrSample *copy = fr_sample_new_like (self);
  g_array_append_vals (copy->observations, self->observations->data, self->observations->len);
  for (guint i = 0; i < self->gauges->len; i++)
    {
      const FrGauge *gauge = &g_array_index (self->gauges, FrGauge, i);
      fr_sample_add_gauge (copy, (const double *) gauge->flows->data, gauge->flows->len, gauge->area_ratio);
    }
  return copy;
}

void
fr_sample_free (FrSample *self)
{
  if (!self)
    return;
  g_array_unref (self->observations);
  g_array_unref (self->gauges);
  g_free (self);
}

void
fr_sample_add (FrSample *self, FrObservation observation)
{
  g_array_append_val (self->observations, observation);
}

void
fr_sample_add_gauge (FrSample *self, const double *flows, gsize n, double area_ratio)
{
  FrGauge gauge = { g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (double)), flows, (guint) n),
                    area_ratio };
  g_array_append_val (self->gauges, gauge);
}

static gboolean
is_gauged_flow (const FrObservation *observation)
{
  return observation->low == observation->high && !observation->historic;
}

GArray *
fr_sample_gauged_flows (const FrSample *self)
{
  GArray *flows = g_array_sized_new (FALSE, FALSE, sizeof (double), self->observations->len);
  for (guint i = 0; i < self->observations->len; i++)
    if (is_gauged_flow (fr_sample_get (self, i)))
      g_array_append_vals (flows, &fr_sample_get (self, i)->low, 1);
  return flows;
}

guint
fr_sample_count_years (const FrSample *self)
{
  guint years = self->zero_years;
  for (guint i = 0; i < self->observations->len; i++)
    years += fr_sample_get (self, i)->years;
  return years;
}

gboolean
fr_sample_has_evidence (const FrSample *self)
{
  for (guint i = 0; i < self->observations->len; i++)
    if (!is_gauged_flow (fr_sample_get (self, i)))
      return TRUE;
  return self->gauges->len > 0 || self->area_ratio != 1;
}

double
fr_sample_positive_share (const FrSample *self)
{
  if (self->zero_years == 0)
    return 1;
  double gauged = 0;
  for (guint i = 0; i < self->observations->len; i++)
    if (!fr_sample_get (self, i)->historic)
      gauged += fr_sample_get (self, i)->years;
  return gauged / (gauged + self->zero_years);
}

double
fr_sample_find_largest (const FrSample *self)
{
  double largest = 0;
  for (guint i = 0; i < self->observations->len; i++)
    largest = fmax (largest, fr_sample_get (self, i)->low);
  return largest;
}

gboolean
fr_sample_has_outside_floods (const FrSample *self)
{
  for (guint i = 0; i < self->observations->len; i++)
    if (fr_sample_get (self, i)->historic)
      return TRUE;
  return self->gauges->len > 0;
}

void
fr_sample_keep_gauged (FrSample *self)
{
  g_array_set_size (self->gauges, 0);
  self->missing_years = 0;
  for (guint i = self->observations->len; i-- > 0;)
    if (fr_sample_get (self, i)->historic)
      g_array_remove_index (self->observations, i);
}

void
fr_sample_move_to_site (FrSample *self, double factor)
{
  self->area_ratio = 1;
  for (guint i = 0; i < self->observations->len; i++)
    {
      FrObservation *observation = &g_array_index (self->observations, FrObservation, i);
      observation->low *= factor;
      observation->high *= factor;
      observation->seen_low *= factor;
      observation->seen_high *= factor;
    }
}

void
fr_sample_separate_zeros (FrSample *self)
{
  for (guint i = self->observations->len; i-- > 0;)
    if (fr_sample_get (self, i)->high == 0)
      {
        self->zero_years += fr_sample_get (self, i)->years;
        g_array_remove_index (self->observations, i);
      }
}

guint
fr_sample_censor_below (FrSample *self, double threshold)
{
  guint censored = 0;
  for (guint i = 0; i < self->observations->len; i++)
    {
      FrObservation *observation = &g_array_index (self->observations, FrObservation, i);
      observation->seen_low = MAX (observation->seen_low, threshold);
      if (observation->high < threshold)
        {
          observation->low = 0;
          observation->high = threshold;
          observation->low_outlier = !observation->historic;
          censored += observation->low_outlier * observation->years;
        }
    }
  return censored;
}
