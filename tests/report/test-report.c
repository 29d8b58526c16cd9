/* One report in its three formats, read back by other programs, and what the user can choose in it. */
#include "fr-project-file.h"
#include "fr-read-back.h"
#include "fr-report.h"
#include "fr-sections.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

#define STATION "=1+1 <b>&#"
#define QUICK "model.draws", "500", "fit.refits", "19"
#define MARGIN 71

static FrProject *project;
static FrReport *report;
static FrResult *design;

static FrReport *
compose (const FrProject *of, const FrReport *earlier)
{
  g_autoptr (GError) error = NULL;
  FrReport *made = fr_report_new (of, earlier, NULL, &error);
  g_assert_no_error (error);
  return made;
}

static FrJson *export(const FrReport *which, const char *name)
{
  g_autoptr (GError) error = NULL;
  fr_report_export (which, fr_test_scratch ("%s", name), NULL, &error);
  g_assert_no_error (error);
  return fr_read_back (fr_test_scratch ("%s", name));
}

static void
set (FrProject *edited, const char *key, const char *text)
{
  g_assert_true (fr_project_parse (edited, key, text, NULL));
}

/* Each row of design floods, as its first cells would be read across the page. */
static void
check_prose (const char *text)
{
  const FrTable *floods = fr_result_find_table (design, "floods");
  const FrWarnings *warnings = fr_report_get_warnings (report);

  for (guint row = 0; row < floods->rows; row++)
    {
      g_autofree char *line = g_strjoin (" ", FR_NUMBER (fr_table_get_number (floods, row, "T")),
                                         FR_ESTIMATE (fr_table_get_number (floods, row, "standard")),
                                         FR_ESTIMATE (fr_table_get_number (floods, row, "corrected")),
                                         FR_ESTIMATE (fr_table_get_number (floods, row, "uncode")), NULL);
      fr_assert_says (text, line);
    }
  g_assert_cmpuint (warnings->len, >=, design->warnings->len);
  g_assert_cmpuint (design->warnings->len, >, 0);
  for (guint i = 0; i < design->warnings->len; i++)
    g_assert_cmpuint (fr_count_phrase (text, ((const FrWarning *) design->warnings->pdata[i])->message), ==,
                      1);

  fr_assert_says (text, design->finding);
  fr_assert_says (text, "Project " STATION " Client");
  fr_assert_says (text, "Client Smith & <Sons> Author A. Núñez (ing.) Date 1 May 2027 Revision B");
  fr_assert_says (text, "Random seed 12345");
  fr_assert_says (text, "Freshet " FR_VERSION);
  fr_assert_says (text, fr_project_get_record (project)->checksum);
  fr_assert_says (text, "Uncertainty compliant design flood estimation");
  fr_assert_says (text, "We walked the <i>reach</i>. See Figure 2 and {figure:none}.");
  g_assert_null (strstr (text, "{table:"));
  g_assert_null (strstr (text, "{section:"));
  g_assert_cmpuint (fr_count_phrase (text, "{figure:"), ==, 1);
  g_assert_null (strstr (text, "copula"));
}

static void
test_pdf (void)
{
  g_autoptr (FrJson) pdf = export(report, "report.pdf");
  if (!pdf)
    return;

  guint pages = fr_report_count_pages (report);
  check_prose (fr_json_text (pdf, "text"));
  g_assert_cmpstr (fr_json_text (pdf, "title"), ==, "Design flood report: " STATION);
  g_assert_cmpuint (fr_json_count (pdf, "pages"), ==, pages);
  fr_assert_near (fr_json_number (pdf, "width"), 210 / 25.4 * 72, 0.01);
  g_assert_cmpfloat (fr_json_number (pdf, "right"), <=, fr_json_number (pdf, "width") - MARGIN + 2);
  g_assert_cmpfloat (fr_json_number (pdf, "images"), ==, 0);
  g_assert_cmpfloat (fr_json_number (pdf, "links"), >, 20);
  g_assert_cmpint (fr_report_find_section (report, "data"), ==,
                   fr_report_find_section (report, "summary") + 1);

  for (guint page = 1; page < pages; page++)
    {
      g_autofree char *number = g_strdup_printf ("Page %u of %u", page + 1, pages);
      g_assert_true (g_str_has_prefix (fr_json_text (pdf, "pages/%u", page), STATION));
      g_assert_true (g_str_has_suffix (fr_json_text (pdf, "pages/%u", page), number));
    }

  /* Every bookmark leads to its heading or caption, and the contents give the same page. */
  g_assert_cmpuint (fr_json_count (pdf, "bookmarks"), >, 20);
  FR_JSON_EACH (mark, fr_json_get (pdf, "bookmarks"))
    {
      g_auto (GStrv) parts = g_strsplit (fr_json_text (mark, "text"), ". ", 2);
      g_autofree char *entry = g_strjoinv (" ", parts);
      gsize skipped = g_str_has_prefix (entry, "Appendix ") ? strlen ("Appendix ") : 0;
      g_autofree char *line =
          g_strdup_printf ("%s %d ", entry + skipped, (int) fr_json_number (mark, "page"));
      fr_assert_says (fr_json_text (pdf, "pages/%d", (int) fr_json_number (mark, "page") - 1),
                      fr_json_text (mark, "text"));
      if (strlen (entry) < 80)
        fr_assert_says (fr_json_text (pdf, "pages/1"), line);
    }
}

static void
test_docx (void)
{
  g_autoptr (FrJson) docx = export(report, "report.docx");
  if (!docx)
    return;

  guint figures = 0, tables = 0;
  check_prose (fr_json_text (docx, "text"));
  g_assert_cmpstr (fr_json_text (docx, "title"), ==, "Design flood report: " STATION);
  g_assert_cmpstr (fr_json_text (docx, "header"), ==, STATION "\t");
  g_assert_cmpstr (fr_json_text (docx, "styles/Heading 1/0"), ==, "Summary");
  g_assert_cmpuint (fr_json_count (docx, "styles/Heading 1"), ==, fr_json_count (docx, "styles/toc 1"));
  g_assert_cmpstr (fr_json_text (docx, "table_styles/0"), ==, "Report Table");
  FR_JSON_EACH (caption, fr_json_get (docx, "styles/Caption"))
    {
      gboolean figure = g_str_has_prefix (caption->text, "Figure");
      g_autofree char *name =
          g_strdup_printf (figure ? "Figure %u. " : "Table %u. ", figure ? ++figures : ++tables);
      g_assert_true (g_str_has_prefix (caption->text, name));
    }
  g_assert_cmpfloat (fr_json_number (docx, "images"), ==, figures);
  g_assert_cmpfloat (fr_json_number (docx, "repeated_headers"), >=, tables);
  g_assert_cmpfloat (fr_json_number (docx, "links"), >, figures + tables);
  g_assert_cmpfloat (fr_json_number (docx, "broken_links"), ==, 0);
}

static void
test_xlsx (void)
{
  g_autoptr (FrJson) book = export(report, "report.xlsx");
  const FrTable *floods = fr_result_find_table (design, "floods");
  const GArray *peaks = fr_project_get_record (project)->peaks;
  if (!book)
    return;

  g_assert_cmpfloat (fr_json_number (book, "formulas"), ==, 0);
  g_assert_cmpstr (fr_json_text (book, "sheets/Contents/2/1"), ==, STATION);
  fr_assert_says (fr_json_text (book, "text"), design->finding);
  for (guint row = 0; row < floods->rows; row++)
    for (guint c = 0; c < floods->width; c++)
      {
        double want = fr_table_get (floods, row, c).number,
               got = fr_json_number (book, "sheets/design floods/%u/%u", 3 + row, c);
        g_assert_true (isnan (want) ? isnan (got) : fabs (got - want) <= 1e-15 * fabs (want));
      }
  for (guint i = 0; i < peaks->len; i++)
    fr_assert_close (fr_json_number (book, "sheets/read values/%u/2", 3 + i),
                     g_array_index (peaks, FrPeak, i).flow, 1e-15);
  for (guint i = 0; i < design->figures->len; i++)
    g_assert_cmpuint (
        fr_json_count (book, "sheets/figure %s", ((const FrFigureSource *) design->figures->pdata[i])->name),
        >, 4);

  /* The observed floods are among the points of the frequency curve, each with 1/T beside T. */
  double sum = 0, want = 0;
  g_assert_cmpstr (fr_json_text (book, "sheets/figure frequency/2/2"), ==, "Annual exceedance probability");
  FR_JSON_EACH (row, fr_json_get (book, "sheets/figure frequency"))
    if (g_strcmp0 (fr_json_text (row, "1"), "points") == 0)
      {
        fr_assert_close (fr_json_number (row, "2") * fr_json_number (row, "3"), 1, 1e-12);
        sum += fr_json_number (row, "4");
      }
  for (guint i = 0; i < peaks->len; i++)
    want += g_array_index (peaks, FrPeak, i).flow;
  fr_assert_close (sum, want, 1e-12);
}

static void
test_choices (void)
{
  g_autoptr (FrProject) edited = fr_project_copy (project);
  const FrSection *promise = fr_section_find ("promise");

  g_assert_false (fr_section_is_chosen (promise, edited));
  fr_section_choose (promise, edited, TRUE);
  g_assert_true (fr_sections_need (edited, &fr_analysis_promise));
  fr_section_choose (promise, edited, FALSE);
  g_assert_cmpuint (fr_project_get (edited, "report.sections")->rows, ==, 0);
  for (const FrSection *section = fr_sections; section->id; section++)
    g_assert_nonnull (fr_section_get_note (section));

  set (edited, "report.sections", "dam,design,methods");
  set (edited, "report.page-size", "letter");
  set (edited, "design.design-period", "2.5");
  fr_number_set_decimal_comma (TRUE);
  g_autoptr (FrReport) other = compose (edited, report);
  g_autoptr (FrJson) pdf = export(other, "chosen.pdf");
  fr_number_set_decimal_comma (FALSE);

  g_assert_cmpint (fr_report_find_section (other, "summary"), ==, -1);
  g_assert_cmpint (fr_report_find_section (other, "warnings"), >, 0);
  g_assert_true (fr_warnings_has (fr_report_get_warnings (other), "analysis_failed"));
  if (!pdf)
    return;
  const char *text = fr_json_text (pdf, "text");
  fr_assert_near (fr_json_number (pdf, "width"), 612, 0);
  fr_assert_says (text, "2,5-year flood");
  g_assert_false (g_regex_match_simple ("\\d\\.\\d+%", text, 0, 0));
  g_assert_cmpuint (fr_count_phrase (text, "could not be done"), ==, 2);
  g_assert_null (strstr (text, "Anderson"));
  g_assert_null (strstr (text, "(--"));
}

/* The full example gets robustness and the dam unasked, with the findings that their own commands give. */
static void
test_full (void)
{
  g_autoptr (FrProject) full = fr_project_load (
      g_test_get_filename (G_TEST_BUILT, "../data/examples/synthetic-river.freshet", NULL), NULL);
  const char *const settings[][2] = { { "report.sections", "summary,robustness,dam,routing" },
                                      { "model.draws", "200" },
                                      { "design.design-period", "200" },
                                      { "dam.outer", "200" },
                                      { "dam.refits", "0" },
                                      { "route.event", "largest" },
                                      { "bounds.rates", "2" },
                                      { "bounds.dist", "gev" } };

  g_assert_true (fr_section_is_chosen (fr_section_find ("robustness"), full));
  g_assert_true (fr_section_is_chosen (fr_section_find ("dam"), full));
  g_assert_false (fr_section_is_chosen (fr_section_find ("dam"), project));
  for (gsize i = 0; i < G_N_ELEMENTS (settings); i++)
    set (full, settings[i][0], settings[i][1]);
  g_autoptr (FrReport) other = compose (full, NULL);
  g_autoptr (FrJson) pdf = export(other, "full.pdf");
  g_assert_false (fr_warnings_has (fr_report_get_warnings (other), "analysis_failed"));
  g_assert_false (fr_warnings_has (fr_report_get_warnings (other), "figure_failed"));

  set (full, "bounds.design-period", "200");
  const FrAnalysis *const analyses[] = { &fr_analysis_bounds, &fr_analysis_dam, &fr_analysis_route };
  for (gsize i = 0; pdf && i < G_N_ELEMENTS (analyses); i++)
    {
      g_autoptr (FrResult) result = fr_test_analyse (analyses[i], full);
      fr_assert_says (fr_json_text (pdf, "text"), result->finding);
    }
}

/* A picture is kept in the project, and a page can be drawn on its own. */
static void
test_jpeg_logo (void)
{
  g_autoptr (FrProject) edited = fr_project_copy (project);
  g_autoptr (GdkPixbuf) blue = gdk_pixbuf_new (GDK_COLORSPACE_RGB, FALSE, 8, 200, 100);
  gdk_pixbuf_fill (blue, 0x0000ffff);
  g_assert_true (gdk_pixbuf_save (blue, fr_test_scratch ("logo.jpg"), "jpeg", NULL, NULL));
  g_assert_true (fr_setting_find ("report.logo")->load (edited, fr_test_scratch ("logo.jpg"), NULL));

  g_autoptr (FrReport) other = compose (edited, report);
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 200, 100);
  cairo_t *cr = cairo_create (surface);
  fr_report_draw_page (other, 0, cr);
  cairo_surface_flush (surface);
  g_assert_cmphex (((const guint32 *) cairo_image_surface_get_data (surface))[90 * 200 + 90] & 0xf0f0f0, ==,
                   0x0000f0);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
}

static void
test_logo (void)
{
  g_autoptr (FrProject) edited = fr_project_copy (project);
  g_autoptr (GError) error = NULL;
  const FrSetting *logo = fr_setting_find ("report.logo");
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 200, 100);
  cairo_t *cr = cairo_create (surface);

  cairo_set_source_rgb (cr, 1, 0, 0);
  cairo_paint (cr);
  cairo_surface_write_to_png (surface, fr_test_scratch ("logo.png"));
  g_assert_false (logo->load (edited, FR_TEST_EXAMPLE, NULL));
  g_assert_true (logo->load (edited, fr_test_scratch ("logo.png"), NULL));
  fr_test_write ("logo.png", "");
  g_autoptr (GBytes) saved = fr_project_to_bytes (edited);
  g_autoptr (FrProject) loaded = fr_project_from_bytes (saved, "saved", NULL);
  g_autofree char *text = g_strdup (fr_project_get_text (loaded, "report.logo"));

  set (edited, "report.logo", text);
  g_autoptr (FrReport) other = compose (edited, report);
  fr_report_draw_page (other, 0, cr);
  cairo_surface_flush (surface);
  const guint32 *pixels = (const guint32 *) cairo_image_surface_get_data (surface);
  g_assert_cmphex (pixels[90 * 200 + 90] & 0xffffff, ==, 0xff0000);
  g_assert_cmphex (pixels[0] & 0xffffff, ==, 0xffffff);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);

  g_assert_cmpstr (fr_report_get_finding (other), ==, design->finding);

  text[60] = '\0';
  set (edited, "report.logo", text);
  g_assert_null (fr_report_new (edited, report, NULL, &error));
  g_assert_error (error, FR_ERROR, FR_ERROR_INPUT);
}

static void
check_untouched (const char *path)
{
  g_autofree char *text = NULL;
  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  g_assert_cmpstr (text, ==, "signed");
}

static void
test_cancel (void)
{
  FrJob job = FR_JOB_INIT;
  fr_job_cancel (&job);
  for (const FrReportFormat *format = fr_report_formats; format->extension; format++)
    {
      g_autoptr (GError) error = NULL;
      g_autofree char *name = g_strconcat ("old.", format->extension, NULL);
      const char *path = fr_test_write (name, "signed");
      g_assert_false (fr_report_export (report, path, &job, &error));
      g_assert_error (error, FR_ERROR, FR_ERROR_CANCELLED);
      check_untouched (path);
    }
  g_assert_null (fr_report_new (project, NULL, &job, NULL));
}

static void
test_command (void)
{
  const char *old = fr_test_write ("old.pdf", "signed"), *input = fr_test_write ("flows.xlsx", "signed");
  FR_RUN_FAILING (2, "-o FILE", "report", FR_TEST_EXAMPLE);
  FR_RUN_FAILING (2, ".pdf, .docx or .xlsx", "report", FR_TEST_EXAMPLE, "-o", fr_test_scratch ("report.txt"));
  FR_RUN_FAILING (2, "its own input", "report", input, "-o", input);
  FR_RUN_FAILING (1, "PNG or JPEG", "report", FR_TEST_EXAMPLE, "-o", old, "--logo", input);
  FR_RUN_FAILING (1, "short.csv", "report", fr_test_write ("short.csv", "year,flow\n2001,5\n2002,7\n"), "-o",
                  old);
  FR_RUN_FAILING (1, "folder", "report", FR_TEST_EXAMPLE, "--sections", "record", "-o",
                  fr_test_scratch ("none/a.pdf"));
  check_untouched (old);
  check_untouched (input);

  g_autoptr (FrJson) made = FR_RUN_JSON ("report", FR_TEST_EXAMPLE, "-o", old, "--sections", "design", "-T",
                                         "200", "--dist", "gev", "--draws", "500");
  g_autoptr (FrJson) own =
      FR_RUN_JSON ("design", FR_TEST_EXAMPLE, "-T", "200", "--dist", "gev", "--draws", "500");
  g_assert_cmpstr (fr_json_text (made, "finding"), ==, fr_json_text (own, "finding"));
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  project =
      fr_test_project (FR_TEST_EXAMPLE, QUICK, "simulation.seed", "12345", "model.dist", "gev", "design.T",
                       "20,100,1000", "report.client", "Smith & <Sons>", "report.author", "A. Núñez (ing.)",
                       "report.date", "1 May 2027", "report.revision", "B", "report.data-note",
                       "We walked the <i>reach</i>.\n\nSee {figure:record} and {figure:none}.", NULL);
  g_autoptr (FrRecord) record = fr_record_copy (fr_project_get_record (project));
  g_free (record->name);
  g_clear_pointer (&record->station, g_free);
  record->name = g_strdup (STATION);
  g_free (record->checksum);
  record->checksum = g_compute_checksum_for_string (G_CHECKSUM_SHA256, "any file", -1);
  fr_project_set_record (project, record);
  design = fr_test_analyse (&fr_analysis_design, project);
  report = compose (project, NULL);

  g_test_add_func ("/report/pdf", test_pdf);
  g_test_add_func ("/report/docx", test_docx);
  g_test_add_func ("/report/xlsx", test_xlsx);
  g_test_add_func ("/report/choices", test_choices);
  g_test_add_func ("/report/full", test_full);
  g_test_add_func ("/report/logo", test_logo);
  g_test_add_func ("/report/jpeg-logo", test_jpeg_logo);
  g_test_add_func ("/report/cancel", test_cancel);
  g_test_add_func ("/report/command", test_command);
  int status = g_test_run ();
  fr_report_unref (report);
  fr_result_unref (design);
  fr_project_free (project);
  return status;
}
