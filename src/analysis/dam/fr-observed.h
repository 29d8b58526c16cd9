/* Each year's largest flood with its volume: cut from a series, or taken from a table. */
#pragma once

#include "fr-events.h"
#include "fr-routing.h"
#include "fr-site.h"

typedef struct
{
  int year;
  FrFlood flood;     /* at the site; the volume is NaN if it is not known */
  FrEvent event;     /* of a series */
  gboolean adjusted; /* the user has moved its ends */
  gboolean dry;      /* the year counts, but had no flood */
  gboolean used;     /* the year counts, and has a peak and a volume */
} FrObservedFlood;

typedef struct
{
  const FrRecord *series; /* the project's; NULL if its record is not a series */
  FrEventRules rules;
  double factor;   /* from the record's flows to m³/s at the site */
  GArray *floods;  /* of FrObservedFlood, by year */
  GPtrArray *used; /* those of them that are used */
  guint dry;
} FrObserved;

/* From the gauge to the site: floods measured elsewhere on the river keep their shape and duration. */
double fr_observed_find_scale (const FrProject *project, FrWarnings *warnings);

/* The record's unit must be known.  With no record or no volumes it holds no floods. */
FrObserved *fr_observed_new (const FrProject *project, FrWarnings *warnings);
void fr_observed_free (FrObserved *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrObserved, fr_observed_free)

static inline const FrObservedFlood *
fr_observed_get_used (const FrObserved *self, guint index)
{
  return self->used->pdata[index];
}

/* The flood of `year`, or the largest that is used if that is NaN.  NULL if there is none. */
const FrObservedFlood *fr_observed_find (const FrObserved *self, double year);

/* The used floods' peaks or volumes, in `unit`, as a new array. */
double *fr_observed_column (const FrObserved *self, gboolean volume, const FrUnit *unit);

void fr_observed_explain_events (const FrObserved *self, FrResult *result);
