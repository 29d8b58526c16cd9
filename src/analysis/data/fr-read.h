/* What the parts of the analysis of a record as it was read share. */
#pragma once

#include "fr-evidence.h"
#include "fr-peaks.h"
#include "fr-result.h"

/* The state of its result. */
typedef struct
{
  const FrRecord *record;
  GArray *years;    /* of FrPeak: the annual maxima, used or not */
  FrSample *sample; /* all the evidence; NULL if the settings contradict the record */
  FrPeaks *peaks;   /* of a series */
  double threshold; /* of those that are shown; NaN if there are none */
  gsize peak_count;
} FrRecordView;

extern const FrFigureSource fr_figure_record, fr_figure_chronology, fr_figure_seasonality;

/* The tables `values`, `maxima`, `peaks` and `set_aside`, and the summaries of what is not used. */
void fr_record_view_add_tables (const FrRecordView *self, FrResult *result);

/* Whether the annual maxima have their months. */
gboolean fr_record_view_has_seasons (const FrRecordView *self);
