/* The published cases of Bulletin 17C and of PeakFQ, for the tests and the verification page. */
#pragma once

#include "fr-study.h"
#include "fr-test-product.h"

#include <string.h>

typedef struct
{
  const char *folder, *name;
  const char *low_outliers; /* the setting */
} FrExample;

/* Bear Creek's threshold is given, since the source does not say which of its flows are upper limits. */
static const FrExample fr_examples[] = {
  { "b17c_1_moose", "Moose River", "mgbt" },
  { "b17c_2_orestimba", "Orestimba Creek", "mgbt" },
  { "b17c_3_back_creek", "Back Creek", "mgbt" },
  { "b17c_4_arkansas_pueblo", "Arkansas River", "mgbt" },
  { "b17c_5_bear_creek", "Bear Creek", "1200" },
  { "b17c_6_santa_cruz", "Santa Cruz River", "mgbt" },
  { "b17c_7_american_river", "American River", "mgbt" },
};

static const char *const fr_printout_stations[] = { "06668040", "06836000", "06838200", "07111000" };

static inline void
fr_case_set (FrProject *project, const char *key, const char *text)
{
  g_autoptr (GError) error = NULL;
  fr_project_parse (project, key, text, &error);
  g_assert_no_error (error);
}

/* Sets a table from a CSV file, if there is one. */
static inline void
fr_case_load (FrProject *project, const char *key, const char *path)
{
  g_autofree char *text = NULL;
  if (g_file_get_contents (path, &text, NULL, NULL))
    fr_case_set (project, key,
                 g_strdelimit (g_strdelimit (g_strstrip (strchr (text, '\n')), ",", ':'), "\n", ','));
}

static inline FrProject *
fr_case_project (const char *folder, const char *low_outliers)
{
  const char *path = fr_test_shared ("verification/%s/peaks.csv", folder);
  g_autoptr (GArray) years = fr_test_read_column (path, 0), flows = fr_test_read_column (path, 1);
  g_autoptr (FrRecord) record = fr_record_new (FR_RECORD_ANNUAL);
  FrProject *project = fr_project_new ();

  for (guint i = 0; i < flows->len; i++)
    {
      FrPeak peak = { (int) g_array_index (years, double, i), g_array_index (flows, double, i) };
      g_array_append_val (record->peaks, peak);
    }
  fr_record_sort (record);
  fr_project_set_record (project, record);
  fr_case_load (project, "history.perception", fr_test_shared ("verification/%s/thresholds.csv", folder));
  fr_case_load (project, "history.historic", fr_test_shared ("verification/%s/intervals.csv", folder));
  fr_case_set (project, "model.method", "ema");
  fr_case_set (project, "model.low-outliers", low_outliers);
  return project;
}

/* The project's model, with so many draws, or none. */
static inline FrModel *
fr_case_fit (const FrProject *project, guint draws)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FrResult) result = fr_result_new (project);
  g_autoptr (FrStudy) study = fr_study_new (result, &error);
  FrRecipe recipe;

  g_assert_no_error (error);
  g_assert_true (fr_study_get_recipe (study, NULL, &recipe, NULL, NULL));
  recipe.draws = draws;
  recipe.uncertainty = draws ? recipe.uncertainty : NULL;
  FrModel *model = fr_model_new (study->sample, &recipe, NULL, &error);
  g_assert_no_error (error);
  return model;
}

#define FR_PRINTOUT_ROWS 20

typedef struct
{
  double regional_skew, regional_sd;
  double station[3], weighted[3], skew_mse; /* mean, standard deviation and skew */
  guint rows;
  double aep[FR_PRINTOUT_ROWS], flow[FR_PRINTOUT_ROWS], lower[FR_PRINTOUT_ROWS], upper[FR_PRINTOUT_ROWS];
} FrPrintout;

/* Reads up to `count` numbers that follow `label`, and returns the text after them; NULL if they are fewer.
 */
static inline const char *
fr_printout_scan (const char *text, const char *label, double *numbers, int count)
{
  text = strstr (text, label);
  g_assert_nonnull (text);
  text += strlen (label);
  for (int i = 0; i < count; i++)
    {
      char *end;
      numbers[i] = g_ascii_strtod (text + strspn (text, " ="), &end);
      if (end == text + strspn (text, " ="))
        return NULL;
      text = end;
    }
  return text;
}

static inline FrPrintout
fr_printout_read (const char *station)
{
  FrPrintout self = { 0 };
  g_autofree char *text = NULL;
  double row[6];

  g_assert_true (g_file_get_contents (fr_test_shared ("data/watstore/%s.PRT", station), &text, NULL, NULL));
  fr_printout_scan (text, "Generalized skew", &self.regional_skew, 1);
  fr_printout_scan (text, "Standard error", &self.regional_sd, 1);
  fr_printout_scan (text, "EMA W/O REG. INFO", self.station, 3);
  fr_printout_scan (text, "EMA W/REG. INFO", self.weighted, 3);
  fr_printout_scan (text, "W/O REG. INFO (AT-SITE)", &self.skew_mse, 1);
  for (const char *at = fr_printout_scan (text, "UPPER", row, 6); at && self.rows < FR_PRINTOUT_ROWS;
       at = fr_printout_scan (at, "", row, 6), self.rows++)
    {
      self.aep[self.rows] = row[0];
      self.flow[self.rows] = row[1];
      self.lower[self.rows] = row[4];
      self.upper[self.rows] = row[5];
    }
  g_assert_cmpuint (self.rows, >=, 10);
  return self;
}

/* The station's .psf file, with the regional skew that the print-out gives. */
static inline FrProject *
fr_printout_project (const char *station, const FrPrintout *printout)
{
  g_autofree char *skew =
      g_strdup_printf ("%s:%s", FR_ASCII (printout->regional_skew), FR_ASCII (printout->regional_sd));
  return fr_test_project (fr_test_shared ("data/watstore/%s.psf", station), "model.regional-skew", skew,
                          NULL);
}
