/* The record over time, its chronology with history, and its seasons. */
#include "fr-read.h"

#define MONTHS 12

static FrPlot *
add_plot (const FrResult *result, FrFigure *figure, FrAxisKind kind, const char *x_label, const char *y_label)
{
  FrPlot *plot = fr_figure_add_plot (figure, NULL);
  fr_axis_set (&plot->x, kind, x_label, NULL, NULL);
  fr_axis_set (&plot->y, FR_AXIS_LINEAR, y_label, "Q", fr_result_get_unit_symbol (result));
  plot->y.min = 0;
  return plot;
}

static void
add_stem (FrLayer *stems, double x, double flow)
{
  fr_layer_add (stems, x, 0);
  fr_layer_add (stems, x, flow);
  fr_layer_add (stems, NAN, NAN);
}

/* Each maximum goes to the first kind that one of its flags names. */
static void
mark_maxima (const FrRecordView *self, FrPlot *plot)
{
  const struct
  {
    FrPeakFlags flags;
    const char *label;
    FrLook look;
  } kinds[] = {
    { FR_PEAK_UNUSED, _ ("Left out"), { FR_ORANGE, .marker = FR_CROSS, .weight = FR_BOLD } },
    { FR_PEAK_HISTORIC, _ ("Historical floods"), { FR_INK, .marker = FR_SQUARE, .solid = TRUE } },
    { FR_PEAK_LESS_THAN, _ ("Less than"), { FR_PURPLE, .marker = FR_TRIANGLE_DOWN } },
    { FR_PEAK_GREATER_THAN, _ ("Greater than"), { FR_PURPLE, .marker = FR_TRIANGLE } },
    { FR_PEAK_REGULATED, _ ("Regulated"), { FR_GREEN, .marker = FR_DIAMOND, .solid = TRUE } },
    { 0, _ ("Annual maxima"), { FR_BLUE, .solid = TRUE } },
  };
  FrLayer *layers[G_N_ELEMENTS (kinds)] = { NULL };
  gboolean annual = self->record->kind == FR_RECORD_ANNUAL;

  for (guint i = 0; i < self->years->len; i++)
    {
      const FrPeak *peak = &g_array_index (self->years, FrPeak, i);
      gsize kind = 0;
      while (kinds[kind].flags && !(kinds[kind].flags & peak->flags))
        kind++;
      if (!annual && peak->precision == FR_PRECISION_NONE)
        continue;
      if (!layers[kind])
        layers[kind] = fr_plot_add_layer (plot, FR_LAYER_POINTS, kinds[kind].label, kinds[kind].look);
      fr_layer_add (layers[kind], annual ? peak->year : (double) peak->time, peak->flow);
    }
}

static void
trace_series (const FrRecord *record, FrLayer *line)
{
  const gint64 *times = (const gint64 *) record->times->data;
  gint64 gap = MAX (3 * fr_record_get_step (record), FR_DAY + FR_DAY / 2);

  for (guint i = 0; i < record->times->len; i++)
    {
      if (i > 0 && !record->elapsed && times[i] - times[i - 1] > gap)
        fr_layer_add (line, NAN, NAN);
      fr_layer_add (line, (double) times[i] / (record->elapsed ? FR_HOUR : 1),
                    g_array_index (record->flows, double, i));
    }
}

static void
plot_series (const FrRecordView *self, FrPlot *plot)
{
  const FrRecord *record = self->record;
  FrLayer *line = fr_plot_add_layer (plot, FR_LAYER_LINE, NULL, (FrLook){ FR_GREY, .weight = FR_THIN });

  if (record->kind == FR_RECORD_SERIES)
    trace_series (record, line);
  for (guint i = 0; i < record->peaks->len; i++)
    add_stem (line, (double) g_array_index (record->peaks, FrPeak, i).time,
              g_array_index (record->peaks, FrPeak, i).flow);
  if (self->peak_count > 0)
    {
      FrLayer *peaks = fr_plot_add_layer (plot, FR_LAYER_POINTS, _ ("Independent peaks"),
                                          (FrLook){ FR_GREEN, .weight = FR_THIN });
      for (gsize i = 0; i < self->peak_count; i++)
        fr_layer_add (peaks, (double) self->peaks->times[i], self->peaks->flows[i]);
    }
  if (!isnan (self->threshold))
    fr_layer_add (fr_plot_add_layer (plot, FR_LAYER_HLINES, _ ("Threshold"), (FrLook){ FR_GREEN, FR_DASHED }),
                  NAN, self->threshold);
}

static gboolean
build_record (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED,
              GError **error G_GNUC_UNUSED)
{
  const FrRecordView *self = result->state;
  const FrRecord *record = self->record;
  FrPlot *plot;

  if (record->kind == FR_RECORD_ANNUAL)
    {
      plot =
          add_plot (result, figure, FR_AXIS_YEAR, record->undated ? _ ("Row") : _ ("Year"), _ ("Peak flow"));
      FrLayer *stems = fr_plot_add_layer (plot, FR_LAYER_LINE, NULL, (FrLook){ FR_GREY, .weight = FR_THIN });
      for (guint i = 0; i < self->years->len; i++)
        add_stem (stems, g_array_index (self->years, FrPeak, i).year,
                  g_array_index (self->years, FrPeak, i).flow);
      fr_figure_set_caption (figure, _ ("The largest flow of each year."));
    }
  else
    {
      plot = add_plot (result, figure, FR_AXIS_TIME, _ ("Date"), _ ("Flow"));
      if (record->elapsed)
        fr_axis_set (&plot->x, FR_AXIS_LINEAR, _ ("Time"), NULL, _ ("hours"));
      plot_series (self, plot);
      fr_figure_set_caption (
          figure, _ ("The flows over time, with the annual maxima and the peaks over a threshold."));
    }
  mark_maxima (self, plot);
  return TRUE;
}

static void
add_thresholds (const FrSample *sample, FrPlot *plot)
{
  FrLayer *boxes = NULL;
  for (guint i = 0; i < sample->observations->len; i++)
    {
      const FrObservation *flood = fr_sample_get (sample, i);
      FrPoint box = { flood->year - 0.5, 0, flood->year - 0.5 + flood->years, flood->seen_low };
      if (flood->seen_low == 0)
        continue;
      if (!boxes)
        boxes = fr_plot_add_layer (plot, FR_LAYER_BOXES, _ ("Below the perception threshold"),
                                   (FrLook){ FR_ORANGE });

      FrPoint *last =
          boxes->points->len ? &g_array_index (boxes->points, FrPoint, boxes->points->len - 1) : NULL;
      if (last && last->x2 == box.x && last->y2 == box.y2)
        last->x2 = box.x2;
      else
        fr_layer_add_point (boxes, box, NULL);
    }
}

static gboolean
build_chronology (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED,
                  GError **error G_GNUC_UNUSED)
{
  const FrSample *sample = ((const FrRecordView *) result->state)->sample;
  FrPlot *plot = add_plot (result, figure, FR_AXIS_YEAR, _ ("Year"), _ ("Peak flow"));

  add_thresholds (sample, plot);
  FrLayer *gauged = fr_plot_add_layer (plot, FR_LAYER_POINTS, _ ("Gauged"),
                                       (FrLook){ FR_BLUE, .weight = FR_THIN, .solid = TRUE });
  FrLayer *historic = fr_plot_add_layer (plot, FR_LAYER_POINTS, _ ("Historical floods"),
                                         (FrLook){ FR_INK, .marker = FR_TRIANGLE, .solid = TRUE });
  FrLayer *ranges = fr_plot_add_layer (plot, FR_LAYER_RANGES, _ ("Floods within limits"), (FrLook){ FR_INK });
  for (guint i = 0; i < sample->observations->len; i++)
    {
      const FrObservation *flood = fr_sample_get (sample, i);
      if (flood->low == flood->high)
        fr_layer_add (flood->historic ? historic : gauged, flood->year, flood->low);
      else if (flood->low > 0)
        fr_layer_add_point (ranges, (FrPoint){ flood->year, flood->low, flood->year, flood->high }, NULL);
    }
  for (guint i = plot->layers->len; i-- > 0;)
    if (((const FrLayer *) plot->layers->pdata[i])->points->len == 0)
      g_ptr_array_remove_index (plot->layers, i);
  fr_figure_set_caption (
      figure, _ ("What is known of each year's largest flood. In a shaded period, every year without a "
                 "flood of its own stayed within the shading."));
  return TRUE;
}

static gboolean
is_seasonal (const FrPeak *peak)
{
  return peak->precision >= FR_PRECISION_MONTH && !(peak->flags & FR_PEAK_UNUSED);
}

gboolean
fr_record_view_has_seasons (const FrRecordView *self)
{
  guint dated = 0;
  for (guint i = 0; i < self->years->len; i++)
    dated += is_seasonal (&g_array_index (self->years, FrPeak, i));
  return 2 * dated > self->years->len;
}

/* Bars from `left` to `right` of each month's place. */
static void
add_months (FrPlot *plot, const char *label, int colour, const GArray *times, int first, double left,
            double right)
{
  FrLayer *bars =
      fr_plot_add_layer (plot, FR_LAYER_BOXES, label, (FrLook){ colour, .solid = colour == FR_BLUE });
  double counts[MONTHS] = { 0 };

  for (guint i = 0; i < times->len; i++)
    counts[(fr_time_to_date (g_array_index (times, gint64, i)).month - first + MONTHS) % MONTHS]++;
  for (int place = 0; place < MONTHS; place++)
    fr_layer_add_point (bars, (FrPoint){ place + left, 0, place + right, 100 * counts[place] / times->len },
                        NULL);
}

static gboolean
build_seasonality (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED,
                   GError **error G_GNUC_UNUSED)
{
  const FrRecordView *self = result->state;
  const FrField *months = fr_setting_find ("record.year-start")->fields;
  int first = fr_project_get_water_year (result->project).month;
  FrPlot *plot = fr_figure_add_plot (figure, NULL);
  g_autoptr (GArray) maxima = g_array_new (FALSE, FALSE, sizeof (gint64)),
                     peaks = g_array_new (FALSE, FALSE, sizeof (gint64));

  fr_axis_set (&plot->x, FR_AXIS_CATEGORY, _ ("Month"), NULL, NULL);
  fr_axis_set (&plot->y, FR_AXIS_LINEAR, _ ("Share of floods"), NULL, "%");
  plot->y.min = 0;
  plot->x.categories = g_new0 (char *, MONTHS + 1);
  for (int place = 0; place < MONTHS; place++)
    plot->x.categories[place] =
        g_utf8_substring (_ (fr_field_get_choice (months, (guint) (first - 1 + place) % MONTHS).label), 0, 3);

  for (guint i = 0; i < self->years->len; i++)
    if (is_seasonal (&g_array_index (self->years, FrPeak, i)))
      g_array_append_val (maxima, g_array_index (self->years, FrPeak, i).time);
  if (self->peak_count > 0)
    g_array_append_vals (peaks, self->peaks->times, (guint) self->peak_count);
  for (guint i = 0; self->record->kind == FR_RECORD_PEAKS && i < self->record->peaks->len; i++)
    if (is_seasonal (&g_array_index (self->record->peaks, FrPeak, i)))
      g_array_append_val (peaks, g_array_index (self->record->peaks, FrPeak, i).time);

  add_months (plot, _ ("Annual maxima"), FR_BLUE, maxima, first, -0.38, peaks->len ? 0 : 0.38);
  if (peaks->len)
    add_months (plot, _ ("Peaks over the threshold"), FR_GREEN, peaks, first, 0, 0.38);
  fr_figure_set_caption (
      figure, _ ("The months in which floods come. A water year is best started where they are rare."));
  return TRUE;
}

const FrFigureSource fr_figure_record = { "record", N_ ("Record"), build_record };
const FrFigureSource fr_figure_chronology = { "chronology", N_ ("Chronology"), build_chronology };
const FrFigureSource fr_figure_seasonality = { "seasonality", N_ ("Seasonality"), build_seasonality };
