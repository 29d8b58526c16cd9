/* A specification file of PeakFQ.  It names a file of peaks, and gives each station its thresholds, its skew
 * and its test for low outliers, which become the settings of the project. */
#pragma once

#include "fr-format.h"

typedef struct
{
  guint line;
  char **words; /* the keyword in lower case, then its arguments */
  char *rest;   /* all that follows the keyword, without a comment */
} FrPsfEntry;

static inline gboolean
fr_psf_is (const FrPsfEntry *entry, const char *keyword)
{
  return g_str_equal (entry->words[0], keyword) && entry->words[1];
}

/* Applies the entries from `first` to the next station. */
gboolean fr_psf_apply (FrReading *reading, FrRecord *record, const GArray *entries, guint first,
                       GError **error);
