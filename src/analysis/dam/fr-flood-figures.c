/* Figures of the observed floods: one event, their shapes, and their margins. */
#include "fr-dam.h"

#define SHOWN_AREA 0.93 /* of a mean shape, whose last trickle may be very long */
#define MOST_SHAPES 150 /* observed ones drawn */
#define MARGIN_POINTS 30
#define MARGIN_LAST_AEP 1e-3

static gboolean
build_event (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED, GError **error G_GNUC_UNUSED)
{
  const FrDamStudy *self = result->state;
  const FrObserved *observed = self->observed;
  const FrObservedFlood *flood =
      fr_observed_find (observed, fr_project_get_number (result->project, "dam.event"));
  if (!flood)
    flood = fr_observed_find (observed, NAN);

  const FrEvent *event = &flood->event;
  const gint64 *times = (const gint64 *) observed->series->times->data;
  const double *flows = (const double *) observed->series->flows->data;
  double factor = observed->factor / self->site->flow->in_si, start = (double) times[event->start],
         length = (double) times[event->end] - start;
  gint64 around = (gint64) MAX (0.6 * length, 4 * observed->rules.width);
  guint first = fr_series_find (observed->series, times[event->start] - around),
        last = fr_series_find (observed->series, times[event->end] + around);
  g_autofree char *title = g_strdup_printf (_ ("Flood of %d"), flood->year);

  FrPlot *plot = fr_figure_add_plot (figure, title);
  FrLayer *line = fr_plot_add_layer (plot, FR_LAYER_LINE, _ ("Flow"), (FrLook){ FR_BLUE });
  FrLayer *volume = fr_plot_add_layer (plot, FR_LAYER_BAND, _ ("Flood volume"), (FrLook){ FR_BLUE });
  FrLayer *base = fr_plot_add_layer (plot, FR_LAYER_LINE, _ ("Base flow"), (FrLook){ FR_ORANGE, FR_DASHED });
  FrLayer *ends =
      fr_plot_add_layer (plot, FR_LAYER_VLINES, NULL, (FrLook){ FR_GREY, FR_DOTTED, .weight = FR_THIN });
  fr_axis_set (&plot->x, FR_AXIS_TIME, _ ("Date"), NULL, NULL);
  fr_axis_set (&plot->y, FR_AXIS_LINEAR, _ ("Flow"), NULL, self->site->flow->symbol);
  plot->y.min = 0;

  for (guint i = first; i <= last; i++)
    {
      double time = (double) times[i];
      if (i > first && time - (double) times[i - 1] > 3 * observed->rules.step)
        fr_layer_add (line, NAN, NAN);
      fr_layer_add (line, time, factor * flows[i]);
      if (i < event->start || i > event->end || length == 0)
        continue;
      fr_layer_add (base, time, factor * event->base);
      fr_layer_add_band (volume, time, factor * event->base, factor * MAX (event->base, flows[i]));
    }
  fr_layer_add_named (ends, start, NAN, _ ("Start"));
  fr_layer_add_named (ends, start + length, NAN, _ ("End"));
  if (isnan (flood->flood.volume))
    fr_figure_set_caption (figure, _ ("The largest flow of %d, which is not the peak of a whole flood."),
                           flood->year);
  else
    fr_figure_set_caption (figure,
                           _ ("The flood of %d, with a peak of %s and a volume of %s above base flow."),
                           flood->year, FR_FLOW (result, flood->flood.peak / self->site->flow->in_si),
                           FR_VOLUME (self->site, flood->flood.volume));
  return TRUE;
}

static double
find_shown_end (const FrFloodShape *shape)
{
  double area = 0;
  guint i = 0;
  while (i < shape->steps && area < SHOWN_AREA * shape->area)
    area += shape->means[i++] * shape->step;
  return MAX (1.2 * i * shape->step, 2);
}

static void
trace_shape (FrLayer *line, const double *times, const double *flows, guint points)
{
  while (points > 2 && flows[points - 1] == 0 && flows[points - 2] == 0)
    points--;
  for (guint i = 0; i < points; i++)
    fr_layer_add (line, times[i], flows[i]);
  fr_layer_add (line, NAN, NAN);
}

static void
add_group (const FrDamStudy *self, FrFigure *figure, guint group)
{
  const FrFloodShape *shape = self->shapes->pdata[group], *mean = self->mean_shape->pdata[0];
  const FrShapeSet *all = self->observed_shapes;
  gboolean several = self->shapes->len > 1;
  g_autofree char *title =
      g_strdup_printf (_ ("Shape %u: %s%% of floods"), group + 1, FR_FIXED (100 * shape->frequency, 0));
  FrPlot *plot = fr_figure_add_plot (figure, several ? title : NULL);

  fr_axis_set (&plot->x, FR_AXIS_LINEAR, _ ("Time over time to peak"), NULL, NULL);
  fr_axis_set (&plot->y, FR_AXIS_LINEAR, _ ("Flow over peak"), NULL, NULL);
  plot->x.min = plot->y.min = 0;
  plot->x.max = all ? find_shown_end (shape) : shape->times[shape->points - 1];
  plot->y.max = 1.05;

  FrLayer *observed = all ? fr_plot_add_layer (plot, FR_LAYER_LINE, _ ("Observed floods"),
                                               (FrLook){ FR_GREY, .weight = FR_THIN })
                          : NULL;
  for (guint k = 0; all && k < MIN (all->count, MOST_SHAPES); k++)
    if (self->groups[k] == group)
      trace_shape (observed, all->times, all->flows + (gsize) k * all->points, all->points);
  trace_shape (fr_plot_add_layer (plot, FR_LAYER_LINE,
                                  !all      ? NULL
                                  : several ? _ ("Mean of the group")
                                            : _ ("Mean shape"),
                                  (FrLook){ FR_BLUE, .weight = FR_BOLD }),
               shape->times, shape->flows, shape->points);
  if (several)
    trace_shape (fr_plot_add_layer (plot, FR_LAYER_LINE, _ ("Mean of all"), (FrLook){ FR_ORANGE, FR_DASHED }),
                 mean->times, mean->flows, mean->points);
}

static gboolean
build_shapes (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED,
              GError **error G_GNUC_UNUSED)
{
  const FrDamStudy *self = result->state;
  guint count = self->shapes->len;

  for (guint group = 0; group < count; group++)
    add_group (self, figure, group);
  fr_figure_arrange (figure);
  fr_figure_set_caption (figure, "%s",
                         !self->observed_shapes
                             ? _ ("The hydrograph shape that every simulated flood has, above base flow.")
                         : count == 1 ? _ ("The observed hydrographs above base flow, scaled by their peak "
                                           "and their time to peak, and their mean shape.")
                                      : _ ("The observed hydrographs above base flow, scaled by their peak "
                                           "and their time to peak, in the groups of Ward’s method."));
  return TRUE;
}

static gboolean
add_margin (const FrResult *result, FrFigure *figure, gboolean volume, FrJob *job, GError **error)
{
  const FrDamStudy *self = result->state;
  const FrFloodModel *model = fr_dam_get_model (self);
  const FrDist *best = volume ? &model->volume : &model->peak;
  const FrUnit *unit = volume ? self->site->storage : self->site->flow;
  double factor = (volume ? model->volume_unit : model->peak_unit) / unit->in_si;
  g_autofree double *observed = fr_observed_column (self->observed, volume, unit);
  g_autofree char *label = fr_dam_name_band (self);

  FrPlot *plot = fr_dam_add_paper (self, figure, _ (best->type->symbol), MARGIN_LAST_AEP);
  FrLayer *line =
      fr_plot_add_layer (plot, FR_LAYER_LINE, _ ("Best fit"), (FrLook){ FR_BLUE, .weight = FR_BOLD });
  FrLayer *band =
      self->fit->draws->count ? fr_plot_add_layer (plot, FR_LAYER_BAND, label, (FrLook){ FR_BLUE }) : NULL;
  fr_axis_set (&plot->y, FR_AXIS_LOG, volume ? _ ("Flood volume") : _ ("Peak flow"), volume ? "V" : "Q",
               unit->symbol);

  for (guint i = 0; i < MARGIN_POINTS; i++)
    {
      double aep = fr_dam_paper_aep (plot, i, MARGIN_POINTS), least = fr_dist_quantile (best, 0.5) / 100;
      if (!fr_job_check (job, error))
        return FALSE;
      if (fr_dist_quantile (best, aep / model->rate) < least)
        continue;
      fr_layer_add (line, aep, factor * fr_dist_quantile (best, aep / model->rate));
      FrBand limits = fr_flood_draws_band (self->fit->draws, volume, aep / model->rate, self->confidence);
      if (band)
        fr_layer_add_band (band, aep, factor * MAX (limits.lower, least), factor * MAX (limits.upper, least));
    }
  fr_dam_plot_observed (result, plot, _ ("Observed floods"), observed);
  return TRUE;
}

static gboolean
build_margins (const FrResult *result, FrFigure *figure, FrJob *job, GError **error)
{
  figure->columns = 2;
  fr_figure_set_caption (
      figure, _ ("The frequency curves of the flood peak and of the flood volume above base flow."));
  return add_margin (result, figure, FALSE, job, error) && add_margin (result, figure, TRUE, job, error);
}

const FrFigureSource fr_figure_event = { "event", N_ ("Flood event"), build_event, TRUE };
const FrFigureSource fr_figure_shapes = { "shapes", N_ ("Hydrograph shapes"), build_shapes };
const FrFigureSource fr_figure_margins = { "margins", N_ ("Peaks and volumes"), build_margins };
