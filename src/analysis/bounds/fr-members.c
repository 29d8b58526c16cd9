#include "fr-members.h"

#include "fr-cache.h"
#include "fr-condense.h"
#include "fr-edf.h"
#include "fr-glue.h"
#include "fr-parallel.h"
#include "fr-prior.h"

#define POSTERIOR_DRAWS 10000
#define GLUE_DRAWS 2000

/* At design periods, condensing to so many adds less error than the draws have of their own. */
#define FEWEST_STRATA 1000
#define DRAWS_PER_STRATUM 50
#define RANKING_AEP 1e-3

#define THRESHOLD_DIGITS 5

const FrScope *const fr_members_scopes[] = { &fr_scope_bounds, &fr_scope_simulation, &fr_scope_prior,
                                             &fr_scope_record, &fr_scope_history,    NULL };

gboolean
fr_bounds_follows_paper (const FrProject *project)
{
  return g_str_equal (fr_project_get_text (project, "bounds.pot-model"), "paper");
}

gboolean
fr_bounds_uses_glue (const FrProject *project)
{
  return g_str_equal (fr_project_get_text (project, "bounds.sampler"), "glue");
}

/* The sample of a data set.  `rate` is set to what turns its distribution into an annual one. */
static FrSample *
sample_of (const FrMembers *self, const FrStudy *study, double threshold, double *rate)
{
  *rate = 1;
  if (isnan (threshold))
    return fr_sample_copy (study->sample);

  gsize count = fr_peaks_count_over (self->peaks, threshold);
  FrSample *sample = fr_sample_new_exact (self->peaks->flows, count);
  sample->unit = study->sample->unit;
  if (fr_bounds_follows_paper (study->project))
    *rate = (double) count / self->peaks->years;
  else
    {
      sample->process_threshold = threshold;
      sample->process_years = self->peaks->years;
    }
  return sample;
}

gboolean
fr_members_fit_peaks (const FrMembers *self, const FrStudy *study, double threshold, const FrDistType *type,
                      FrDist *fit)
{
  double rate;
  g_autoptr (FrSample) sample = sample_of (self, study, threshold, &rate);
  FrRecipe recipe = { type, &fr_method_mle };
  FrFit found;
  if (!fr_fit (sample, &recipe, &found, NULL, NULL))
    return FALSE;
  *fit = found.dist;
  fit->rate *= rate;
  return TRUE;
}

typedef struct
{
  FrMembers *self;
  const FrStudy *study;

  FrJob *job;
} Work;

/* A member keeps its random numbers when others are added, and in any unit of flow. */
static guint64
seed_of (const FrProject *project, const FrMember *member)
{
  guint64 data = isnan (member->data->threshold) ? 0 : member->data->size;
  guint64 seed = fr_random_derive_seed ((guint64) fr_project_get_number (project, "simulation.seed"), data);
  for (const char *letter = member->type->id; *letter; letter++)
    seed = fr_random_derive_seed (seed, (guchar) *letter);
  return seed;
}

static gboolean
screen (FrMember *member, const FrModel *model, double level, FrJob *job, GError **error)
{
  FrEdfTest test = fr_edf_statistics (model->sample, &model->fit);
  if (level > 0 && !fr_edf_test (model, FR_MEMBER_REFITS, level, &test, job, error))
    return FALSE;
  member->statistic = test.statistic[FR_EDF_AD];
  member->p = level > 0 ? test.p[FR_EDF_AD] : (double) NAN;
  member->rejected = member->p <= level;
  return TRUE;
}

static gboolean
tabulate (FrMember *member, const FrModel *model, double rate, FrJob *job, GError **error)
{
  gsize strata = MAX (FEWEST_STRATA, model->recipe.draws / DRAWS_PER_STRATUM);
  member->ensemble = fr_ensemble_condense (model->ensemble, strata, RANKING_AEP);
  for (gsize i = 0; i < member->ensemble->size; i++)
    member->ensemble->members[i].rate *= rate;
  member->effective_size = model->effective_size;

  g_autoptr (FrEnsemble) single = fr_ensemble_new_single (&member->fit);
  member->plain = fr_predictive_new (single, NAN, job, error);
  member->predictive = member->plain ? fr_predictive_new (member->ensemble, NAN, job, error) : NULL;
  if (!member->predictive)
    return FALSE;
  return isfinite (fr_predictive_excess (member->plain, 0) + fr_predictive_excess (member->predictive, 0))
         || fr_fail (error, FR_ERROR_FIT, _ ("Its floods are too large to compute with."));
}

static gboolean
fit_member (const Work *work, FrMember *member, GError **error)
{
  const FrProject *project = work->study->project;
  double rate;
  g_autoptr (FrSample) sample = sample_of (work->self, work->study, member->data->threshold, &rate);
  FrRecipe recipe = { member->type,
                      &fr_method_mle,
                      .draws = work->self->draws,
                      .seed = seed_of (project, member),
                      .prior = fr_study_get_prior (project),
                      .positive_only = TRUE,
                      .method_fixed = TRUE };
  recipe.prior.quantile_aep /= rate;

  g_autoptr (FrModel) best = fr_model_new (sample, &recipe, work->job, error);
  if (!best
      || !screen (member, best, fr_project_get_number (project, "bounds.significance"), work->job, error))
    return FALSE;
  member->fit = best->fit.dist;
  member->fit.rate *= rate;

  recipe.uncertainty = fr_bounds_uses_glue (project) ? &fr_uncertainty_glue : &fr_uncertainty_bayes;
  recipe.seed = fr_random_derive_seed (recipe.seed, 0);
  g_autoptr (FrModel) model = fr_model_new (sample, &recipe, work->job, error);
  if (!model)
    return FALSE;
  fr_warnings_extend (member->warnings, best->warnings);
  fr_warnings_extend (member->warnings, model->warnings);
  member->prior = fr_prior_describe (model);
  return tabulate (member, model, rate, work->job, error);
}

/* The largest data sets come last, and go first, so that the threads finish together. */
static void
fit_one (gsize index, gpointer data)
{
  const Work *work = data;
  FrMember *member = &work->self->members[work->self->count - 1 - index];
  g_autoptr (GError) error = NULL;
  if (!fit_member (work, member, &error))
    member->failure = g_strdup (error->message);
}

static gboolean
list_data_sets (FrMembers *self, const FrStudy *study, GError **error)
{
  const FrProject *project = study->project;
  FrRecordKind kind = fr_project_get_record (project)->kind;
  g_autoptr (GArray) thresholds = NULL;

  if (kind == FR_RECORD_SERIES && fr_project_get_number (project, "record.separation") == 0
      && !fr_bounds_follows_paper (project))
    return fr_fail (
        error, FR_ERROR_SETTING,
        _ ("With 0 days between peaks one flood counts many times, which a Poisson process does not "
           "allow. Fit peaks as Qi et al. do (--pot-model paper), or separate them."));
  if (kind != FR_RECORD_ANNUAL && study->sample->area_ratio == 1)
    {
      self->peaks = fr_thresholds_find_peaks (project);
      thresholds = fr_thresholds_choose (project, self->peaks, self->warnings);
    }

  self->data_sets = 1 + (thresholds ? thresholds->len : 0);
  self->data = g_new (FrDataSet, self->data_sets);
  self->data[0] =
      (FrDataSet){ NAN, "annual", fr_sample_count_years (study->sample), 1, g_strdup (_ ("Annual maxima")) };
  for (guint i = 0; thresholds && i < thresholds->len; i++)
    {
      double threshold = g_array_index (thresholds, double, i);
      guint size = (guint) fr_peaks_count_over (self->peaks, threshold);
      const char *flow = FR_AMOUNT (FR_DIGITS (threshold, THRESHOLD_DIGITS), study->sample->unit);
      self->data[i + 1] = (FrDataSet){
        threshold,      "", size, size / self->peaks->years, g_strdup_printf (_ ("Peaks over %s"), flow),
        g_strdup (flow)
      };
      g_ascii_formatd (self->data[i + 1].id, sizeof self->data->id, "%.12g", threshold);
    }
  return TRUE;
}

static FrMembers *
members_new (const FrStudy *study, FrJob *job, GError **error)
{
  const FrValue *families = fr_project_get (study->project, "bounds.dist");
  double draws = fr_project_get_number (study->project, "bounds.draws");
  g_autoptr (FrMembers) self = g_atomic_rc_box_new0 (FrMembers);

  self->warnings = fr_warnings_new ();
  self->draws = !isnan (draws)                         ? (guint) draws
                : fr_bounds_uses_glue (study->project) ? GLUE_DRAWS
                                                       : POSTERIOR_DRAWS;
  if (!list_data_sets (self, study, error))
    return NULL;

  self->families = families->rows;
  self->count = self->data_sets * self->families;
  self->members = g_new (FrMember, self->count);
  for (guint i = 0; i < self->count; i++)
    self->members[i] = (FrMember){ &self->data[i / self->families],
                                   fr_dist_type_find (fr_value_get (families, i % self->families, 0)->text),
                                   .warnings = fr_warnings_new () };
  return fr_parallel_for (self->count, fit_one, &(Work){ self, study, job }, job, error)
             ? g_steal_pointer (&self)
             : NULL;
}

static void
members_clear (gpointer data)
{
  FrMembers *self = data;
  for (guint i = 0; i < self->count; i++)
    {
      FrMember *member = &self->members[i];
      g_free (member->failure);
      fr_ensemble_unref (member->ensemble);
      fr_predictive_free (member->plain);
      fr_predictive_free (member->predictive);
      g_free (member->prior);
      g_ptr_array_unref (member->warnings);
    }
  for (guint i = 0; i < self->data_sets; i++)
    {
      g_free (self->data[i].label);
      g_free (self->data[i].flow);
    }
  g_free (self->members);
  g_free (self->data);
  fr_peaks_free (self->peaks);
  g_ptr_array_unref (self->warnings);
}

void
fr_members_unref (FrMembers *self)
{
  if (self)
    g_atomic_rc_box_release_full (self, members_clear);
}

FrMembers *
fr_members_get (const FrStudy *study, FrJob *job, GError **error)
{
  static const char *const ignored[] = {
    "bounds.T",      "bounds.design-period", "bounds.candidates",     "bounds.budget",
    "bounds.damage", "bounds.member",        "simulation.confidence", NULL
  };
  static FrCache cache = { fr_members_scopes, ignored, (GDestroyNotify) fr_members_unref };

  FrMembers *self = fr_cache_lookup (&cache, study->project, NULL);
  if (!self && (self = members_new (study, job, error)))
    fr_cache_store (&cache, study->project, NULL, self);
  return self;
}
