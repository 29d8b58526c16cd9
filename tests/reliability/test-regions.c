/* Real stations, with every design family and every kind of uncertainty, end in finite floods that rise with
 * the return period, or in a reason.  Floods that are hard to believe come with a warning.
 *
 * The test takes a seeded sample of each region.  With --all it takes every station, and prints a table. */
#include "fr-random.h"
#include "fr-test-product.h"

#include <string.h>

#define SAMPLED 8 /* stations of each region, besides the awkward ones */
#define PERIODS 4

typedef struct
{
  const char *path;
  guint column;               /* of the station's name */
  const char *const *awkward; /* very short, bounded, or with one huge flood */
} Region;

static const Region regions[] = {
  { "data/regional/FEH1000_am.csv", 0, (const char *const[]){ "27846", "32006", "52004", "72014", NULL } },
  { "data/annual_sheets/Nebraska_1960_2020.csv", 1,
    (const char *const[]){ "6455900", "6804000", "6827500", NULL } },
};

typedef struct
{
  const char *label, *method, *uncertainty, *draws;
  const char *const *families;
} Kind;

static const char *const seven[] = { "gev", "glo", "gpa", "ln3", "pe3", "lp3", "gumbel", NULL };
static const Kind kinds[] = {
  { "L-moment draws", "lmom", "lmom", "1000", seven },
  { "Bootstrap of L-moments", "lmom", "bootstrap", "200", seven },
  { "Bootstrap of moments", "mom", "bootstrap", "200", (const char *const[]){ "pe3", "lp3", NULL } },
  { "Bootstrap of maximum likelihood", "mle", "bootstrap", "100", seven },
  { "Bootstrap of EMA", "ema", "bootstrap", "200", (const char *const[]){ "lp3", NULL } },
  { "Bayesian inference", "auto", "bayes", "1000", seven },
};

typedef struct
{
  guint runs, floods, short_records, no_maximum, far_above, unlikely, faults;
} Tally;

static const char *
take_sample (const Region *region, const char *path)
{
  g_autofree char *text = NULL;
  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  g_autoptr (GPtrArray) lines = g_ptr_array_new ();
  g_autoptr (GHashTable) chosen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  FrRandom random;

  for (char *line = strtok (text, "\n"); line; line = strtok (NULL, "\n"))
    g_ptr_array_add (lines, line);
  fr_random_init (&random, 1, region->column);
  while (g_hash_table_size (chosen) < SAMPLED)
    {
      g_auto (GStrv) cells =
          g_strsplit (lines->pdata[1 + gsl_rng_uniform_int (&random.gsl, lines->len - 1)], ",", 3);
      g_hash_table_add (chosen, g_strdup (cells[region->column]));
    }

  g_autoptr (GString) sample = g_string_new (NULL);
  for (guint i = 0; i < lines->len; i++)
    {
      g_auto (GStrv) cells = g_strsplit (lines->pdata[i], ",", 3);
      const char *name = cells[region->column];
      if (i == 0 || g_hash_table_contains (chosen, name) || g_strv_contains (region->awkward, name))
        g_string_append_printf (sample, "%s\n", (char *) lines->pdata[i]);
    }
  return fr_test_write ("sample.csv", sample->str);
}

/* What is wrong with the rows of one station, or NULL. */
static const char *
judge (const FrJson *const *rows, const FrJson *record, gboolean far_above, gboolean unlikely)
{
  static const char *const keys[] = { "standard", "uncode", "lower", "upper" };
  const FrJson *rarest = rows[PERIODS - 1];
  double largest = fr_json_number (record, "max");

  for (gsize k = 0; k < G_N_ELEMENTS (keys); k++)
    for (int t = 0; t < PERIODS; t++)
      {
        double flood = fr_json_number (rows[t], "%s", keys[k]);
        double before = t > 0 ? fr_json_number (rows[t - 1], "%s", keys[k]) : 0;
        gboolean may_be_level = flood == 0 || g_str_equal (keys[k], "lower");
        if (!isfinite (flood))
          return "a flood is not finite";
        if (flood < before || (flood == before && !may_be_level))
          return "floods do not rise with the return period";
        if (fr_json_number (rows[t], "lower") > fr_json_number (rows[t], "upper"))
          return "the limits cross";
      }
  if (!far_above
      && fmax (fr_json_number (rarest, "standard"), fr_json_number (rarest, "uncode")) > 10 * largest)
    return "a flood is ten times the largest on record, with no warning";
  if (!unlikely && fr_json_number (record, "count") < 50 && fr_json_number (rarest, "uncode") < largest)
    return "the 1,000-year flood is below one of the last 50 years, with no warning";
  return NULL;
}

static gboolean
was_warned (GHashTable *warnings, const char *station, const char *code)
{
  g_autofree char *key = g_strconcat (station, " ", code, NULL);
  return g_hash_table_contains (warnings, key);
}

static void
survey (const char *path, const FrJson *records, const Kind *kind, const char *family, Tally *tally)
{
  g_autoptr (FrJson) output =
      FR_RUN_JSON ("design", path, "--all-stations", "--dist", family, "--method", kind->method,
                   "--uncertainty", kind->uncertainty, "--draws", kind->draws, "-T", "2,10,100,1000");
  g_autoptr (GHashTable) warnings = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  const FrJson *const *rows = (const FrJson *const *) fr_json_get (output, "floods")->items->pdata;

  FR_JSON_EACH (warning, fr_json_get (output, "station_warnings"))
    g_hash_table_add (
        warnings, g_strconcat (fr_json_text (warning, "station"), " ", fr_json_text (warning, "code"), NULL));
  g_assert_cmpuint (fr_json_count (output, "stations"), ==, fr_json_count (records, "stations"));
  for (guint i = 0; i < fr_json_count (output, "stations"); i++, tally->runs++)
    {
      const char *name = fr_json_text (output, "stations/%u/station", i);
      const char *reason = fr_json_text (output, "stations/%u/error", i), *fault = NULL;
      if (!reason)
        {
          gboolean far_above = was_warned (warnings, name, "far_above_record");
          gboolean unlikely = was_warned (warnings, name, "record_flood_unlikely")
                              || was_warned (warnings, name, "bound_excludes_flood");
          g_assert_cmpstr (fr_json_text (rows[0], "station"), ==, name);
          fault = judge (rows, fr_json_get (records, "stations/%u", i), far_above,
                         unlikely || was_warned (warnings, name, "history_left_out")
                             || was_warned (warnings, name, "dam_failure_left_out"));
          rows += PERIODS;
          tally->floods++;
          tally->far_above += far_above;
          tally->unlikely += unlikely;
        }
      else if (strstr (reason, "usable"))
        tally->short_records++;
      else if (g_str_equal (kind->method, "mle") && strstr (reason, "no regular maximum"))
        tally->no_maximum++;
      else
        fault = reason;
      if (fault)
        g_printerr ("%s, %s, %s: %s\n", name, family, kind->label, fault);
      tally->faults += fault != NULL;
    }
}

static void
survey_all (gboolean whole, Tally *tallies)
{
  for (const Region *region = regions; region < regions + G_N_ELEMENTS (regions); region++)
    {
      const char *path = fr_test_shared ("%s", region->path);
      path = whole ? path : take_sample (region, path);
      g_autoptr (FrJson) records = FR_RUN_JSON ("read", path, "--all-stations");
      for (gsize k = 0; k < G_N_ELEMENTS (kinds); k++)
        for (const char *const *family = kinds[k].families; *family; family++)
          survey (path, records, &kinds[k], *family, &tallies[k]);
    }
}

static void
test_sample (void)
{
  FR_NEED_SHARED ();
  Tally tallies[G_N_ELEMENTS (kinds)] = { 0 };
  survey_all (FALSE, tallies);
  for (gsize k = 0; k < G_N_ELEMENTS (kinds); k++)
    {
      g_assert_cmpuint (tallies[k].faults, ==, 0);
      g_assert_cmpuint (tallies[k].floods, >, tallies[k].runs / 2);
    }
  g_assert_true (tallies[0].far_above > 0 && tallies[0].unlikely > 0);
}

static int
print_survey (void)
{
  Tally tallies[G_N_ELEMENTS (kinds)] = { 0 };
  guint faults = 0;

  survey_all (TRUE, tallies);
  g_print ("| Uncertainty | Draws | Runs | Floods | Too short | No maximum | Faults | Warned: high | Warned: "
           "low |\n"
           "|---|--:|--:|--:|--:|--:|--:|--:|--:|\n");
  for (gsize k = 0; k < G_N_ELEMENTS (kinds); k++)
    {
      const Tally *tally = &tallies[k];
      g_print ("| %s | %s | %u | %u | %u | %u | %u | %u | %u |\n", kinds[k].label, kinds[k].draws,
               tally->runs, tally->floods, tally->short_records, tally->no_maximum, tally->faults,
               tally->far_above, tally->unlikely);
      faults += tally->faults;
    }
  return faults > 0;
}

int
main (int argc, char **argv)
{
  if (argc == 2 && g_str_equal (argv[1], "--all"))
    return print_survey ();
  fr_test_init (&argc, &argv);
  g_test_add_func ("/stations/sample", test_sample);
  return g_test_run ();
}
