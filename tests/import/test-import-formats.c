/* The agencies' formats and the workbooks, on the synthetic files of samples/. */
#include "fr-preview.h"
#include "fr-test-import.h"
#include "fr-test-product.h"
#include "fr-test-zip.h"

#define SAMPLE(name) fr_test_source ("tests/import/samples/%s", name)
#define BOOK "annual m3/s | 1884=900.25 1961=1.234 1962=2468 1964=310.5 | 1 6 | missing_flows"

static const struct
{
  const char *file, *station, *title, *expected;
} samples[] = {
  { "peaks.rdb", "1000001", "Test River at Upper Ford",
    "annual cfs | 1869=9000[historic] 1884=8000[historic] 1939=3820 1961=1200[less_than] "
    "1962=2300[dam_failure] "
    "1963=2400[greater_than] 1964=2500[regulated] | 9 | missing_flows regulated" },
  { "peaks.rdb", "01000002", "Test River at Lower Ford", "annual cfs | 1970=700 | | opportunistic_peaks" },
  { "daily.rdb", "01000001", "TEST RIVER AT UPPER FORD", "series cfs | 2001-01-01=120 2001-01-03=0 | 6 |" },
  { "daily.rdb", "01000002", "01000002", "series cfs | 2001-01-01=55 2001-01-02=66 | |" },
  { "daily.rdb", "01000003", NULL, "error: no column of discharge" },
  { "unit.rdb", NULL, "01000001",
    "series cfs | 2015-11-01=10 2015-11-01T00:30=11 2015-11-01T01:00=12 2015-11-01T01:30=13 | |" },
  { "api.csv", NULL, "USGS-01000001", "series cfs | 2020-01-01=20.5 2020-01-02=21.5 | 3 |" },
  { "cards.txt", NULL, "SYNTHETIC CREEK AT TEST",
    "annual cfs | 1935=5300[historic] 1962=750 1963=0[regulated] 1964=45[less_than] 1966=1234567 1967=610 | "
    "8 11 | missing_flows regulated" },
  { "spec.psf", NULL, "SYNTHETIC CREEK AT TEST",
    "annual cfs | 1935=5300[historic] 1962=750 1963=0[regulated] 1964=45[less_than] 1966=1230 1967=610 "
    "1970=274 | 8 11 12 | missing_flows psf_years_excluded regulated" },
  { "maxima.am", NULL, "99001",
    "annual m3/s | 1951=9.652 1954=0.96 1955=52.2 1956=14 1957=15 | 12 13 | rejected_years" },
  { "peaks.pt", NULL, "99001",
    "peaks m3/s | 1950=13.313 1950=16.728 1952=14.776[rejected] 1953=20.474 1954=12.5 | |" },
  { "grdc.txt", NULL, "TEST RIVER, MÜHLE", "series m3/s | 1975-03-09=41.5 1975-03-11=142.25 | 11 |" },
  { "grdc-old.txt", NULL, "TEST RIVER, MÜHLE",
    "series m3/s | 1975-03-09=41.5 1975-03-10=42 1975-03-12=44 | 12 14 |" },
  { "nrfa-daily.csv", NULL, "Synthetic Brook, at Test", "series m3/s | 1970-07-01=0.049 1970-07-03=0 | 9 |" },
  { "wsc.csv", NULL, "99ZZ001", "series m3/s | 1982-01-01=5.8 1982-01-03=5.6 | 4 6 7 9 |" },
  { "bom.csv", NULL, "Test River at Ford",
    "series ML/day | 1963-07-05=127.322 1963-07-06=110.224 | | gaps_filled" },
  { "camels.txt", NULL, "09900001", "series cfs | 1980-01-01=0.18 1980-01-03=1200 | 2 | unit_assumed" },
  { "gkd.csv", NULL, "Testmühle", "series m3/s | 1978-11-01=0.32 1978-11-02=0.33 | | column_assumed" },
  { "hzb.csv", NULL, "Testmühle",
    "series m3/s | 2011-02-01T22:00=1.574 2011-02-01T23:00=1.58 2011-02-02=1.59 | 11 |" },
  { "waterml-1.xml", NULL, "TEST & SYNTHETIC RIVER",
    "series cfs | 2012-03-11T01:45=240 2012-03-11T02:00=250 | 5 11 |" },
  { "waterml-2.xml", NULL, "Synthetic Brook",
    "series m3/s | 2014-03-01=26.9 2014-06-02=27.5 2014-06-03=28.5 | 4 |" },
  { "book.xlsx", NULL, "book.xlsx", BOOK },
  { "book.ods", NULL, "book.ods", BOOK },
  { "book.xls", NULL, "book.xls", BOOK },
};

static void
test_samples (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (samples); i++)
    {
      FrImportOptions options = { .station = samples[i].station };
      g_autoptr (FrRecord) record = fr_import_file (SAMPLE (samples[i].file), &options, NULL);
      fr_test_expect (NULL, SAMPLE (samples[i].file), &options, samples[i].expected);
      if (record)
        g_assert_cmpstr (fr_record_get_title (record), ==, samples[i].title);
    }
}

static void
test_partial_dates (void)
{
  static const char *const dates[] = { "1869-07", "1884", "1939", "1961-03-02T08:45:00", "1961-12-04" };
  g_autoptr (FrRecord) record =
      fr_import_file (SAMPLE ("peaks.rdb"), &(FrImportOptions){ .station = "01000001" }, NULL);
  const FrPeak *peaks = (const FrPeak *) record->peaks->data;
  for (gsize i = 0; i < G_N_ELEMENTS (dates); i++)
    g_assert_cmpstr (FR_TIME (peaks[i].time, peaks[i].precision), ==, dates[i]);
  g_assert_cmpstr (peaks[1].codes, ==, "2,7,Bm");
}

static void
test_watched_time (void)
{
  g_autoptr (FrRecord) record = fr_import_file (SAMPLE ("peaks.pt"), NULL, NULL);
  g_assert_cmpfloat (record->threshold, ==, 12);
  g_assert_cmpint (fr_record_get_coverage (record, 0, record->span), ==,
                   (gint64) (5 * 365 + 1 - 365 - 90) * FR_DAY);
}

static void
test_specification (void)
{
  g_autoptr (FrProject) project = fr_test_project (SAMPLE ("spec.psf"), NULL);
  const FrValue *periods = fr_project_get (project, "history.perception"),
                *historic = fr_project_get (project, "history.historic");
  g_assert_cmpstr (fr_project_get_text (project, "model.method"), ==, "ema");
  g_assert_cmpfloat (fr_project_get_number (project, "model.low-outliers"), ==, 50);
  g_assert_cmpfloat (fr_value_number (fr_project_get (project, "model.regional-skew"), 0, 1), ==, 0.35);
  g_assert_true (periods->rows == 3 && fr_value_number (periods, 1, 2) == 5300
                 && isinf (fr_value_number (periods, 2, 2)));
  g_assert_true (historic->rows == 1 && fr_value_number (historic, 0, 2) == 45);
  g_assert_true (fr_project_lists (project, "record.exclude", 1963));

  const char *alone = fr_test_write ("alone.psf", "I ASCI GONE.TXT\nStation 01000001\n");
  g_autoptr (FrPreview) lost = fr_preview_file (alone, NULL);
  g_assert_cmpint (lost->open, ==, FR_ASK_DATA_FILE);
  g_assert_nonnull (strstr (lost->error->message, "GONE.TXT"));
  g_autoptr (FrRecord) found =
      fr_import_file (alone, &(FrImportOptions){ .data_file = SAMPLE ("peaks.rdb") }, NULL);
  g_assert_true (found->peaks->len == 7 && fr_warnings_has (found->warnings, "no_regional_skew"));

  fr_test_expect (NULL, fr_test_write ("self.psf", "I ASCI self.psf\n"), NULL,
                  "error: It is a specification");
  fr_test_expect (NULL, fr_test_write ("slip.psf", "I ASCI x\nStation 01000001\nPCPT_Thresh 1935 1970 0\n"),
                  &(FrImportOptions){ .data_file = SAMPLE ("cards.txt") }, "error: line 3");
}

static GBytes *
make_xlsx (const char *properties, const char *cells, const char *other_cells)
{
  g_autofree char *workbook = g_strdup_printf (
      "<workbook xmlns:r='r'><workbookPr %s/><sheet name='A' r:id='a'/><sheet name='B' r:id='b'/></workbook>",
      properties);
  return fr_test_zip (
      fr_xlsx_parts,
      (const char *const[]){ workbook,
                             "<r><Relationship Id='a' Type='x/worksheet' Target='sheet.xml'/>"
                             "<Relationship Id='b' Type='x/worksheet' Target='/xl/other.xml'/></r>",
                             "<s><numFmt numFmtId='164' formatCode='0.0 &quot;m3/day&quot;'/><cellXfs><xf "
                             "numFmtId='164'/><xf numFmtId='14'/></cellXfs></s>",
                             "<sst/>", cells, other_cells, NULL });
}

#define ROW(day, flow) "<row><c s='1'><v>" #day "</v></c><c><v>" #flow "</v></c></row>"
#define SHEET "<w>" ROW (58, 1.234) ROW (59, 2) ROW (61, 3) "</w>"

static void
test_workbooks (void)
{
  g_autoptr (GBytes) from_1900 = make_xlsx ("", SHEET, "<w/>");
  g_autoptr (GBytes) from_1904 = make_xlsx ("date1904='1'", "<w/>", SHEET);
  g_autoptr (GBytes) both = make_xlsx ("", SHEET, SHEET);
  fr_test_expect (from_1900, "1900", NULL, "series | 1900-02-27=1.234 1900-02-28=2 1900-03-01=3 | |");
  fr_test_expect (from_1904, "1904", NULL, "series | 1904-02-28=1.234 1904-02-29=2 1904-03-02=3 | |");
  fr_test_expect (both, "both", NULL, "ask: --sheet");
  fr_test_expect (both, "both", &(FrImportOptions){ .sheet = "C" }, "error: no sheet “C”");
  fr_test_expect (both, "both", &(FrImportOptions){ .sheet = "2" },
                  "series | 1900-02-27=1.234 1900-02-28=2 1900-03-01=3 | |");

  const char *path = fr_test_scratch ("both.xlsx");
  g_file_set_contents (path, g_bytes_get_data (both, NULL), (gssize) g_bytes_get_size (both), NULL);
  g_autoptr (GPtrArray) records = fr_import_stations (path, NULL, NULL);
  g_assert_cmpuint (records->len, ==, 2);
  g_assert_cmpstr (((FrRecord *) records->pdata[1])->station, ==, "B");
}

static void
expect_of_ods (const char *content, const char *expected)
{
  g_autoptr (GBytes) bytes = fr_test_zip (fr_ods_parts, (const char *const[]){ content, NULL });
  fr_test_expect (bytes, content, NULL, expected);
}

static void
test_bad_workbooks (void)
{
  expect_of_ods ("<table><table-row number-rows-repeated='9999999'><table-cell value='1' "
                 "number-columns-repeated='999'/></table-row></table>",
                 "error: more than the limit of 600 MB");
  expect_of_ods (
      "<table><table-row><table-cell value='7'/><table-cell number-columns-repeated='16383'/></table-row>"
      "<table-row number-rows-repeated='1048575'><table-cell "
      "number-columns-repeated='16384'/></table-row></table>",
      "undated | 1=7 | |");
  expect_of_ods ("<!DOCTYPE table [<!ENTITY a '1'>]><table>&a;</table>", "error: document type");
  expect_of_ods ("<table><table-row>", "error: damaged");
  expect_of_ods (
      "<table><table-row><table-cell value='1950'/><table-cell value='0'><p>0</p></table-cell></table-row>"
      "<table-row><table-cell value='1951'/><table-cell value='0'><p>#N/A</p></table-cell></table-row>"
      "<table-row><table-cell value='1952'/><table-cell "
      "value='7'><p>###</p></table-cell></table-row></table>",
      "annual | 1950=0 1952=7 | 2 | missing_flows");
  expect_of_ods ("<table><table-row><table-cell><p>1950;12</p></table-cell><table-cell "
                 "value='5'/></table-row><table-row/>"
                 "<table-row><table-cell><p>1951;</p></table-cell></table-row></table>",
                 "annual | 1950=12.5 | 3 | missing_flows");

  static const char *const files[] = { "book.xlsx", "book.ods", "book.xls", "waterml-1.xml" };
  for (gsize i = 0; i < G_N_ELEMENTS (files); i++)
    {
      char *data;
      gsize size;
      g_assert_true (g_file_get_contents (SAMPLE (files[i]), &data, &size, NULL));
      g_autoptr (GBytes) half = g_bytes_new_take (data, size / 2);
      fr_test_expect (half, files[i], NULL, "error: cut short");
    }
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/formats/samples", test_samples);
  g_test_add_func ("/formats/partial-dates", test_partial_dates);
  g_test_add_func ("/formats/watched-time", test_watched_time);
  g_test_add_func ("/formats/specification", test_specification);
  g_test_add_func ("/formats/workbooks", test_workbooks);
  g_test_add_func ("/formats/bad-workbooks", test_bad_workbooks);
  return g_test_run ();
}
