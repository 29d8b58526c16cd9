/* The parts that the dam's figures share. */
#include "fr-dam.h"
#include "fr-positions.h"

#include <gsl/gsl_sort.h>

#define FIRST_AEP 0.95

char *
fr_dam_name_band (const FrDamStudy *self)
{
  return g_strdup_printf (_ ("%s%% band"), FR_DIGITS (100 * self->confidence, 3));
}

FrPlot *
fr_dam_add_paper (const FrDamStudy *self, FrFigure *figure, const char *title, double last_aep)
{
  FrPlot *plot = fr_figure_add_plot (figure, title);
  fr_axis_set (&plot->x, FR_AXIS_PROBABILITY, NULL, NULL, NULL);
  plot->x.min = last_aep;
  plot->x.max = FIRST_AEP * fr_dam_get_model (self)->rate;
  return plot;
}

double
fr_dam_paper_aep (const FrPlot *plot, guint index, guint count)
{
  return fr_aep_between (plot->x.max, plot->x.min, index, count);
}

void
fr_dam_plot_observed (const FrResult *result, FrPlot *plot, const char *label, const double *values)
{
  const FrObserved *observed = ((const FrDamStudy *) result->state)->observed;
  guint n = observed->used->len;
  if (n == 0)
    return;

  double a = fr_position_constant (fr_project_get_text (result->project, "plotting.positions"));
  FrLayer *points = fr_plot_add_layer (plot, FR_LAYER_POINTS, label, (FrLook){ FR_INK });
  g_autofree size_t *order = g_new (size_t, n);
  gsl_sort_index (order, values, 1, n);
  for (guint i = 0; i < n; i++)
    {
      double aep = fr_plotting_position (n - i, n + observed->dry, a);
      if (aep <= plot->x.max && isfinite (values[order[i]]))
        fr_layer_add (points, aep, values[order[i]]);
    }
}

FrPlot *
fr_dam_add_plane (const FrDamStudy *self, FrFigure *figure, const char *title, FrAxisKind kind)
{
  FrPlot *plot = fr_figure_add_plot (figure, title);
  fr_axis_set (&plot->x, kind, _ ("Peak flow"), "Q", self->site->flow->symbol);
  fr_axis_set (&plot->y, kind, _ ("Flood volume"), "V", self->site->storage->symbol);
  return plot;
}

void
fr_dam_plot_flood (const FrDamStudy *self, FrLayer *layer, FrFlood flood)
{
  if (flood.peak > 0 && flood.volume > 0 && isfinite (flood.peak + flood.volume))
    fr_layer_add (layer, flood.peak / self->site->flow->in_si, flood.volume / self->site->storage->in_si);
  else if (layer->kind != FR_LAYER_POINTS)
    fr_layer_add (layer, NAN, NAN);
}

void
fr_dam_plot_floods (const FrDamStudy *self, FrPlot *plot)
{
  if (self->observed->used->len == 0)
    return;
  FrLayer *points = fr_plot_add_layer (plot, FR_LAYER_POINTS, _ ("Observed floods"), (FrLook){ FR_INK });
  for (guint i = 0; i < self->observed->used->len; i++)
    fr_dam_plot_flood (self, points, fr_observed_get_used (self->observed, i)->flood);
}

void
fr_dam_plot_contour (const FrDamStudy *self, FrPlot *plot, double level, const char *label, FrLook look)
{
  const FrContours *contours = self->levels->contours;
  if (!isfinite (level) || level < contours->levels[0])
    return;

  look.loose = TRUE;
  g_autofree char *each = g_strdup_printf (_ ("%s, by shape"), label);
  FrLayer *line = fr_plot_add_layer (plot, FR_LAYER_LINE, contours->shapes > 1 ? each : label, look);
  for (guint k = 0; k < contours->shapes; k++)
    {
      for (guint node = 0; node < FR_CONTOUR_NODES; node++)
        fr_dam_plot_flood (self, line, fr_contours_interpolate (contours, k, level, node));
      fr_layer_add (line, NAN, NAN);
    }
}
