#include "fr-likelihood.h"

#include "fr-family.h"

typedef struct
{
  double low, high; /* infinite where there is no limit */
  double years;
  double share; /* of such years that had flow */
} Interval;

/* The record of one gauge, as measured there. */
typedef struct
{
  double log_ratio;
  GArray *flows, *intervals;
  double *values, *weights; /* as in FrBatch */
  gsize padded;
  double least, most;     /* of `values` */
  double log_slope;       /* the sum of ln(d value / d flow) */
  double lowest, highest; /* what the support must reach */
} Gauge;

struct FrLikelihood
{
  const FrFamily *family;
  Gauge *gauges; /* the main record is the first */
  guint count;
  double exponent_mean;
  gboolean process;
};

static void
gauge_init (Gauge *self, double area_ratio, guint size)
{
  self->log_ratio = log (area_ratio);
  self->flows = g_array_sized_new (FALSE, FALSE, sizeof (double), size);
  self->intervals = g_array_new (FALSE, FALSE, sizeof (Interval));
}

/* Like years are merged, and they mostly come in runs. */
static void
gauge_add_interval (Gauge *self, Interval interval)
{
  for (guint i = self->intervals->len; i-- > 0 && i + 16 > self->intervals->len;)
    {
      Interval *other = &g_array_index (self->intervals, Interval, i);
      if (other->low == interval.low && other->high == interval.high && other->share == interval.share)
        {
          other->years += interval.years;
          return;
        }
    }
  g_array_append_val (self->intervals, interval);
}

/* The flow at one end, and how often it occurs. */
static guint
gauge_find_end (const Gauge *self, FrEnd end, double *extreme)
{
  guint count = 0;
  for (guint i = 0; i < self->flows->len; i++)
    {
      double flow = g_array_index (self->flows, double, i);
      if (count == 0 || (end == FR_END_LOWER ? flow < *extreme : flow > *extreme))
        {
          *extreme = flow;
          count = 0;
        }
      count += flow == *extreme;
    }
  return count;
}

static void
gauge_censor (Gauge *self, FrEnd end)
{
  double extreme = 0;
  guint count = gauge_find_end (self, end, &extreme);
  for (guint i = self->flows->len; i-- > 0;)
    if (g_array_index (self->flows, double, i) == extreme)
      g_array_remove_index_fast (self->flows, i);
  if (count)
    gauge_add_interval (self, end == FR_END_LOWER ? (Interval){ -HUGE_VAL, extreme, count, 1 }
                                                  : (Interval){ extreme, HUGE_VAL, count, 1 });
}

static void
gauge_finish (Gauge *self, const FrFamily *family)
{
  gsize n = self->flows->len;
  self->padded = (n + FR_LANES - 1) / FR_LANES * FR_LANES;
  self->values = g_new (double, self->padded);
  self->weights = g_new (double, self->padded);
  self->lowest = HUGE_VAL;
  self->highest = -HUGE_VAL;
  for (gsize i = 0; i < self->padded; i++)
    {
      double flow = g_array_index (self->flows, double, MIN (i, n - 1));
      self->values[i] = fr_family_axis (family, flow);
      self->weights[i] = i < n;
      self->lowest = MIN (self->lowest, flow);
      self->highest = MAX (self->highest, flow);
      if (family->log_base > 0 && i < n)
        self->log_slope -= log (flow * family->log_base);
    }
  self->least = fr_family_axis (family, self->lowest);
  self->most = fr_family_axis (family, self->highest);
  for (guint i = 0; i < self->intervals->len; i++)
    {
      self->lowest = MIN (self->lowest, g_array_index (self->intervals, Interval, i).high);
      self->highest = MAX (self->highest, g_array_index (self->intervals, Interval, i).low);
    }
}

static void
add_main_record (Gauge *gauge, const FrSample *sample)
{
  double share = fr_sample_positive_share (sample);

  gauge_init (gauge, sample->area_ratio, sample->observations->len);
  for (guint i = 0; i < sample->observations->len; i++)
    {
      const FrObservation *year = fr_sample_get (sample, i);
      if (year->low == year->high)
        g_array_append_val (gauge->flows, year->low);
      else if (year->low != 0)
        gauge_add_interval (gauge, (Interval){ year->low, year->high, year->years, 1 });
      else if (isfinite (year->high))
        gauge_add_interval (gauge,
                            (Interval){ -HUGE_VAL, year->high, year->years, year->historic ? share : 1 });
    }
  if (sample->process_years > 0)
    gauge_add_interval (gauge, (Interval){ -HUGE_VAL, sample->process_threshold, sample->process_years, 1 });
}

FrLikelihood *
fr_likelihood_new_censored (const FrSample *sample, const FrDistType *type, FrEnd end)
{
  FrLikelihood *self = g_new0 (FrLikelihood, 1);

  self->family = fr_family_of (type);
  self->count = 1 + sample->gauges->len;
  self->gauges = g_new0 (Gauge, self->count);
  self->exponent_mean = sample->exponent_mean;
  self->process = sample->process_years > 0;
  add_main_record (self->gauges, sample);
  for (guint g = 1; g < self->count; g++)
    {
      const FrGauge *gauge = &g_array_index (sample->gauges, FrGauge, g - 1);
      gauge_init (&self->gauges[g], gauge->area_ratio, gauge->flows->len);
      for (guint i = 0; i < gauge->flows->len; i++)
        if (g_array_index (gauge->flows, double, i) != 0 || !(type->positive || sample->zero_years))
          g_array_append_val (self->gauges[g].flows, g_array_index (gauge->flows, double, i));
    }
  for (guint g = 0; g < self->count; g++)
    {
      if (end & FR_END_LOWER)
        gauge_censor (&self->gauges[g], FR_END_LOWER);
      if (end & FR_END_UPPER)
        gauge_censor (&self->gauges[g], FR_END_UPPER);
      gauge_finish (&self->gauges[g], self->family);
    }
  return self;
}

FrLikelihood *
fr_likelihood_new (const FrSample *sample, const FrDistType *type)
{
  return fr_likelihood_new_censored (sample, type, FR_END_NONE);
}

void
fr_likelihood_free (FrLikelihood *self)
{
  if (!self)
    return;
  for (guint g = 0; g < self->count; g++)
    {
      g_array_unref (self->gauges[g].flows);
      g_array_unref (self->gauges[g].intervals);
      g_free (self->gauges[g].values);
      g_free (self->gauges[g].weights);
    }
  g_free (self->gauges);
  g_free (self);
}

static double
gauge_factor (const Gauge *self, double exponent)
{
  return self->log_ratio == 0 ? 1 : exp (exponent * self->log_ratio);
}

/* The sum of ln F over the flows.  A logarithm costs more than a product. */
static double
sum_log_below (const Gauge *gauge, const FrDist *dist, double factor)
{
  double sum = 0, product = 1;
  for (guint i = 0; i < gauge->flows->len; i++)
    {
      double below = dist->type->chance (dist, factor * g_array_index (gauge->flows, double, i)).below;
      if (product * below < 1e-200)
        {
          sum += log (product);
          product = 1;
        }
      product *= below;
    }
  return sum + log (product);
}

static double
sum_by_kernel (const FrFamily *family, FrKernel kernel, const Gauge *gauge, const FrDist *dist, double factor)
{
  gboolean logs = family->log_base > 0;
  FrBatch batch = { gauge->values,
                    gauge->weights,
                    gauge->flows->len,
                    gauge->padded,
                    gauge->least,
                    logs ? 1 : factor,
                    logs && factor != 1 ? fr_family_axis (family, factor) : 0 };
  double per_scale = 1 / dist->scale, k = family->bend * dist->shape;
  double least = (gauge->least * batch.factor + batch.shift - dist->location) * per_scale;
  double most = (gauge->most * batch.factor + batch.shift - dist->location) * per_scale;

  if (!(k * least < 1 && k * most < 1) || (family->floored && least < 0))
    return -HUGE_VAL;
  return kernel (&batch, dist) + gauge->flows->len * log (batch.factor * per_scale) + gauge->log_slope;
}

static double
sum_flows (const FrFamily *family, const Gauge *gauge, const FrDist *dist, double factor, gboolean peaks)
{
  double sum = NAN;

  if (gauge->flows->len == 0)
    return 0;
  if (peaks && family->peak_density)
    sum = sum_by_kernel (family, family->peak_density, gauge, dist, factor);
  if (!isnan (sum))
    return sum;
  if (family->density)
    sum = sum_by_kernel (family, family->density, gauge, dist, factor);
  if (isnan (sum))
    {
      sum = gauge->flows->len * log (factor);
      for (guint i = 0; i < gauge->flows->len; i++)
        sum += dist->type->log_density (dist, factor * g_array_index (gauge->flows, double, i));
    }
  return peaks && isfinite (sum) ? sum - sum_log_below (gauge, dist, factor) : sum;
}

static double
log_chance_between (const Interval *interval, const FrDist *dist, double factor)
{
  FrChance high =
      isinf (interval->high) ? fr_chance_above (0) : dist->type->chance (dist, factor * interval->high);
  if (isinf (interval->low))
    return fr_chance_log_below (interval->share < 1 ? fr_chance_above (interval->share * high.above) : high);
  FrChance low = dist->type->chance (dist, factor * interval->low);
  return log (high.below < 0.5 ? high.below - low.below : low.above - high.above);
}

double
fr_likelihood_eval (const FrLikelihood *self, const FrDist *dist, double exponent)
{
  double sum = 0;

  if (!(dist->scale > 0) || !isfinite (dist->location + dist->scale + dist->shape))
    return -HUGE_VAL;
  for (int i = 0; i < FR_PARAMETERS && !self->family->standard; i++)
    if (dist->type->parameter_labels[i] && dist->parameters[i] <= 0)
      return -HUGE_VAL;
  for (guint g = 0; g < self->count && isfinite (sum); g++)
    {
      const Gauge *gauge = &self->gauges[g];
      double factor = gauge_factor (gauge, isnan (exponent) ? self->exponent_mean : exponent);
      sum += sum_flows (self->family, gauge, dist, factor, self->process && g == 0);
      for (guint i = 0; i < gauge->intervals->len && isfinite (sum); i++)
        {
          const Interval *interval = &g_array_index (gauge->intervals, Interval, i);
          sum += interval->years * log_chance_between (interval, dist, factor);
        }
    }
  return isfinite (sum) ? sum : -HUGE_VAL;
}

double
fr_log_likelihood (const FrSample *sample, const FrDist *dist, double exponent)
{
  g_autoptr (FrLikelihood) likelihood = fr_likelihood_new (sample, dist->type);
  return fr_likelihood_eval (likelihood, dist, exponent);
}

void
fr_likelihood_get_span (const FrLikelihood *self, double exponent, double *lowest, double *highest)
{
  *lowest = HUGE_VAL;
  *highest = -HUGE_VAL;
  for (guint g = 0; g < self->count; g++)
    {
      double factor = gauge_factor (&self->gauges[g], exponent);
      *lowest = MIN (*lowest, factor * self->gauges[g].lowest);
      *highest = MAX (*highest, factor * self->gauges[g].highest);
    }
}

gboolean
fr_likelihood_is_tied (const FrLikelihood *self, FrEnd end)
{
  double extreme = 0;
  for (guint g = 0; g < self->count; g++)
    if (gauge_find_end (&self->gauges[g], end, &extreme) > 1)
      return TRUE;
  return FALSE;
}

GArray *
fr_likelihood_floods (const FrLikelihood *self, double exponent)
{
  GArray *floods = g_array_sized_new (FALSE, FALSE, sizeof (double), self->gauges->flows->len);

  for (guint g = 0; g < self->count; g++)
    {
      const Gauge *gauge = &self->gauges[g];
      guint first = floods->len;
      double factor = gauge_factor (gauge, exponent);
      g_array_append_vals (floods, gauge->flows->data, gauge->flows->len);
      for (guint i = 0; i < gauge->intervals->len; i++)
        {
          const Interval *interval = &g_array_index (gauge->intervals, Interval, i);
          double middle = (interval->low + interval->high) / 2;
          for (guint year = 0; isfinite (middle) && year < interval->years; year++)
            g_array_append_val (floods, middle);
        }
      for (guint i = first; i < floods->len; i++)
        g_array_index (floods, double, i) *= factor;
    }
  return floods;
}
