/* One station's flows, as they were read and edited.  Reference-counted, and immutable once shared: an edit
 * changes a copy. */
#pragma once

#include "fr-time.h"
#include "fr-warnings.h"

typedef enum
{
  FR_RECORD_ANNUAL, /* annual maxima, in `peaks`, by year */
  FR_RECORD_SERIES, /* a continuous series, in `times` and `flows` */
  FR_RECORD_PEAKS,  /* all the peaks over a threshold, in `peaks`, by time */
} FrRecordKind;

extern const char *const fr_record_kinds[]; /* ids, by FrRecordKind; ends with NULL */

typedef enum
{
  FR_PEAK_HISTORIC = 1 << 0, /* known only because it was large */
  FR_PEAK_DAM_FAILURE = 1 << 1,
  FR_PEAK_LESS_THAN = 1 << 2,
  FR_PEAK_GREATER_THAN = 1 << 3,
  FR_PEAK_REGULATED = 1 << 4, /* or changed by urbanisation */
  FR_PEAK_REJECTED = 1 << 5,  /* by the agency */
  FR_PEAK_EDITED = 1 << 6,
  FR_PEAK_INCOMPLETE = 1 << 7, /* the largest flow of a year that is mostly missing */
  FR_PEAK_EXCLUDED = 1 << 8,   /* by the user; set by an analysis, never stored */
} FrPeakFlags;

typedef struct
{
  const char *id, *label; /* the label is translatable */
} FrPeakFlagName;

extern const FrPeakFlagName fr_peak_flag_names[]; /* by bit; ends with a NULL id */

/* The ids, or the translated labels, of `flags`, parted by `separator`. */
char *fr_peak_flags_join (FrPeakFlags flags, gboolean labels, const char *separator);

typedef struct
{
  int year; /* the water year, or a row number if the record has no years */
  double flow;
  gint64 time;
  FrPrecision precision;
  FrPeakFlags flags;
  guint line;      /* of the source; 0 if none */
  char codes[24];  /* the agency's qualification codes, as it wrote them */
  double original; /* with FR_PEAK_EDITED, the flow that the source gave: NaN for a row that was added */
} FrPeak;

/* Rows of the source that are not used, from `line` to `last_line`, all for one reason. */
typedef struct
{
  guint line, last_line;
  char *reason;
} FrSetAside;

typedef struct
{
  gint64 start, end; /* end is not included */
} FrPeriod;

/* A setting that the source asks for, such as the perception thresholds of a PeakFQ file. */
typedef struct
{
  char *key, *text; /* as for fr_project_parse */
} FrPreset;

typedef struct
{
  FrRecordKind kind;
  char *station; /* each of these strings may be NULL */
  char *name;
  char *unit;     /* see fr-unit.h */
  char *source;   /* the file's name, without its folder */
  char *checksum; /* SHA-256 of the file */
  char *format;   /* the importer's id */
  char *credit;
  FrWaterYear water_year;
  gboolean undated; /* `year` is a row number, and the order may mean nothing */

  GArray *peaks; /* of FrPeak */

  GArray *times;    /* of gint64, strictly rising; a missing flow has no entry */
  GArray *flows;    /* of double */
  gboolean elapsed; /* `times` count from the start of a hydrograph, and are not dates */

  double threshold; /* of FR_RECORD_PEAKS; NaN if the source gives none */
  FrPeriod span;    /* the time that was watched for such peaks */
  GArray *gaps;     /* of FrPeriod within `span`, rejected periods included; they may overlap */

  GArray *set_aside; /* of FrSetAside */
  GArray *presets;   /* of FrPreset; a project takes them over, so they are not saved */
  FrWarnings *warnings;
} FrRecord;

FrRecord *fr_record_new (FrRecordKind kind);

/* A copy that may be changed, but for `times` and `flows`, which it shares. */
FrRecord *fr_record_copy (const FrRecord *self);

/* A copy in another unit. */
FrRecord *fr_record_scale (const FrRecord *self, double factor, const char *unit);

FrRecord *fr_record_ref (const FrRecord *self);
void fr_record_unref (FrRecord *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrRecord, fr_record_unref)

/* Lists a row as not used.  It joins the entry before it if that is the line above, with the same reason. */
void fr_record_set_aside (FrRecord *self, guint line, const char *reason);

void fr_record_add_preset (FrRecord *self, const char *key, const char *text);

/* Puts `peaks` in order of year and time; equal ones keep their order. */
void fr_record_sort (FrRecord *self);

/* Its name, or else its station, or else its source. */
const char *fr_record_get_title (const FrRecord *self);

/* Of a list of peaks: its own, or else its smallest peak. */
double fr_record_get_threshold (const FrRecord *self);

/* The usual time between the flows of a series: the median.  0 with fewer than two. */
gint64 fr_record_get_step (const FrRecord *self);

/* The seconds of `period` in which a series had flows, or peaks were watched for. */
gint64 fr_record_get_coverage (const FrRecord *self, gint64 step, FrPeriod period);
