/* The joint distribution of a year's flood peak and volume, and draws of it that carry its uncertainty. */
#pragma once

#include "fr-band-memo.h"
#include "fr-copula.h"
#include "fr-ensemble.h"
#include "fr-job.h"
#include "fr-routing.h"

typedef struct
{
  FrDist peak, volume;
  FrCopula copula;
  double peak_unit, volume_unit; /* of the margins, in m³/s and m³ */
  double rate;                   /* the share of years that have a flood */
} FrFloodModel;

static inline FrChance
fr_flood_model_peak_chance (const FrFloodModel *self, double peak)
{
  return self->peak.type->chance (&self->peak, peak / self->peak_unit);
}

static inline FrChance
fr_flood_model_volume_chance (const FrFloodModel *self, double volume)
{
  return self->volume.type->chance (&self->volume, volume / self->volume_unit);
}

/* The flood with these chances, among the years that have one. */
FrFlood fr_flood_model_quantile (const FrFloodModel *self, FrChance u, FrChance v);
FrFlood fr_flood_model_draw (const FrFloodModel *self, FrRandom *random);

/* Reference-counted. */
typedef struct
{
  FrFloodModel best;
  guint count;          /* 0 if the uncertainty is not known */
  FrFloodModel *models; /* equally likely, in random order */
  guint redrawn;        /* samples that could not be fitted, and were drawn again */
  FrBandMemo bands[2];  /* of the peak and of the volume */
} FrFloodDraws;

/* Refits the model to `count` samples of `years` floods drawn from it.  If `posterior` is not NULL the peak's
 * margins come from it instead, each paired with the sample whose mean peak has the same rank. */
FrFloodDraws *fr_flood_draws_new (const FrFloodModel *best, guint years, const FrEnsemble *posterior,
                                  guint count, guint64 seed, FrJob *job, GError **error);
FrFloodDraws *fr_flood_draws_ref (FrFloodDraws *self);
void fr_flood_draws_unref (FrFloodDraws *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrFloodDraws, fr_flood_draws_unref)

/* One margin of the first `most` draws, or of the best fit if there are none. */
FrEnsemble *fr_flood_draws_margin (const FrFloodDraws *self, gboolean volume, guint most);

/* The band of a margin's quantile, in its own unit, from the first few thousand draws; NaN if there are none.
 */
FrBand fr_flood_draws_band (FrFloodDraws *self, gboolean volume, double aep, double confidence);
