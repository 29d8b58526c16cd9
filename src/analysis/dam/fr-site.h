/* A project's reservoir, with its units and its named levels.  Flows and volumes are in SI inside the dam's
 * analyses, and are turned into these units when they are reported. */
#pragma once

#include "fr-dam-project.h"
#include "fr-reservoir.h"
#include "fr-result.h"

typedef struct
{
  const char *id; /* "crest", "spillway", or the user's name */
  const char *label;
  double level;
} FrNamedLevel;

/* It borrows from the result's project. */
typedef struct
{
  FrReservoir *reservoir;
  const FrUnit *flow, *storage;
  const FrUnit *level; /* may be NULL */
  GArray *named;       /* of FrNamedLevel, the crest first */
  double crest;        /* NaN if none is given */
} FrSite;

/* As FrAnalysis.lacks, for the reservoir; and for the unit of a record, with the key "record.unit". */
const char *fr_site_lacks (const FrProject *project, const char **message);
const char *fr_site_lacks_unit (const FrRecord *record, const char **message);

/* Sets the result's unit to `flow`, and adds the values that name the other units. */
FrSite *fr_site_new (FrResult *result, const FrUnit *flow, GError **error);
void fr_site_free (FrSite *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrSite, fr_site_free)

static inline const char *
fr_site_level_symbol (const FrSite *self)
{
  return self->level ? self->level->symbol : NULL;
}

/* NaN for a level above the table. */
double fr_site_known_level (const FrSite *self, double level);

/* A level or a volume with its unit, for "%s" in a sentence; valid to the end of the enclosing block. */
#define FR_LEVEL(site, level) FR_AMOUNT (FR_FIXED (level, 2), fr_site_level_symbol (site))
#define FR_VOLUME(site, volume)                                                                              \
  FR_AMOUNT (FR_ESTIMATE ((volume) / (site)->storage->in_si), (site)->storage->symbol)

#define FR_LEVEL_COLUMN(site, key, label)                                                                    \
  {                                                                                                          \
    key, label, FR_QUANTITY_LEVEL, fr_site_level_symbol (site)                                               \
  }
#define FR_VOLUME_COLUMN(site, key, label)                                                                   \
  {                                                                                                          \
    key, label, FR_QUANTITY_ESTIMATE, (site)->storage->symbol                                                \
  }

/* Makes the level the plot's y axis, and rules the named levels across it.  `loose` ones do not stretch it.
 */
void fr_site_mark_levels (const FrSite *self, FrPlot *plot, gboolean loose);

/* Storage and outflow against level. */
void fr_site_draw (const FrSite *self, FrFigure *figure);

void fr_site_explain_routing (FrResult *result);
