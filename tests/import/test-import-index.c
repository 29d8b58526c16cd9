/* Real files, against the true contents that their index gives. */
#include "fr-import.h"
#include "fr-test.h"

#include <string.h>

/* Their index knows the unit from elsewhere: the files do not state it. */
static const char *const unstated[] = {
  "annual_sheets/Qmax",  "annual_sheets/congaree", "annual_sheets/victoria", "annual_sheets/CAN", "regional/",
  "reservoir/jmd/April", "reservoir/jmd/June",     "reservoir/jmd/May",      "reservoir/jmd/PMF"
};

/* Where a file holds several records and the index describes one, or each of them in turn. */
static const struct
{
  const char *file, *part;
  FrImportOptions options;
} choices[] = {
  { "HJAndrews", "", { .column = "Watershed 1" } },
  { "ecan_hourly", "1071105:", { .station = "1071105" } },
  { "ecan_hourly", "71162:", { .station = "71162" } },
  { "cheias.csv", "ernestina peak:", { .station = "ernestina" } },
  { "cheias.csv", "ernestina volume:", { .station = "ernestina", .column = "volume" } },
};

static char *
get_field (const char *contents, const char *key)
{
  const char *at = strstr (contents, key);
  return at ? g_strndup (at + strlen (key), strcspn (at + strlen (key), ";|")) : NULL;
}

static double
get_number (const char *contents, const char *key)
{
  g_autofree char *text = get_field (contents, key);
  return text ? g_ascii_strtod (text, NULL) : (double) NAN;
}

typedef struct
{
  guint count, zeros, rejected;
  double sum, max;
  char first[FR_TIME_SIZE], last[FR_TIME_SIZE], top[FR_TIME_SIZE];
} Summary;

static void
add_record (Summary *self, const FrRecord *record)
{
  for (guint i = 0; i < record->peaks->len + record->flows->len; i++)
    {
      const FrPeak *peak = record->peaks->len ? &g_array_index (record->peaks, FrPeak, i) : NULL;
      double flow = peak ? peak->flow : g_array_index (record->flows, double, i);
      gboolean top = flow > self->max, end = i == 0 || i + 1 == record->peaks->len + record->flows->len;
      if (peak && record->kind == FR_RECORD_ANNUAL)
        g_snprintf (self->last, FR_TIME_SIZE, "%d", peak->year);
      else if (top || end)
        fr_time_format (self->last, peak ? peak->time : g_array_index (record->times, gint64, i),
                        FR_PRECISION_DAY);
      if (self->count++ == 0)
        g_strlcpy (self->first, self->last, FR_TIME_SIZE);
      if (top)
        g_strlcpy (self->top, self->last, FR_TIME_SIZE);
      self->max = MAX (self->max, flow);
      self->sum += flow;
      self->zeros += flow == 0;
      self->rejected += peak && peak->flags & FR_PEAK_REJECTED;
    }
}

static void
check (const char *file, const char *contents, const GPtrArray *records)
{
  Summary got = { 0 };
  const FrRecord *record = records->pdata[0];
  g_test_message ("%s", file);
  for (guint i = 0; i < records->len; i++)
    add_record (&got, records->pdata[i]);

  g_assert_cmpfloat (got.count, ==, get_number (contents, "usable="));
  g_assert_cmpfloat (got.zeros, ==, get_number (contents, "zeros="));
  fr_assert_close (got.max, get_number (contents, "max="), 1e-7); /* printed to eight digits */
  fr_assert_close (got.sum / got.count, get_number (contents, "mean="), 1e-7);
  if (strstr (contents, "peaks_inside_rejected="))
    g_assert_cmpfloat (got.rejected, ==, get_number (contents, "peaks_inside_rejected="));

  g_autofree char *unit = get_field (contents, "units=");
  gboolean stated = !g_str_has_prefix (unit, "not stated");
  for (gsize i = 0; i < G_N_ELEMENTS (unstated); i++)
    stated &= !g_str_has_prefix (file, unstated[i]);
  g_assert_cmpstr (record->unit, ==, stated ? g_strstrip (unit) : NULL);
  if (records->len > 1)
    {
      g_assert_cmpfloat (records->len, ==,
                         get_number (contents, strstr (contents, "sites=") ? "sites=" : "stations="));
      return;
    }

  g_autofree char *first = get_field (contents, "first="), *last = get_field (contents, "last="),
                  *top = get_field (contents, " at ");
  g_assert_true (g_str_has_prefix (first, got.first));
  g_assert_true (g_str_has_prefix (last, got.last));
  g_assert_true (g_str_has_prefix (top, got.top));

  guint listed = 0;
  for (guint i = 0; i < record->set_aside->len; i++)
    listed += g_array_index (record->set_aside, FrSetAside, i).last_line
              - g_array_index (record->set_aside, FrSetAside, i).line + 1;
  g_assert_cmpfloat (listed, >=, get_number (contents, "missing="));
}

static gboolean
check_choices (const char *file, const char *contents)
{
  gboolean any = FALSE;
  for (gsize i = 0; i < G_N_ELEMENTS (choices); i++)
    if (strstr (file, choices[i].file))
      {
        g_autoptr (GError) error = NULL;
        g_autoptr (GPtrArray) records = g_ptr_array_new_with_free_func ((GDestroyNotify) fr_record_unref);
        g_ptr_array_add (records,
                         fr_import_file (fr_test_shared ("data/%s", file), &choices[i].options, &error));
        g_assert_no_error (error);
        check (file, strstr (contents, choices[i].part), records);
        any = TRUE;
      }
  return any;
}

static void
test_index (void)
{
  FR_NEED_SHARED ();
  g_autofree char *index = NULL;
  g_assert_true (g_file_get_contents (fr_test_shared ("data/INDEX.tsv"), &index, NULL, NULL));
  g_auto (GStrv) lines = g_strsplit_set (index, "\r\n", 0);
  guint checked = 0;

  for (char **line = lines; *line; line++)
    {
      if (!strstr (*line, "usable="))
        continue;
      g_autofree char *file = g_strndup (*line, strcspn (*line, "\t"));
      const char *contents = strrchr (*line, '\t');
      checked++;
      if (check_choices (file, contents))
        continue;

      g_autoptr (GError) error = NULL;
      g_autoptr (GPtrArray) records = fr_import_stations (fr_test_shared ("data/%s", file), NULL, &error);
      g_assert_no_error (error);
      check (file, contents, records);
    }
  g_assert_cmpuint (checked, >=, 59);
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/index/every-record", test_index);
  return g_test_run ();
}
