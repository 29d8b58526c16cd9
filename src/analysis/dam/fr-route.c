/* Routes one hydrograph through the reservoir: the record, one of its floods, or one from another file. */
#include "fr-analysis.h"
#include "fr-observed.h"
#include "fr-text.h"

#define MAX_STEPS 5000000
#define GAP 3 /* usual steps without a flow */
#define OVERSHOOT 1.001

typedef struct
{
  FrSite *site;
  const FrRecord *source;
  guint first, last; /* places in it */
  char *name;
  gsize n;
  double *times, *inflows;
  FrStage *stages;
} Routing;

static void
free_routing (gpointer data)
{
  Routing *self = data;
  fr_site_free (self->site);
  g_free (self->name);
  g_free (self->times);
  g_free (self->inflows);
  g_free (self->stages);
  g_free (self);
}

static const FrRecord *
get_hydrograph (const FrProject *project)
{
  return fr_value_get (fr_project_get (project, "route.hydrograph"), 0, 0)->record;
}

static const char *
lacks (const FrProject *project, const char **message)
{
  const FrRecord *record = fr_project_get_record (project), *other = get_hydrograph (project);
  const FrRecord *source = other ? other : record;
  const char *key = fr_site_lacks (project, message);

  if (key)
    return key;
  if (!source || source->kind != FR_RECORD_SERIES || source->times->len < 2)
    {
      *message = _ ("Routing needs a hydrograph: a series of times and flows (--hydrograph).");
      return "route.hydrograph";
    }
  if (other && other->unit && !fr_unit_find (other->unit))
    {
      *message = _ ("The hydrograph to route must be in m3/s, cfs, L/s or ML/day.");
      return "route.hydrograph";
    }
  return other && other->unit ? NULL : fr_site_lacks_unit (record, message);
}

static gboolean
choose_inflow (Routing *self, FrResult *result, GError **error)
{
  const FrProject *project = result->project;
  const FrEntry *event = fr_value_get (fr_project_get (project, "route.event"), 0, 0);
  const FrRecord *other = get_hydrograph (project);

  self->source = other ? other : fr_project_get_record (project);
  self->last = self->source->times->len - 1;
  if (other)
    fr_warnings_extend (result->warnings, other->warnings);
  if (other || !event->text)
    {
      self->name = g_strdup (fr_record_get_title (self->source));
      return TRUE;
    }

  g_autoptr (FrObserved) observed = fr_observed_new (project, NULL);
  const FrObservedFlood *flood = fr_observed_find (observed, event->number);
  if (!flood || flood->event.start == flood->event.end)
    return isnan (event->number)
               ? fr_fail (error, FR_ERROR_INPUT, _ ("The series has no whole flood in a complete year."))
               : fr_fail (error, FR_ERROR_INPUT, _ ("The series has no flood in %d."), (int) event->number);
  self->first = flood->event.start;
  self->last = flood->event.end;
  self->name = g_strdup_printf (_ ("Flood of %d"), flood->year);
  fr_observed_explain_events (observed, result);
  return TRUE;
}

/* With no limit there is one. */
static double
count_parts (double length, double limit)
{
  return fmax (ceil (length / limit - 1e-9), 1);
}

/* Gaps are crossed in the usual step, so that the routing stays as fine as elsewhere. */
static gboolean
sample_inflow (Routing *self, FrResult *result, GError **error)
{
  const gint64 *times = (const gint64 *) self->source->times->data;
  const double *flows = (const double *) self->source->flows->data;
  const FrUnit *unit = fr_unit_find (self->source->unit);
  double scale =
      get_hydrograph (result->project) ? 1 : fr_observed_find_scale (result->project, result->warnings);
  double factor = scale * (unit ? unit : self->site->flow)->in_si
                  * fr_project_get_number (result->project, "route.multiplier");
  double chosen = fr_project_get_number (result->project, "route.step") * FR_HOUR,
         usual = (double) fr_record_get_step (self->source);
  g_autofree double *parts = g_new (double, self->last - self->first);
  double total = 1;
  guint gaps = 0;

  for (guint i = self->first; i < self->last; i++)
    {
      double length = (double) (times[i + 1] - times[i]);
      gboolean gap = !self->source->elapsed && length > GAP * usual;
      gaps += gap;
      total += parts[i - self->first] = count_parts (length, gap ? fmin (chosen, usual) : chosen);
    }
  if (total > MAX_STEPS)
    return fr_fail (
        error, FR_ERROR_INPUT,
        _ ("The routing would take %s steps, and the limit is %s. Lengthen the step, or route one flood."),
        FR_DIGITS (total, 3), FR_NUMBER (MAX_STEPS));
  if (gaps)
    fr_warn (result->warnings, "inflow_gaps",
             ngettext ("The inflow has %u gap, which is bridged by a straight line.",
                       "The inflow has %u gaps, which are bridged by straight lines.", gaps),
             gaps);

  self->times = g_new (double, (gsize) total);
  self->inflows = g_new (double, (gsize) total);
  for (guint i = self->first; i < self->last; i++)
    for (guint part = i > self->first; part <= parts[i - self->first]; part++, self->n++)
      {
        double share = part / parts[i - self->first];
        self->times[self->n] = (double) times[i] + share * (double) (times[i + 1] - times[i]);
        self->inflows[self->n] = factor * ((1 - share) * flows[i] + share * flows[i + 1]);
      }
  return TRUE;
}

static double
shown_time (const Routing *self, gsize index)
{
  return self->source->elapsed ? self->times[index] / FR_HOUR : round (self->times[index]);
}

static FrColumn
time_column (const Routing *self, const char *key, const char *label)
{
  return self->source->elapsed ? (FrColumn){ key, label, FR_QUANTITY_GIVEN, N_ ("hours") }
                               : (FrColumn){ key, label, FR_QUANTITY_TIME };
}

/* Where the level is above the table, nothing about the reservoir is known. */
static FrStage
shown_stage (const Routing *self, gsize index)
{
  const FrSite *site = self->site;
  FrStage stage = self->stages[index];
  if (isnan (fr_site_known_level (site, stage.level)))
    return (FrStage){ NAN, NAN, NAN };
  return (FrStage){ stage.level, stage.storage / site->storage->in_si, stage.outflow / site->flow->in_si };
}

static FrPlot *
add_plot (const Routing *self, FrFigure *figure)
{
  FrPlot *plot = fr_figure_add_plot (figure, NULL);
  if (self->source->elapsed)
    fr_axis_set (&plot->x, FR_AXIS_LINEAR, _ ("Time"), NULL, _ ("hours"));
  else
    fr_axis_set (&plot->x, FR_AXIS_TIME, _ ("Date"), NULL, NULL);
  plot->x.min = shown_time (self, 0);
  plot->x.max = shown_time (self, self->n - 1);
  return plot;
}

static gboolean
build_routing (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED,
               GError **error G_GNUC_UNUSED)
{
  const Routing *self = result->state;
  FrWeight weight = self->times[self->n - 1] - self->times[0] > FR_YEAR ? FR_THIN : FR_NORMAL;
  FrPlot *flows = add_plot (self, figure), *levels = add_plot (self, figure);
  FrLayer *inflow =
      fr_plot_add_layer (flows, FR_LAYER_LINE, _ ("Inflow"), (FrLook){ FR_BLUE, .weight = weight });
  FrLayer *outflow =
      fr_plot_add_layer (flows, FR_LAYER_LINE, _ ("Outflow"),
                         (FrLook){ FR_ORANGE, weight == FR_THIN ? FR_SOLID : FR_DASHED, .weight = weight });
  FrLayer *level = fr_plot_add_layer (levels, FR_LAYER_LINE, NULL, (FrLook){ FR_GREEN, .weight = weight });

  fr_axis_set (&flows->y, FR_AXIS_LINEAR, _ ("Flow"), NULL, self->site->flow->symbol);
  fr_site_mark_levels (self->site, levels, TRUE);
  for (gsize i = 0; i < self->n; i++)
    {
      FrStage stage = shown_stage (self, i);
      fr_layer_add (inflow, shown_time (self, i), self->inflows[i] / self->site->flow->in_si);
      fr_layer_add (outflow, shown_time (self, i), stage.outflow);
      fr_layer_add (level, shown_time (self, i), stage.level);
    }
  fr_figure_set_caption (figure, _ ("%s: inflow, outflow and reservoir level."), self->name);
  return TRUE;
}

static const FrFigureSource routing_figure = { "routing", N_ ("Routing"), build_routing };

static void
add_hydrograph (const Routing *self, FrResult *result)
{
  const FrSite *site = self->site;
  const FrColumn columns[] = { time_column (self, "time", N_ ("Time")),
                               { "inflow", N_ ("Inflow"), FR_QUANTITY_FLOW },
                               { "outflow", N_ ("Outflow"), FR_QUANTITY_FLOW },
                               FR_LEVEL_COLUMN (site, "level", N_ ("Level")),
                               { "storage", N_ ("Storage"), FR_QUANTITY_NUMBER, site->storage->symbol },
                               { NULL } };
  FrTable *table = fr_result_add_table (result, "hydrograph", _ ("The routed hydrograph"), columns);
  table->role = FR_TABLE_DETAIL;
  for (gsize i = 0; i < self->n; i++)
    {
      FrStage stage = shown_stage (self, i);
      FR_ADD_ROW (table, { shown_time (self, i) }, { self->inflows[i] / site->flow->in_si },
                  { stage.outflow }, { stage.level }, { stage.storage });
    }
}

/* Where each is greatest. */
typedef struct
{
  gsize inflow, outflow, level;
} Peaks;

static Peaks
find_peaks (const Routing *self)
{
  Peaks at = { 0 };
  for (gsize i = 1; i < self->n; i++)
    {
      at.inflow = self->inflows[i] > self->inflows[at.inflow] ? i : at.inflow;
      at.outflow = self->stages[i].outflow > self->stages[at.outflow].outflow ? i : at.outflow;
      at.level = self->stages[i].level > self->stages[at.level].level ? i : at.level;
    }
  return at;
}

static void
check_routing (const Routing *self, Peaks at, FrWarnings *warnings)
{
  const FrSite *site = self->site;
  if (isnan (shown_stage (self, at.level).level))
    fr_warn (warnings, "above_table",
             _ ("The level rises above the top of the reservoir table, %s, so its peak is not known, and "
                "what follows the "
                "peak is approximate. Extend the table; its last two rows, continued, would give %s."),
             FR_LEVEL (site, fr_reservoir_top (site->reservoir)),
             FR_LEVEL (site, self->stages[at.level].level));
  if (self->stages[at.outflow].outflow
      > OVERSHOOT * MAX (self->inflows[at.inflow], site->reservoir->start.outflow))
    fr_warn (warnings, "outflow_overshoots",
             _ ("The peak outflow is above the peak inflow, which no reservoir can do: the time step is too "
                "long for so "
                "steep a rating. Shorten it (--step)."));
  if (at.level == self->n - 1)
    fr_warn (warnings, "still_rising",
             _ ("The level is still rising when the inflow ends, so its true peak may be higher."));
}

static void
write_prose (const Routing *self, Peaks at, FrResult *result)
{
  const FrSite *site = self->site;
  double inflow = self->inflows[at.inflow] / site->flow->in_si, level = shown_stage (self, at.level).level;
  double outflow = shown_stage (self, at.outflow).outflow,
         multiplier = fr_project_get_number (result->project, "route.multiplier");
  g_autoptr (GString) text = g_string_new (NULL);

  if (isnan (level))
    fr_result_set_finding (
        result, _ ("An inflow that peaks at %s takes the reservoir above the top of its table, %s."),
        FR_FLOW (result, inflow), FR_LEVEL (site, fr_reservoir_top (site->reservoir)));
  else
    fr_result_set_finding (result,
                           _ ("The reservoir peaks at %s, and turns an inflow of %s into an outflow of %s."),
                           FR_LEVEL (site, level), FR_FLOW (result, inflow), FR_FLOW (result, outflow));

  fr_text_append (text, _ ("The inflow “%s” was routed from a starting level of %s ({figure:routing})."),
                  self->name, FR_LEVEL (site, site->reservoir->start.level));
  if (multiplier != 1)
    fr_text_append (text, _ ("Its flows were multiplied by %s."), FR_NUMBER (multiplier));
  if (level <= site->crest)
    fr_text_append (text, _ ("The highest level leaves %s of freeboard below the dam crest."),
                    FR_LEVEL (site, site->crest - level));
  else if (level > site->crest)
    fr_text_append (text, _ ("The dam is overtopped by %s."), FR_LEVEL (site, level - site->crest));
  fr_result_add_paragraph (result, "%s", text->str);
  fr_site_explain_routing (result);
}

static gboolean
run (FrResult *result, FrJob *job, GError **error)
{
  const FrUnit *unit = fr_unit_find (fr_project_get_record (result->project)->unit);
  Routing *self = g_new0 (Routing, 1);

  fr_result_set_state (result, self, free_routing);
  self->site =
      fr_site_new (result, unit ? unit : fr_unit_find (get_hydrograph (result->project)->unit), error);
  if (!self->site || !choose_inflow (self, result, error) || !sample_inflow (self, result, error)
      || !fr_job_check (job, error))
    return FALSE;
  self->stages = g_new (FrStage, self->n);
  fr_route (self->site->reservoir, self->times, self->inflows, self->n, self->stages);

  const FrSite *site = self->site;
  Peaks at = find_peaks (self);
  double level = shown_stage (self, at.level).level;
  fr_result_add_value (result, (FrColumn) FR_LEVEL_COLUMN (site, "peak_level", N_ ("Peak level")),
                       (FrCell){ level });
  fr_result_add_value (result, time_column (self, "peak_time", N_ ("Time of the peak level")),
                       (FrCell){ shown_time (self, at.level) });
  fr_result_add_value (
      result, (FrColumn) FR_LEVEL_COLUMN (site, "freeboard", isnan (site->crest) ? NULL : N_ ("Freeboard")),
      (FrCell){ site->crest - level });
  fr_result_add_number (result, "peak_inflow", N_ ("Peak inflow"), FR_QUANTITY_FLOW,
                        self->inflows[at.inflow] / site->flow->in_si);
  fr_result_add_number (result, "peak_outflow", N_ ("Peak outflow"), FR_QUANTITY_FLOW,
                        isnan (level) ? level : shown_stage (self, at.outflow).outflow);
  fr_result_add_number (result, "mass_error", N_ ("Error in the water balance"), FR_QUANTITY_PERCENT,
                        fr_route_mass_error (self->times, self->inflows, self->n, self->stages));
  fr_result_add_number (result, "above_table", NULL, FR_QUANTITY_FLAG, isnan (level) != 0);
  add_hydrograph (self, result);
  check_routing (self, at, result->warnings);
  write_prose (self, at, result);
  fr_result_add_figure (result, &routing_figure);
  return TRUE;
}

const FrAnalysis fr_analysis_route = {
  .id = "route",
  .title = N_ ("Routing"),
  .summary = N_ ("The outflow and level of a reservoir under one hydrograph"),
  .scopes = (const FrScope *const[]){ &fr_scope_reservoir, &fr_scope_route, &fr_scope_events,
                                      &fr_scope_record, &fr_scope_history, NULL },
  .figures = (const FrFigureSource *const[]){ &routing_figure, NULL },
  .lacks = lacks,
  .run = run,
};
