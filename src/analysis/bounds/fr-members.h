/* The members: every family fitted to every data set, tested, and given its predictive curve.  This is the
 * costly part of the bounds, and depends on no return period, price or switch. */
#pragma once

#include "fr-predictive.h"
#include "fr-study.h"
#include "fr-thresholds.h"

#define FR_MEMBER_REFITS 999

typedef struct
{
  double threshold;                 /* NaN for the annual maxima */
  char id[G_ASCII_DTOSTR_BUF_SIZE]; /* "annual", or the threshold */
  guint size;
  double rate; /* floods a year */
  char *label; /* translated */
  char *flow;  /* the threshold with its unit, for sentences; NULL for the annual maxima */
} FrDataSet;

typedef struct
{
  const FrDataSet *data;
  const FrDistType *type;
  char *failure; /* why it cannot be fitted, in which case nothing below is set; or NULL */

  FrDist fit;          /* by maximum likelihood; its exceedance probability is the annual one */
  double statistic, p; /* of the Anderson–Darling test; p is NaN if there is no verdict */
  gboolean rejected;
  FrEnsemble *ensemble; /* condensed */
  double effective_size;
  FrPredictive *plain, *predictive; /* without and with parameter uncertainty */
  char *prior;                      /* in sentences */
  FrWarnings *warnings;
} FrMember;

typedef struct
{
  FrPeaks *peaks; /* NULL for an annual record */
  guint data_sets, families, count, draws;
  FrDataSet *data;   /* the annual maxima, then falling thresholds */
  FrMember *members; /* by data set, then by family */
  FrWarnings *warnings;
} FrMembers;

/* The scopes that members depend on; ends with NULL. */
extern const FrScope *const fr_members_scopes[];

/* Fits them, or takes them from the cache.  Reference-counted and immutable. */
FrMembers *fr_members_get (const FrStudy *study, FrJob *job, GError **error);
void fr_members_unref (FrMembers *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrMembers, fr_members_unref)

/* How many peaks any threshold can reach. */
static inline gsize
fr_members_count_usable_peaks (const FrMembers *self)
{
  return self->peaks ? MIN (fr_peaks_count_over (self->peaks, self->peaks->floor), FR_MOST_PEAKS) : 0;
}

/* The maximum-likelihood fit to the peaks over any threshold, made as a member's is. */
gboolean fr_members_fit_peaks (const FrMembers *self, const FrStudy *study, double threshold,
                               const FrDistType *type, FrDist *fit);

/* "GEV on peaks over 8,005 cfs". */
char *fr_member_get_name (const FrMember *self);

/* The members that `chosen` flags, as a list in words, by data set; NULL if there are none. */
char *fr_members_describe (const FrMembers *self, const gboolean *chosen);

gboolean fr_bounds_follows_paper (const FrProject *project);
gboolean fr_bounds_uses_glue (const FrProject *project);
