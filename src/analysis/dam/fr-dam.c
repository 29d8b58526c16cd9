/* The chance of each reservoir level, by the method of Michailidi and Bacchi (2017). */
#include "fr-dam.h"

#include "fr-analysis.h"
#include "fr-cache.h"
#include "fr-order.h"

#define MOST_ROUTED 1e9
#define SHORTEST_FLOOD 600.0 /* seconds, as volume over peak */
#define LONGEST_FLOOD (FR_YEAR / 2)

static const FrScope *const level_scopes[] = { FR_DAM_MODEL_SCOPES, &fr_scope_reservoir, NULL };
static const char *const views[] = { FR_DAM_VIEW_KEYS,     "dam.refits",      "reservoir.crest",
                                     "reservoir.spillway", "reservoir.level", NULL };

static FrCache cache = { level_scopes, views, (GDestroyNotify) fr_level_frequency_unref };
static FrCache tried_shapes = { level_scopes, views, (GDestroyNotify) fr_level_frequency_unref };

static void
free_study (gpointer data)
{
  FrDamStudy *self = data;
  fr_site_free (self->site);
  fr_observed_free (self->observed);
  fr_joint_fit_unref (self->fit);
  fr_shape_set_free (self->observed_shapes);
  g_free (self->groups);
  g_clear_pointer (&self->shapes, g_ptr_array_unref);
  g_clear_pointer (&self->mean_shape, g_ptr_array_unref);
  fr_level_frequency_unref (self->levels);
  fr_level_frequency_unref (self->gauged);
  g_free (self->observed_levels);
  g_free (self);
}

static const char *
lacks_floods (const FrProject *project, const char **message)
{
  gboolean paired =
      fr_joint_fit_is_typed (project, "dam.volume") && fr_joint_fit_is_typed (project, "dam.copula");
  gboolean volumes = fr_project_get (project, "dam.volumes")->rows > 0;

  if (!fr_project_get_record (project) && !(paired && fr_joint_fit_is_typed (project, "dam.peak")))
    {
      *message = _ ("This needs a flow record, or else a model that is typed in whole, with the parameters "
                    "of its peaks "
                    "(--peak), volumes (--volume) and copula (--copula).");
      return "dam.peak";
    }
  if (fr_project_has_series (project))
    return NULL;
  if (!paired && !volumes)
    {
      *message = _ ("Annual peaks say nothing of flood volumes. Open an hourly or daily series instead, or "
                    "add a table of "
                    "each year's flood volume (--volumes).");
      return "dam.volumes";
    }
  if (volumes && !fr_project_get_text (project, "dam.volume-unit"))
    {
      *message =
          _ ("The table of flood volumes does not say what unit they are in. Choose one (--volume-unit).");
      return "dam.volume-unit";
    }
  if (fr_project_get (project, "dam.shape")->rows == 0)
    {
      *message = _ ("Without a series this needs the shape of a flood hydrograph, as a table of time and "
                    "flow (--shape).");
      return "dam.shape";
    }
  return NULL;
}

static const char *
lacks (const FrProject *project, const char **message)
{
  const char *key = fr_site_lacks (project, message);
  if (!key)
    key = lacks_floods (project, message);
  return key ? key : fr_site_lacks_unit (fr_project_get_record (project), message);
}

static GPtrArray *
new_shape_list (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) fr_flood_shape_free);
}

static gboolean
find_shapes (FrDamStudy *self, FrResult *result, GError **error)
{
  const FrValue *given = fr_project_get (result->project, "dam.shape");
  const FrObserved *observed = self->observed;
  guint groups = (guint) fr_project_get_number (result->project, "dam.shapes");

  if (given->rows)
    {
      g_autofree double *times = fr_value_column (given, 0);
      g_autofree double *flows = fr_value_column (given, 1);
      self->shapes = new_shape_list ();
      g_ptr_array_add (self->shapes, fr_flood_shape_new (times, flows, given->rows));
      self->mean_shape = g_ptr_array_ref (self->shapes);
      if (groups > 1)
        fr_warn (result->warnings, "shapes_ignored",
                 _ ("One hydrograph shape is given, so floods are not sorted into %u."), groups);
      return TRUE;
    }
  if (observed->used->len < groups)
    return fr_fail (
        error, FR_ERROR_FIT,
        _ ("The series has too few whole floods to take their shapes from. Give a shape (--shape)."));

  g_autoptr (GPtrArray) shapes = new_shape_list ();
  for (guint i = 0; i < observed->used->len; i++)
    g_ptr_array_add (shapes,
                     fr_event_shape (&fr_observed_get_used (observed, i)->event, observed->series, TRUE));
  self->observed_shapes = fr_shape_set_new (shapes);
  self->groups = g_new (guint, shapes->len);
  self->shapes = fr_shape_set_cluster (self->observed_shapes, groups, self->groups);
  self->mean_shape = fr_shape_set_cluster (self->observed_shapes, 1, NULL);
  return TRUE;
}

static double
find_base (const FrDamStudy *self, const FrProject *project)
{
  const FrObserved *observed = self->observed;
  double base = fr_project_get_number (project, "dam.base-flow") * self->site->flow->in_si;
  if (!isnan (base))
    return base;
  if (!observed->series || observed->used->len == 0)
    return 0;

  g_autofree double *bases = g_new (double, observed->used->len);
  for (guint i = 0; i < observed->used->len; i++)
    bases[i] = fr_observed_get_used (observed, i)->event.base * observed->factor;
  fr_quantiles (bases, NULL, observed->used->len, &(double){ 0.5 }, 1, &base);
  return base;
}

/* A flood of a series is routed as it was measured. */
static double
route_observed (const FrDamStudy *self, const FrObservedFlood *flood)
{
  const FrRecord *series = self->observed->series;
  if (!series)
    return fr_dam_route (self, flood->flood);

  const gint64 *times = (const gint64 *) series->times->data;
  g_autoptr (FrFloodShape) shape = fr_event_shape (&flood->event, series, FALSE);
  double volume =
      flood->flood.peak * shape->area * (double) (times[flood->event.peak] - times[flood->event.start]);
  return fr_route_flood (self->site->reservoir, shape, 0, (FrFlood){ flood->flood.peak, volume });
}

static gboolean
check_model (const FrDamStudy *self, FrWarnings *warnings, GError **error)
{
  FrFlood usual =
      fr_flood_model_quantile (fr_dam_get_model (self), fr_chance_above (0.5), fr_chance_above (0.5));
  double duration = usual.volume / usual.peak;
  if (!(usual.peak > 0 && usual.volume > 0))
    return fr_fail (error, FR_ERROR_FIT,
                    _ ("The fitted distributions give no positive median flood. Choose others."));
  if (duration < SHORTEST_FLOOD || duration > LONGEST_FLOOD)
    fr_warn (
        warnings, "odd_duration",
        _ ("The median flood volume equals %s hours of the median peak flow, which is not credible. Check "
           "their units: a typed-in model is in m³/s and m³."),
        FR_DIGITS (duration / FR_HOUR, 2));
  return TRUE;
}

static guint
count_inner (const FrProject *project)
{
  return fr_project_get_flag (project, "dam.direct") ? (guint) fr_project_get_number (project, "dam.inner")
                                                     : 0;
}

static FrLevelFrequency *
get_levels (const FrDamStudy *self, const FrProject *project, FrFloodDraws *draws, FrJob *job, double from,
            double to, GError **error)
{
  const char *tag = draws == self->fit->gauged ? "gauged" : NULL;
  FrLevelFrequency *levels = fr_cache_lookup (&cache, project, tag);
  if (!levels
      && (levels = fr_level_frequency_new (&self->dam, draws, count_inner (project),
                                           fr_dam_seed (project, FR_SEED_FLOODS), job, from, to, error)))
    fr_cache_store (&cache, project, tag, levels);
  return levels;
}

FrLevelFrequency *
fr_dam_try_shapes (const FrResult *result, guint groups, FrJob *job, double from, double to, GError **error)
{
  const FrDamStudy *self = result->state;
  g_autofree char *tag = g_strdup_printf ("%u", groups);
  FrLevelFrequency *levels = fr_cache_lookup (&tried_shapes, result->project, tag);
  if (levels)
    return levels;

  g_autoptr (GPtrArray) shapes = fr_shape_set_cluster (self->observed_shapes, groups, NULL);
  g_autoptr (FrFloodDraws) best = fr_flood_draws_new (fr_dam_get_model (self), 0, NULL, 0, 0, NULL, NULL);
  levels = fr_level_frequency_new (&(FrDam){ self->dam.reservoir, shapes, self->dam.base }, best, 0, 0, job,
                                   from, to, error);
  if (levels)
    fr_cache_store (&tried_shapes, result->project, tag, levels);
  return levels;
}

static gboolean
simulate (FrDamStudy *self, FrResult *result, FrJob *job, GError **error)
{
  const FrProject *project = result->project;
  double fitted = count_inner (project) ? 0.05 : 0.5;

  self->observed = fr_observed_new (project, result->warnings);
  self->fit = fr_joint_fit_get (result, self->site, self->observed, job, fitted, error);
  if (!self->fit || !check_model (self, result->warnings, error) || !find_shapes (self, result, error))
    return FALSE;

  double middle = self->fit->gauged ? (1 + fitted) / 2 : 1;
  self->dam = (FrDam){ self->site->reservoir, self->shapes, find_base (self, project) };
  self->levels = get_levels (self, project, self->fit->draws, job, fitted, middle, error);
  if (!self->levels
      || (self->fit->gauged
          && !(self->gauged = get_levels (self, project, self->fit->gauged, job, middle, 1, error))))
    return FALSE;

  self->observed_levels = g_new (double, self->observed->used->len);
  for (guint i = 0; i < self->observed->used->len; i++)
    self->observed_levels[i] = route_observed (self, fr_observed_get_used (self->observed, i));
  return TRUE;
}

static void
add_figures (const FrDamStudy *self, FrResult *result)
{
  FrLevelEstimate level = fr_level_frequency_level (self->levels, 1 / self->period, self->confidence);
  gboolean drawn = self->fit->draws->count > 0,
           reached = isfinite (level.lower) && isfinite (level.best) && level.best > self->levels->best.start;
  const FrFigureSource *const sources[] = {
    &fr_figure_levels,
    self->gauged ? &fr_figure_level_evidence : NULL,
    drawn ? &fr_figure_level_boxes : NULL,
    reached ? &fr_figure_level_floods : NULL,
    self->observed->series && self->observed->used->len ? &fr_figure_event : NULL,
    &fr_figure_shapes,
    self->observed_shapes && self->observed_shapes->count >= FR_FEWEST_FLOODS ? &fr_figure_shape_levels
                                                                              : NULL,
    &fr_figure_margins,
    self->fit->copulas->len ? &fr_figure_dependence : NULL,
    &fr_figure_copula,
    &fr_figure_return_periods,
    &fr_figure_reservoir,
  };
  for (gsize i = 0; i < G_N_ELEMENTS (sources); i++)
    if (sources[i])
      fr_result_add_figure (result, sources[i]);
}

static const FrUnit *
choose_unit (const FrProject *project)
{
  const FrRecord *record = fr_project_get_record (project);
  const FrUnit *unit =
      fr_unit_find (record ? record->unit : fr_project_get_text (project, "record.output-unit"));
  return unit ? unit : fr_unit_find ("m3/s");
}

static gboolean
run (FrResult *result, FrJob *job, GError **error)
{
  const FrProject *project = result->project;
  const FrRecord *record = fr_project_get_record (project);
  FrDamStudy *self = g_new0 (FrDamStudy, 1);

  fr_result_set_state (result, self, free_study);
  if (count_inner (project) * fr_project_get_number (project, "dam.outer") > MOST_ROUTED)
    return fr_fail (error, FR_ERROR_SETTING,
                    _ ("The outer draws times the floods for each draw must not be more than %s."),
                    FR_DIGITS (MOST_ROUTED, 12));
  if (record && record->elapsed && !fr_joint_fit_is_typed (project, "dam.peak"))
    return fr_fail (error, FR_ERROR_FIT,
                    _ ("This record is one hydrograph, which can be routed. The chance of a level needs a "
                       "dated series of many years."));

  self->confidence = fr_project_get_number (project, "simulation.confidence");
  self->period = fr_project_get_number (project, "dam.design-period");
  self->life = fr_project_get_number (project, "dam.life");
  self->site = fr_site_new (result, choose_unit (project), error);
  if (!self->site || !simulate (self, result, job, error))
    return FALSE;

  fr_dam_report_levels (self, result);
  fr_dam_report_floods (self, result);
  fr_dam_report_model (self, result);
  fr_dam_check_levels (self, result->warnings);
  add_figures (self, result);
  fr_dam_write_prose (self, result);
  return TRUE;
}

const FrAnalysis fr_analysis_dam = {
  .id = "dam",
  .title = N_ ("Dam"),
  .summary = N_ ("The chance of each reservoir level, and of overtopping"),
  .scopes = (const FrScope *const[]){ &fr_scope_reservoir, FR_DAM_MODEL_SCOPES, &fr_scope_plotting, NULL },
  .figures = (const FrFigureSource *const[]){ &fr_figure_levels, &fr_figure_level_evidence,
                                              &fr_figure_level_boxes, &fr_figure_level_floods,
                                              &fr_figure_event, &fr_figure_shapes, &fr_figure_shape_levels,
                                              &fr_figure_margins, &fr_figure_dependence, &fr_figure_copula,
                                              &fr_figure_return_periods, &fr_figure_reservoir, NULL },
  .record_optional = TRUE,
  .lacks = lacks,
  .run = run,
};
