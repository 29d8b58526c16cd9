/* Cutting the flood around a peak out of a continuous series. */
#pragma once

#include "fr-flood-shape.h"
#include "fr-record.h"

typedef struct
{
  double width;    /* seconds: the usual width of a flood at half its height */
  double gap;      /* seconds: peaks closer than this are one flood */
  double flatness; /* a flood ends where the flow falls by less than this share of its height in one width */
  double step;     /* seconds: the series' own */
} FrEventRules;

typedef struct
{
  guint start, peak, end; /* places in the series */
  guint peaks;            /* the main one and those merged with it */
  gboolean cut;           /* by missing flows or an end of the series, while the river was still high */
  double base;            /* the lower of the flows at its ends */
  double volume;          /* above that, in the unit of flow times seconds */
} FrEvent;

/* The place of the flow nearest to `time`. */
guint fr_series_find (const FrRecord *series, gint64 time);

/* The default rules, from the floods at `count` peaks. */
FrEventRules fr_event_rules (const FrRecord *series, const guint *peaks, guint count);

FrEvent fr_event_find (const FrRecord *series, const FrEventRules *rules, guint peak);

/* The event with these ends. */
FrEvent fr_event_make (const FrRecord *series, const FrEventRules *rules, guint start, guint peak, guint end);

/* Whether it rises to its peak and falls, with water above its base flow. */
gboolean fr_event_is_whole (const FrEvent *self);

/* The shape of a whole event: of its flow above base flow, or of all its flow. */
FrFloodShape *fr_event_shape (const FrEvent *self, const FrRecord *series, gboolean above_base);
