#include "fr-frequency-plot.h"

#include "fr-positions.h"

#define FIRST_AEP 0.99
#define MARGIN 1.3 /* on the return period, so that the last one is inside the frame */

static double *
find_positions (const FrProject *project, const FrSample *sample)
{
  return fr_plotting_positions (sample,
                                fr_position_constant (fr_project_get_text (project, "plotting.positions")));
}

FrFrequencyPlot
fr_frequency_plot_add (FrFigure *figure, const FrResult *result, const FrStudy *study, double longest)
{
  FrFrequencyPlot self = { fr_figure_add_plot (figure, NULL), study };
  g_autofree double *positions = find_positions (study->project, study->sample);
  double first = FIRST_AEP, last = 1 / (MARGIN * longest), smallest = HUGE_VAL;

  for (guint i = 0; i < study->sample->observations->len; i++)
    {
      first = fmax (first, 1 - (1 - positions[i]) / MARGIN);
      last = fmin (last, positions[i] / MARGIN);
      if (fr_sample_get (study->sample, i)->low > 0)
        smallest = fmin (smallest, fr_sample_get (study->sample, i)->low);
    }

  for (guint i = 0; i < FR_FREQUENCY_POINTS; i++)
    self.aeps[i] = fr_aep_between (first, last, i, FR_FREQUENCY_POINTS);

  fr_axis_set (&self.plot->x, FR_AXIS_PROBABILITY, NULL, NULL, NULL);
  fr_axis_set (&self.plot->y, FR_AXIS_LOG, _ ("Peak flow"), "Q", fr_result_get_unit_symbol (result));
  self.plot->x.min = last;
  self.plot->x.max = first;

  /* A curve that reaches zero would otherwise take the axis with it. */
  self.plot->y.min = 0.7 * smallest * fmin (1, pow (study->sample->area_ratio, study->sample->exponent_mean));
  return self;
}

void
fr_frequency_plot_add_curve (const FrFrequencyPlot *self, const FrEnsemble *plain, const char *label,
                             FrLook look)
{
  enum
  {
    STEPS = 4 /* between the band's points: a curve costs little, and plunges where it nears zero */
  };
  FrLayer *layer = fr_plot_add_layer (self->plot, FR_LAYER_LINE, label, look);
  guint count = STEPS * (FR_FREQUENCY_POINTS - 1) + 1;

  for (guint i = 0; i < count; i++)
    {
      double aep = fr_aep_between (self->aeps[0], self->aeps[FR_FREQUENCY_POINTS - 1], i, count);
      fr_layer_add (layer, aep, fr_ensemble_flood (plain, aep));
    }
}

gboolean
fr_frequency_plot_add_band (const FrFrequencyPlot *self, FrEstimate *estimate, const char *label, FrLook look,
                            FrJob *job, GError **error)
{
  FrFloods floods[FR_FREQUENCY_POINTS];
  for (int i = 0; i < FR_FREQUENCY_POINTS; i++)
    floods[i].aep = self->aeps[i];
  if (!fr_estimate_read (estimate, floods, FR_FREQUENCY_POINTS, FALSE, job, error))
    return FALSE;

  gboolean filled = look.dash == FR_SOLID;
  FrLayer *layer = fr_plot_add_layer (self->plot, filled ? FR_LAYER_BAND : FR_LAYER_LINE, label, look);
  for (int i = 0; i < FR_FREQUENCY_POINTS; i++)
    if (filled)
      fr_layer_add_band (layer, floods[i].aep, floods[i].lower, floods[i].upper);
    else
      fr_layer_add (layer, floods[i].aep, floods[i].lower);
  if (filled)
    return TRUE;

  fr_layer_add (layer, NAN, NAN);
  for (int i = 0; i < FR_FREQUENCY_POINTS; i++)
    fr_layer_add (layer, floods[i].aep, floods[i].upper);
  return TRUE;
}

gboolean
fr_frequency_plot_add_predictive (const FrFrequencyPlot *self, FrEstimate *estimate, const char *label,
                                  FrLook look, FrJob *job, GError **error)
{
  const FrPredictive *curve = fr_estimate_get_predictive (estimate, job, error);
  if (!curve)
    return FALSE;

  FrLayer *layer = fr_plot_add_layer (self->plot, FR_LAYER_LINE, label, look);
  for (int i = 0; i < FR_FREQUENCY_POINTS; i++)
    fr_layer_add (layer, self->aeps[i], fr_predictive_flood (curve, self->aeps[i]));
  return TRUE;
}

static FrLayer *
get_layer (const FrFrequencyPlot *self, FrLayer **layer, FrLayerKind kind, const char *label, FrLook look)
{
  if (!*layer)
    *layer = fr_plot_add_layer (self->plot, kind, label, look);
  return *layer;
}

static void
add_gauges (const FrFrequencyPlot *self, const FrModel *model)
{
  FrLayer *layer = NULL;
  for (guint g = 0; g < model->sample->gauges->len; g++)
    {
      const FrGauge *gauge = &g_array_index (model->sample->gauges, FrGauge, g);
      const double *flows = (const double *) gauge->flows->data;
      g_autoptr (FrSample) sample = fr_sample_new_exact (flows, gauge->flows->len);
      g_autofree double *positions = find_positions (self->study->project, sample);

      get_layer (self, &layer, FR_LAYER_POINTS, _ ("Other gauges, scaled"),
                 (FrLook){ FR_GREY, .marker = FR_CROSS, .weight = FR_THIN, .loose = TRUE });
      for (guint i = 0; i < gauge->flows->len; i++)
        fr_layer_add (layer, positions[i], flows[i] * pow (gauge->area_ratio, model->fit.exponent));
    }
}

void
fr_frequency_plot_add_floods (const FrFrequencyPlot *self, const FrModel *model)
{
  const FrSample *sample = self->study->sample;
  g_autofree double *positions = find_positions (self->study->project, sample);
  g_autofree char *label = g_strdup_printf (_ ("Annual maxima (n = %u)"), (guint) self->study->n);
  double scale = fr_model_area_factor (model);

  add_gauges (self, model);
  FrLayer *gauged = fr_plot_add_layer (self->plot, FR_LAYER_POINTS, label, (FrLook){ FR_INK });
  FrLayer *low = NULL, *historic = NULL, *ranges = NULL;
  for (guint i = 0; i < sample->observations->len; i++)
    {
      const FrObservation *flood = fr_sample_get (sample, i);
      double aep = positions[i];
      if (isnan (aep) || flood->low == 0)
        continue;
      if (flood->low != flood->high)
        fr_layer_add_point (
            get_layer (self, &ranges, FR_LAYER_RANGES, _ ("Floods within limits"), (FrLook){ FR_INK }),
            (FrPoint){ aep, scale * flood->low, aep, scale * flood->high }, NULL);
      else if (flood->historic)
        fr_layer_add (get_layer (self, &historic, FR_LAYER_POINTS, _ ("Historical floods"),
                                 (FrLook){ FR_INK, .marker = FR_TRIANGLE, .solid = TRUE }),
                      aep, scale * flood->low);
      else if (flood->low < model->low_outlier_threshold)
        fr_layer_add (get_layer (self, &low, FR_LAYER_POINTS, _ ("Low outliers"),
                                 (FrLook){ FR_GREY, .marker = FR_TRIANGLE_DOWN }),
                      aep, scale * flood->low);
      else
        fr_layer_add (gauged, aep, scale * flood->low);
    }
}
