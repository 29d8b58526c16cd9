#include "fr-joint-fit.h"

#include "fr-cache.h"
#include "fr-margins.h"
#include "fr-parallel.h"
#include "fr-screening.h"

#define REJECTED 0.05

static FrCache cache = {
  .scopes = (const FrScope *const[]){ FR_DAM_MODEL_SCOPES, NULL },
  .ignored = (const char *const[]){ FR_DAM_VIEW_KEYS, "dam.shapes", "dam.shape", "dam.base-flow",
                                    "dam.direct", "dam.inner", NULL },
  .unref = (GDestroyNotify) fr_joint_fit_unref,
};

typedef struct
{
  FrJointFit *self;
  const FrProject *project;
  const FrSite *site;
  const FrObserved *observed;
  FrSample *peaks; /* NULL if they are typed in */
  FrFloodModel best;
  FrJob *job;
  double to;
} Fitting;

guint64
fr_dam_seed (const FrProject *project, int part)
{
  return fr_random_derive_seed ((guint64) fr_project_get_number (project, "simulation.seed"), (guint64) part);
}

gboolean
fr_joint_fit_is_typed (const FrProject *project, const char *key)
{
  return !isnan (fr_value_number (fr_project_get (project, key), 0, 1));
}

static void
set_stage (const Fitting *fitting, double from, double to)
{
  fr_job_set_stage (fitting->job, from * fitting->to, to * fitting->to);
}

/* The record's evidence, in which a year whose flood has no volume counts as one without a flood. */
static FrSample *
gather_peaks (const FrStudy *study, const FrObserved *observed)
{
  FrSample *sample = fr_sample_copy (study->sample);
  for (guint i = 0; observed->dry && i < sample->observations->len; i++)
    {
      FrObservation *observation = &g_array_index (sample->observations, FrObservation, i);
      const FrObservedFlood *flood = fr_observed_find (observed, observation->year);
      if (flood && flood->dry)
        *observation = fr_observation_exact (observation->year, 0);
    }
  return sample;
}

static void
adopt_peak (FrFloodModel *model, const FrModel *posterior)
{
  model->peak = posterior->fit.dist;
  model->rate = model->peak.rate;
  model->peak.rate = 1;
}

static gboolean
fit_peaks (Fitting *fitting, GError **error)
{
  FrJointFit *self = fitting->self;
  self->peak.typed = self->peak.named =
      fr_value_get_margin (fr_project_get (fitting->project, "dam.peak"), &fitting->best.peak);
  if (self->peak.typed)
    return TRUE;

  set_stage (fitting, 0, 0.03);
  g_autoptr (FrModel) chosen = fr_margin_choose (&self->peak, fitting->project, "dam.peak", fitting->peaks,
                                                 self->warnings, fitting->job, error);
  set_stage (fitting, 0.03, 0.07);
  self->posterior = chosen ? fr_margin_infer (&self->peak, fitting->project, chosen->recipe.type,
                                              fitting->peaks, FALSE, self->warnings, fitting->job, error)
                           : NULL;
  if (!self->posterior)
    return FALSE;
  adopt_peak (&fitting->best, self->posterior);
  fitting->best.peak_unit = fitting->site->flow->in_si;
  return TRUE;
}

static gboolean
fit_volumes (Fitting *fitting, GError **error)
{
  FrJointFit *self = fitting->self;
  const FrObserved *observed = fitting->observed;
  self->volume.typed = self->volume.named =
      fr_value_get_margin (fr_project_get (fitting->project, "dam.volume"), &fitting->best.volume);
  if (self->volume.typed)
    return TRUE;

  g_autofree double *volumes = fr_observed_column (observed, TRUE, fitting->site->storage);
  g_autoptr (FrSample) sample = fr_sample_new_exact (volumes, observed->used->len);
  sample->unit = fitting->site->storage->symbol;
  set_stage (fitting, 0.07, 0.1);
  g_autoptr (FrModel) chosen = fr_margin_choose (&self->volume, fitting->project, "dam.volume", sample,
                                                 self->warnings, fitting->job, error);
  if (!chosen)
    return FALSE;
  fitting->best.volume = chosen->fit.dist;
  fitting->best.volume_unit = fitting->site->storage->in_si;
  if (self->peak.typed)
    fitting->best.rate = observed->used->len / (double) (observed->used->len + observed->dry);
  return TRUE;
}

static int
compare_bic (gconstpointer a, gconstpointer b)
{
  double first = ((const FrCopulaCandidate *) a)->criteria.bic,
         second = ((const FrCopulaCandidate *) b)->criteria.bic;
  return (first > second) - (first < second);
}

static gboolean
rank_copulas (Fitting *fitting, GError **error)
{
  FrJointFit *self = fitting->self;
  guint n = fitting->observed->used->len,
        refits = (guint) fr_project_get_number (fitting->project, "dam.refits");
  g_autofree double *peaks = fr_observed_column (fitting->observed, FALSE, fitting->site->flow);
  g_autofree double *volumes = fr_observed_column (fitting->observed, TRUE, fitting->site->storage);
  g_autoptr (FrPairs) pairs = fr_pairs_new (peaks, volumes, n);

  if (pairs->u[0] == pairs->u[n - 1] || pairs->v[0] == pairs->v[n - 1])
    return fr_fail (error, FR_ERROR_FIT,
                    _ ("The floods' peaks or volumes do not vary, so their dependence cannot be measured."));
  self->dependence = fr_dependence (peaks, volumes, n);
  for (guint i = 0; fr_copula_types[i]; i++)
    {
      g_autoptr (FrCopulaFitter) fitter = fr_copula_fitter_new (fr_copula_types[i], pairs);
      FrCopulaCandidate candidate = { fr_copula_fit (fitter, pairs, NULL) };
      candidate.criteria =
          fr_criteria (candidate.fit.log_likelihood, fr_copula_type_count_parameters (fr_copula_types[i]), n);
      set_stage (fitting, 0.1 + 0.04 * i, 0.14 + 0.04 * i);
      if (!fr_copula_test (&candidate.fit.copula, pairs, refits,
                           fr_dam_seed (fitting->project, FR_SEED_TESTS), &candidate.test, fitting->job,
                           error))
        return FALSE;
      g_array_append_val (self->copulas, candidate);
    }
  g_array_sort (self->copulas, compare_bic);
  return TRUE;
}

static gboolean
fit_copula (Fitting *fitting, GError **error)
{
  FrJointFit *self = fitting->self;
  FrCopula *copula = &fitting->best.copula;
  self->copula_typed = fr_value_get_copula (fr_project_get (fitting->project, "dam.copula"), copula);
  self->copula_named = copula->type != NULL;
  if (fitting->observed->used->len >= FR_FEWEST_FLOODS && !rank_copulas (fitting, error))
    return FALSE;
  if (self->copula_typed)
    return TRUE;

  const FrCopulaCandidate *chosen = (const FrCopulaCandidate *) self->copulas->data;
  while (copula->type && chosen->fit.copula.type != copula->type)
    chosen++;
  *copula = chosen->fit.copula;
  if (chosen->test.cvm_p < REJECTED)
    fr_warn (self->warnings, "copula_rejected",
             _ ("The %s copula fails the Cramér–von Mises test (p = %s). See how much another one changes "
                "the levels."),
             _ (copula->type->label), FR_DIGITS (chosen->test.cvm_p, 2));
  if (chosen->fit.on_bound)
    fr_warn (self->warnings, "copula_on_bound",
             _ ("A parameter of the %s copula is at the end of its range, so the family may not suit these "
                "floods."),
             _ (copula->type->label));
  return TRUE;
}

static guint
count_years (const Fitting *fitting)
{
  const FrJointFit *self = fitting->self;
  double given = fr_project_get_number (fitting->project, "dam.n");
  guint floods = fitting->observed->used->len;

  if (!isnan (given) && (self->volume.typed && self->copula_typed))
    return (guint) given;
  if (!isnan (given) && given != floods)
    fr_warn (self->warnings, "n_ignored",
             _ ("The volumes or the copula are fitted to the %u observed floods, so the years given for a "
                "typed-in model are not used."),
             floods);
  if (floods >= FR_FEWEST_FLOODS)
    return floods;
  fr_warn (self->warnings, "no_uncertainty",
           _ ("The length of the record behind the typed-in model is not given (-n), so there are no bands, "
              "and the chances "
              "take the model as exact. They are too small for rare levels."));
  return 0;
}

static gboolean
draw_models (Fitting *fitting, GError **error)
{
  FrJointFit *self = fitting->self;
  self->years = count_years (fitting);

  guint count = self->years ? (guint) fr_project_get_number (fitting->project, "dam.outer") : 0;
  guint64 seed = fr_dam_seed (fitting->project, FR_SEED_BOOTSTRAP);
  gboolean outside = self->posterior && fr_model_uses_outside_evidence (self->posterior);
  double from = self->copulas->len ? 0.55 : 0.1 * (self->posterior != NULL),
         middle = outside ? (1 + from) / 2 : 1;

  set_stage (fitting, from, middle);
  self->draws =
      fr_flood_draws_new (&fitting->best, self->years, self->posterior ? self->posterior->ensemble : NULL,
                          count, seed, fitting->job, error);
  if (self->draws && self->draws->redrawn > count / 20)
    fr_warn (self->warnings, "many_redrawn",
             _ ("%s%% of the simulated records gave no valid fit and were drawn again, so the bands may be "
                "too narrow."),
             FR_FIXED (100.0 * self->draws->redrawn / (self->draws->redrawn + count), 0));
  if (!self->draws || !outside)
    return self->draws != NULL;

  set_stage (fitting, middle, middle);
  g_autoptr (FrModel) alone = fr_margin_infer (&self->peak, fitting->project, fitting->best.peak.type,
                                               fitting->peaks, TRUE, NULL, fitting->job, error);
  if (!alone)
    return FALSE;
  FrFloodModel gauged = fitting->best;
  adopt_peak (&gauged, alone);
  set_stage (fitting, middle, 1);
  self->gauged = fr_flood_draws_new (&gauged, self->years, alone->ensemble, count, seed, fitting->job, error);
  return self->gauged != NULL;
}

FrJointChances
fr_joint_chances (const FrFloodModel *model, FrFlood flood)
{
  FrChance u = fr_flood_model_peak_chance (model, flood.peak),
           v = fr_flood_model_volume_chance (model, flood.volume);
  FrJointChances chances;
  for (FrJointSense sense = 0; sense < FR_JOINT_SENSES; sense++)
    chances.aeps[sense] = model->rate * fr_joint_aep (&model->copula, sense, u, v);
  return chances;
}

static void
rate_flood (gsize index, gpointer data)
{
  const Fitting *fitting = data;
  fitting->self->chances[index] =
      fr_joint_chances (&fitting->best, fr_observed_get_used (fitting->observed, (guint) index)->flood);
}

static gboolean
fit_all (Fitting *fitting, GError **error)
{
  guint floods = fitting->observed->used->len;
  if (!fit_peaks (fitting, error) || !fit_volumes (fitting, error) || !fit_copula (fitting, error))
    return FALSE;

  fitting->self->chances = g_new (FrJointChances, floods);
  set_stage (fitting, 0.5, 0.55);
  return (floods == 0 || fr_parallel_for (floods, rate_flood, fitting, fitting->job, error))
         && draw_models (fitting, error);
}

static gboolean
check_floods (const FrProject *project, guint floods, GError **error)
{
  if (floods > FR_DAM_MAX_YEARS)
    return fr_fail (error, FR_ERROR_FIT, _ ("The record has %u floods, and the limit for the dam is %u."),
                    floods, FR_DAM_MAX_YEARS);
  if (floods < FR_FEWEST_FLOODS
      && !(fr_joint_fit_is_typed (project, "dam.volume") && fr_joint_fit_is_typed (project, "dam.copula")))
    return fr_fail (
        error, FR_ERROR_FIT,
        ngettext ("The record has %u year with a flood peak and volume, and the dam needs at least 10.",
                  "The record has %u years with a flood peak and volume, and the dam needs at least 10.",
                  floods),
        floods);
  return TRUE;
}

FrJointFit *
fr_joint_fit_get (FrResult *result, const FrSite *site, const FrObserved *observed, FrJob *job, double to,
                  GError **error)
{
  const FrProject *project = result->project;
  if (!check_floods (project, observed->used->len, error))
    return NULL;

  gboolean typed = fr_joint_fit_is_typed (project, "dam.peak");
  g_autoptr (FrStudy) study = typed ? NULL : fr_study_new (result, error);
  if (!typed && !study)
    return NULL;
  if (study)
    fr_screening_run (study, result);

  g_autoptr (FrJointFit) self = fr_cache_lookup (&cache, project, site->storage->id);
  if (!self)
    {
      g_autoptr (FrSample) peaks = study ? gather_peaks (study, observed) : NULL;
      self = g_atomic_rc_box_new0 (FrJointFit);
      self->peak = (FrMargin){ .ranking = g_array_new (FALSE, FALSE, sizeof (FrMarginCandidate)), .p = NAN };
      self->volume =
          (FrMargin){ .ranking = g_array_new (FALSE, FALSE, sizeof (FrMarginCandidate)), .p = NAN };
      self->copulas = g_array_new (FALSE, FALSE, sizeof (FrCopulaCandidate));
      self->warnings = fr_warnings_new ();

      Fitting fitting = { self,     project, site,
                          observed, peaks,   { .peak_unit = 1, .volume_unit = 1, .rate = 1 },
                          job,      to };
      if (!fit_all (&fitting, error) || !fr_job_check (job, error))
        return NULL;
      fr_cache_store (&cache, project, site->storage->id, self);
    }
  fr_warnings_extend (result->warnings, self->warnings);
  return g_steal_pointer (&self);
}

static void
fit_clear (gpointer data)
{
  FrJointFit *self = data;
  g_array_unref (self->peak.ranking);
  g_array_unref (self->volume.ranking);
  g_array_unref (self->copulas);
  fr_model_unref (self->posterior);
  fr_flood_draws_unref (self->draws);
  fr_flood_draws_unref (self->gauged);
  g_free (self->chances);
  g_ptr_array_unref (self->warnings);
}

void
fr_joint_fit_unref (FrJointFit *self)
{
  if (self)
    g_atomic_rc_box_release_full (self, fit_clear);
}
