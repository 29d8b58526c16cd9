/* Adaptive importance sampling of a surface. */
#pragma once

#include "fr-surface.h"

typedef struct
{
  gsize size;
  FrDist *members;
  double *exponents;
  double *weights;       /* sum to one; some may be 0 */
  double effective_size; /* Kish's; 0 if no draw was possible */
} FrDraws;

void fr_draws_clear (FrDraws *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrDraws, fr_draws_clear)

/* Makes `count` weighted draws, starting from the normal approximation at `summit`.  They depend on `seed`,
 * and not on the number of threads.  FALSE only if cancelled. */
gboolean fr_importance_sample (const FrSurface *surface, const FrSummit *summit, gsize count, guint64 seed,
                               FrDraws *draws, FrJob *job, GError **error);
