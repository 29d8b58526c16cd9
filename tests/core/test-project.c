/* Settings, and the project file. */
#include "fr-project-file.h"
#include "fr-test-product.h"

#include <libxml/xmlschemas.h>
#include <string.h>

#define AWKWARD "=1+1 <b>&# \"río\"\n\t]]>"

static char *
text_of (const FrProject *project)
{
  g_autoptr (GBytes) bytes = fr_project_to_bytes (project);
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

static FrProject *
parse (const char *text, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  return fr_project_from_bytes (bytes, "test.freshet", error);
}

static void
assert_valid (const char *text)
{
  xmlSchemaParserCtxt *parser = xmlSchemaNewParserCtxt (fr_test_source ("data/freshet.xsd"));
  xmlSchema *schema = xmlSchemaParse (parser);
  xmlSchemaValidCtxt *validator = xmlSchemaNewValidCtxt (schema);
  xmlDoc *document = xmlReadMemory (text, (int) strlen (text), NULL, NULL, XML_PARSE_NONET);

  g_assert_cmpint (xmlSchemaValidateDoc (validator, document), ==, 0);
  xmlFreeDoc (document);
  xmlSchemaFreeValidCtxt (validator);
  xmlSchemaFree (schema);
  xmlSchemaFreeParserCtxt (parser);
}

static FrProject *
round_trip (const FrProject *project)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *saved = text_of (project);
  FrProject *loaded = parse (saved, &error);
  g_assert_no_error (error);

  g_autofree char *again = text_of (loaded);
  g_assert_cmpstr (again, ==, saved);
  assert_valid (saved);
  return loaded;
}

static void
test_annual (void)
{
  g_autofree char *gauge = g_strconcat (FR_TEST_EXAMPLE, ":250", NULL);
  g_autoptr (FrProject) project = fr_test_project (
      FR_TEST_EXAMPLE, "history.historic", "1887:90:inf,1902:88.25", "history.perception", "1880:1909:80",
      "history.gauge", gauge, "costs.currency", AWKWARD, "design.T", "2.33,100", NULL);
  g_autoptr (FrRecord) record = fr_record_copy (fr_project_get_record (project));
  FrPeak *peak = &g_array_index (record->peaks, FrPeak, 3);

  g_free (record->name);
  record->name = g_strdup (AWKWARD);
  *peak = (FrPeak){ peak->year, 0.1 + 0.2, .flags = FR_PEAK_EDITED | FR_PEAK_REGULATED, .codes = "5,C",
                    .original = 51 };
  fr_record_set_aside (record, 77, AWKWARD);
  fr_project_set_record (project, record);

  fr_number_set_decimal_comma (TRUE);
  g_autoptr (FrProject) loaded = round_trip (project);
  fr_number_set_decimal_comma (FALSE);

  const FrRecord *kept = fr_project_get_record (loaded);
  g_assert_cmpstr (kept->name, ==, AWKWARD);
  g_assert_cmpstr (fr_project_get_text (loaded, "costs.currency"), ==, AWKWARD);
  g_assert_cmpfloat (g_array_index (kept->peaks, FrPeak, 3).flow, ==, 0.1 + 0.2);
  g_assert_cmpfloat (g_array_index (kept->peaks, FrPeak, 3).original, ==, 51);
  g_assert_cmpfloat (fr_project_get_number (loaded, "design.T"), ==, 2.33);
  g_assert_true (isinf (fr_value_number (fr_project_get (loaded, "history.historic"), 0, 2)));
  g_assert_cmpuint (fr_value_get (fr_project_get (loaded, "history.gauge"), 0, 0)->record->peaks->len, ==,
                    40);
}

static void
test_series (void)
{
  g_autoptr (FrProject) project = fr_project_new ();
  g_autoptr (FrRecord) record = fr_record_new (FR_RECORD_SERIES);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  gint64 time = -2000000000;

  for (int i = 0; i < 2500; i++)
    {
      double flow = exp (g_rand_double_range (random, -30, 30));
      time += i % 97 ? 900 : g_rand_int_range (random, 1, 5000000);
      g_array_append_val (record->times, time);
      g_array_append_val (record->flows, flow);
    }
  fr_project_set_record (project, record);

  g_autoptr (FrProject) loaded = round_trip (project);
  const FrRecord *kept = fr_project_get_record (loaded);
  g_assert_cmpmem (kept->times->data, kept->times->len * sizeof time, record->times->data,
                   2500 * sizeof time);
  g_assert_cmpmem (kept->flows->data, kept->flows->len * sizeof (double), record->flows->data,
                   2500 * sizeof (double));
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = {
    { "<freshet format='2'><future/></freshet>", "format 2" },
    { "<other format='1'/>", "not a Freshet project" },
    { "<freshet format='1'>\n<record kind='annual'>\n<peak year='1990' flow='-3'/></record></freshet>",
      "line 3" },
    { "<freshet format='1'>\n<settings scope='design'><setting name='T' value='0.5'/></settings></freshet>",
      "line 2" },
    { "<freshet format='1'><settings scope='design'><setting name='new' value='1'/></settings></freshet>",
      "design.new" },
    { "<freshet format='1'><record kind='annual'><set-aside line='1' last-line='4000000000' "
      "reason='x'/></record></freshet>",
      "line 1" },
    { "<!DOCTYPE freshet [<!ENTITY a 'b'>]><freshet format='1'/>", "test.freshet" },
    { "<freshet format='1'><record kind='annual'>", "test.freshet" },
    { "", "test.freshet" },
  };
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      g_assert_null (parse (cases[i][0], &error));
      g_assert_error (error, FR_ERROR, FR_ERROR_INPUT);
      if (!strstr (error->message, cases[i][1]))
        g_error ("\"%s\" lacks \"%s\"", error->message, cases[i][1]);
    }
}

/* Every setting can be explained, and typed as it is shown. */
static void
test_declarations (void)
{
  g_autoptr (FrProject) project = fr_project_new ();
  for (const FrScope *const *scope = fr_scopes; *scope; scope++)
    for (const FrSetting *setting = (*scope)->settings; setting->name; setting++)
      {
        const FrValue *value = fr_project_get_value (project, setting);
        g_autofree char *text = fr_value_to_text (value);
        g_autoptr (FrValue) again = fr_value_parse (setting, text, NULL);

        g_assert_nonnull (setting->label);
        g_assert_true (setting->help && g_str_has_suffix (setting->help, "."));
        g_assert_true (again && fr_value_equal (value, again));
      }
  fr_project_free (round_trip (project));
}

/* A later release may add settings, but must write back every line of the sample, in order. */
static FrProject *
open_sample (const char *name)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *text = NULL;
  g_assert_true (
      g_file_get_contents (fr_test_source ("tests/core/samples/%s.freshet", name), &text, NULL, NULL));
  FrProject *project = parse (text, &error);
  g_assert_no_error (error);

  g_autofree char *saved = text_of (project);
  g_auto (GStrv) lines = g_strsplit (text, "\n", 0);
  const char *at = saved;
  for (char **line = lines; *line; line++)
    if (!(at = strstr (at, *line)))
      g_error ("%s has lost %s", name, *line);
  return project;
}

static double
value_of (const FrAnalysis *analysis, const FrProject *project, const char *key)
{
  g_autoptr (FrResult) result = fr_test_analyse (analysis, project);
  return fr_test_value (result, key);
}

/* The samples were saved by the release of their format, and are never to be changed.  The numbers are what
 * it gave, and the tolerance of the design flood is that of its simulation. */
static void
test_format_1 (void)
{
  g_autoptr (FrProject) annual = open_sample ("format-1-annual"), series = open_sample ("format-1-series");
  fr_assert_close (value_of (&fr_analysis_design, annual, "design_flood"), 144.26, 0.02);
  fr_assert_near (value_of (&fr_analysis_design, annual, "n"), 39, 0);
  fr_assert_close (value_of (&fr_analysis_route, series, "peak_level"), 3.97680966, 1e-8);
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/project/annual", test_annual);
  g_test_add_func ("/project/series", test_series);
  g_test_add_func ("/project/refusals", test_refusals);
  g_test_add_func ("/project/declarations", test_declarations);
  g_test_add_func ("/project/format-1", test_format_1);
  return g_test_run ();
}
