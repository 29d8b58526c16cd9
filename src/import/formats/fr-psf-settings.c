#include "fr-number.h"
#include "fr-psf.h"

#include <math.h>
#include <string.h>

#define ENDLESS 1e19        /* PeakFQ writes 1E+20 */
#define MAP_SKEW_ERROR 0.55 /* of the skew map of Bulletin 17B */
#define EXACT_SKEW_ERROR 1e-3
#define EXTREME_YEAR 99999
#define MOST_ENTRIES 10000

typedef struct
{
  FrReading *reading;
  FrRecord *record;
  GString *perception;
  GTree *intervals; /* the text of each by its year */
  double skew, skew_error, low_threshold, first_year, last_year;
  char skew_option, low_test; /* by their initials */
  gboolean keep_regulated;
} Spec;

/* The first `years` of the numbers are years. */
static gboolean
get_numbers (const Spec *self, const FrPsfEntry *entry, guint count, guint years, double *numbers,
             GError **error)
{
  for (guint i = 0; i < count; i++)
    {
      const char *word = entry->words[i + 1];
      if (!word || !fr_number_from_ascii (word, &numbers[i])
          || (i < years && (numbers[i] != floor (numbers[i]) || fabs (numbers[i]) > EXTREME_YEAR)))
        return fr_reading_fail (self->reading, entry->line, error,
                                ngettext ("“%s” needs %u number, with a decimal point.",
                                          "“%s” needs %u numbers, with decimal points.", count),
                                entry->words[0], count);
      numbers[i] = numbers[i] >= ENDLESS ? HUGE_VAL : numbers[i];
    }
  return TRUE;
}

/* A peak of the specification replaces that of the data file, and keeps its marks.  A negative one removes
 * it. */
static void
set_peak (Spec *self, const FrPsfEntry *entry, int year, double flow)
{
  FrRecord *record = self->record;
  FrPeak peak = { .year = year, .flow = fabs (flow) };
  const char *note = entry->words[3];
  g_tree_remove (self->intervals, GINT_TO_POINTER (year));
  for (guint i = record->peaks->len; i > 0; i--)
    {
      FrPeak old = g_array_index (record->peaks, FrPeak, i - 1);
      if (old.year != year)
        continue;
      if (old.flow == flow)
        peak = old;
      else if (old.line)
        {
          g_autofree char *reason = g_strdup_printf (
              _ ("Line %u of the specification gives another peak for its year."), entry->line);
          fr_record_set_aside (record, old.line, reason);
        }
      peak.flags |= old.flags & (FR_PEAK_HISTORIC | FR_PEAK_REGULATED);
      g_array_remove_index (record->peaks, i - 1);
    }
  if (note && (g_str_equal (note, "H") || g_str_equal (note, "7")))
    peak.flags |= FR_PEAK_HISTORIC;
  if (flow >= 0 && flow < FR_LARGEST_FLOW)
    g_array_append_val (record->peaks, peak);
}

static gboolean
apply_entry (Spec *self, const FrPsfEntry *entry, GError **error)
{
  const struct
  {
    const char *keyword;
    double *value;
  } singles[] = { { "genskew", &self->skew },
                  { "skewse", &self->skew_error },
                  { "lothresh", &self->low_threshold },
                  { "begyear", &self->first_year },
                  { "endyear", &self->last_year } };
  double n[4] = { 0 };

  for (gsize i = 0; i < G_N_ELEMENTS (singles); i++)
    if (fr_psf_is (entry, singles[i].keyword))
      return get_numbers (self, entry, 1, 0, singles[i].value, error);
  if (fr_psf_is (entry, "pcpt_thresh"))
    {
      if (!get_numbers (self, entry, 4, 2, n, error))
        return FALSE;
      g_string_append_printf (self->perception, "%s%d:%d:%s:%s", self->perception->len ? "," : "", (int) n[0],
                              (int) n[1], FR_ASCII (n[2]), FR_ASCII (n[3]));
    }
  else if (fr_psf_is (entry, "interval"))
    {
      if (!get_numbers (self, entry, 3, 1, n, error))
        return FALSE;
      g_tree_insert (self->intervals, GINT_TO_POINTER ((int) n[0]),
                     g_strdup_printf ("%d:%s:%s", (int) n[0], FR_ASCII (n[1]), FR_ASCII (n[2])));
    }
  else if (fr_psf_is (entry, "peak"))
    {
      if (!get_numbers (self, entry, 2, 1, n, error))
        return FALSE;
      set_peak (self, entry, (int) n[0], n[1]);
    }
  else if (fr_psf_is (entry, "skewopt"))
    self->skew_option = g_ascii_toupper (*entry->words[1]);
  else if (fr_psf_is (entry, "lotype"))
    self->low_test = g_ascii_toupper (*entry->words[1]);
  else if (fr_psf_is (entry, "urb/reg"))
    self->keep_regulated = g_ascii_toupper (*entry->words[1]) == 'Y';
  else if (fr_psf_is (entry, "analyze") && g_ascii_strcasecmp (entry->words[1], "EMA") != 0)
    fr_warn (self->record->warnings, "psf_not_followed",
             _ ("The specification asks for a method other than Bulletin 17C, which is used instead."));
  else if (fr_psf_is (entry, "hithresh") || fr_psf_is (entry, "gagebase")
           || (fr_psf_is (entry, "weightopt") && g_ascii_strcasecmp (entry->words[1], "HWN") != 0))
    fr_warn (self->record->warnings, "psf_not_followed",
             _ ("The specification's setting “%s” is not followed."), entry->words[0]);
  return TRUE;
}

static void
preset_skew (const Spec *self)
{
  FrWarnings *warnings = self->record->warnings;
  double error = self->skew_error;
  if (self->skew_option == 'S')
    return;
  if (isnan (self->skew))
    {
      fr_warn (warnings, "no_regional_skew",
               _ ("The specification gives no regional skew, so the station skew is used alone. PeakFQ may "
                  "take one "
                  "from a map instead: enter the regional skew to match it."));
      return;
    }

  if (self->skew_option == 'G' || self->skew_option == 'R')
    {
      error = EXACT_SKEW_ERROR;
      fr_warn (
          warnings, "regional_skew_alone",
          _ ("The specification asks for the regional skew alone, so it is given a standard error of %s."),
          FR_NUMBER (error));
    }
  else if (!(error > 0))
    {
      error = MAP_SKEW_ERROR;
      fr_warn (warnings, "skew_error_assumed",
               _ ("The regional skew has no standard error, so it is given %s, as in Bulletin 17B."),
               FR_NUMBER (error));
    }
  g_autofree char *text = g_strconcat (FR_ASCII (self->skew), ":", FR_ASCII (error), NULL);
  fr_record_add_preset (self->record, "model.regional-skew", text);
}

static void
preset_low_outliers (const Spec *self)
{
  gboolean fixed = self->low_threshold > 0 && self->low_test != 'N' && self->low_test != 'M';
  if (self->low_test == 'G' && !fixed)
    fr_warn (
        self->record->warnings, "psf_not_followed",
        _ ("The specification asks for the single Grubbs–Beck test. The multiple test is used instead."));
  if (self->low_test == 'M' && self->low_threshold > 0)
    fr_warn (self->record->warnings, "psf_not_followed",
             _ ("The specification has both a low-outlier threshold and the multiple Grubbs–Beck test. The "
                "test is used."));
  fr_record_add_preset (self->record, "model.low-outliers",
                        fixed                                            ? FR_ASCII (self->low_threshold)
                        : self->low_test == 'N' || self->low_test == 'F' ? "none"
                                                                         : "mgbt");
}

/* PeakFQ leaves out the years outside its period, chance peaks, and unless told otherwise regulated ones. */
static void
preset_exclusions (const Spec *self)
{
  g_autoptr (GString) years = g_string_new (NULL);
  guint count = 0;
  for (guint i = 0; i < self->record->peaks->len; i++)
    {
      const FrPeak *peak = &g_array_index (self->record->peaks, FrPeak, i);
      if ((i == 0 || peak->year != peak[-1].year)
          && (peak->year < self->first_year || peak->year > self->last_year
              || (strpbrk (peak->codes, self->keep_regulated ? "O" : "O6C")
                  && !g_tree_lookup (self->intervals, GINT_TO_POINTER (peak->year)))))
        g_string_append_printf (years, "%s%d", count++ ? "," : "", peak->year);
    }
  if (count == 0)
    return;
  fr_record_add_preset (self->record, "record.exclude", years->str);
  fr_warn (self->record->warnings, "psf_years_excluded",
           ngettext ("The specification excludes %u year: it lies outside BegYear to EndYear, or has the "
                     "code O, or has the code 6 or C without “Urb/Reg Yes”.",
                     "The specification excludes %u years: they lie outside BegYear to EndYear, or have the "
                     "code O, or have the code 6 or C without “Urb/Reg Yes”.",
                     count),
           count);
}

static gboolean
append_interval (gpointer year G_GNUC_UNUSED, gpointer text, gpointer list)
{
  g_string_append_printf (list, "%s%s", ((GString *) list)->len ? "," : "", (char *) text);
  return FALSE;
}

static int
compare_years (gconstpointer a, gconstpointer b, gpointer data G_GNUC_UNUSED)
{
  return GPOINTER_TO_INT (a) - GPOINTER_TO_INT (b);
}

gboolean
fr_psf_apply (FrReading *reading, FrRecord *record, const GArray *entries, guint first, GError **error)
{
  g_autoptr (GString) perception = g_string_new (NULL), historic = g_string_new (NULL);
  g_autoptr (GTree) intervals = g_tree_new_full (compare_years, NULL, NULL, g_free);
  Spec self = { reading, record, perception, intervals, NAN, NAN, NAN, NAN, NAN };

  for (guint i = first; i < entries->len && !fr_psf_is (&g_array_index (entries, FrPsfEntry, i), "station");
       i++)
    if (i - first == MOST_ENTRIES)
      return fr_reading_fail (reading, 0, error, _ ("A station has more than %u lines, which is the limit."),
                              MOST_ENTRIES);
    else if (!apply_entry (&self, &g_array_index (entries, FrPsfEntry, i), error))
      return FALSE;

  fr_record_sort (record);
  g_tree_foreach (intervals, append_interval, historic);
  fr_record_add_preset (record, "model.method", "ema");
  fr_record_add_preset (record, "model.dist", "lp3");
  fr_record_add_preset (record, "history.perception", perception->str);
  fr_record_add_preset (record, "history.historic", historic->str);
  preset_skew (&self);
  preset_low_outliers (&self);
  preset_exclusions (&self);
  return TRUE;
}
