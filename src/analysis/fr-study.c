#include "fr-study.h"

#define FEWEST_YEARS 5
#define SHORT_RECORD 10
#define MOST_YEARS 20000

static guint
count_flagged (const GArray *years, FrPeakFlags flag, FrPeakFlags unless)
{
  guint count = 0;
  for (guint i = 0; i < years->len; i++)
    {
      FrPeakFlags flags = g_array_index (years, FrPeak, i).flags;
      count += (flags & flag) && !(flags & unless);
    }
  return count;
}

static void
warn_of_years (const FrStudy *self, FrWarnings *warnings)
{
  const FrRecord *record = fr_project_get_record (self->project);
  guint incomplete = count_flagged (self->years, FR_PEAK_INCOMPLETE, FR_PEAK_EXCLUDED);
  guint failures = count_flagged (self->years, FR_PEAK_DAM_FAILURE, FR_PEAK_EXCLUDED);

  if (incomplete)
    fr_warn (warnings, "incomplete_years",
             ngettext ("%u year is less than 90%% complete, and is left out.",
                       "%u years are less than 90%% complete, and are left out.", incomplete),
             incomplete);
  if (failures)
    fr_warn (warnings, "dam_failure_left_out",
             ngettext ("%u peak was caused by a dam failure, and is left out.",
                       "%u peaks were caused by dam failures, and are left out.", failures),
             failures);
  if (record->kind == FR_RECORD_SERIES && fr_record_get_step (record) >= FR_DAY)
    fr_warn (warnings, "daily_means",
             _ ("The annual maxima come from daily means, which understate instantaneous peaks, most of all "
                "in small catchments."));
  if (self->n < SHORT_RECORD)
    fr_warn (warnings, "short_record",
             _ ("The record has only %u years. Floods estimated from fewer than 10 are very uncertain, more "
                "so than the band shows."),
             (guint) self->n);
}

static gboolean
summarise (FrStudy *self, GError **error)
{
  if (self->n < FEWEST_YEARS)
    return fr_fail (error, FR_ERROR_FIT,
                    ngettext ("The record has %u usable year, and an analysis needs at least 5.",
                              "The record has %u usable years, and an analysis needs at least 5.", self->n),
                    (guint) self->n);

  if (self->n > MOST_YEARS)
    return fr_fail (
        error, FR_ERROR_INPUT,
        _ ("The record has %u annual maxima, and an analysis takes at most %u. If it is a continuous "
           "series, it needs its dates."),
        (guint) self->n, MOST_YEARS);

  self->lmoments = fr_lmoments (self->flows, self->n);
  if (!(self->lmoments.l2 > 1e-12 * self->lmoments.l1))
    return fr_fail (error, FR_ERROR_FIT,
                    _ ("The flows do not vary, so no distribution can be fitted to them."));

  g_autofree double *logs = g_new (double, self->n);
  gsize positive = 0;
  for (gsize i = 0; i < self->n; i++)
    if (self->flows[i] > 0)
      logs[positive++] = log10 (self->flows[i]);
  self->log_lmoments = fr_lmoments (logs, positive);
  self->ranks = fr_rank_families (&self->lmoments, &self->log_lmoments);
  return self->ranks->len > 0
         || fr_fail (error, FR_ERROR_FIT, _ ("The flows are too large to compute with."));
}

FrStudy *
fr_study_new (FrResult *result, GError **error)
{
  g_autoptr (FrStudy) self = g_new0 (FrStudy, 1);
  self->project = result->project;
  self->years = fr_evidence_list_years (self->project, result->warnings);
  self->sample = fr_evidence_gather (self->project, self->years, result->warnings, error);
  if (!self->sample)
    return NULL;

  GArray *flows = fr_sample_gauged_flows (self->sample);
  self->n = flows->len;
  self->flows = (double *) g_array_free (flows, FALSE);
  if (!summarise (self, error))
    return NULL;
  warn_of_years (self, result->warnings);
  return g_steal_pointer (&self);
}

void
fr_study_free (FrStudy *self)
{
  if (!self)
    return;
  g_array_unref (self->years);
  fr_sample_free (self->sample);
  g_free (self->flows);
  g_clear_pointer (&self->ranks, g_array_unref);
  g_free (self);
}
