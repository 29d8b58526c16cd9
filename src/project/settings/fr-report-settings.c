/* The report's title block, paper, sections and notes. */
#include "fr-project.h"

#include <string.h>

#define MOST_LINE 200 /* characters in a line of the title block */
#define MOST_NOTE 20000
#define MOST_LOGO (2 << 20) /* bytes */

static gboolean
check_length (const FrValue *value, guint most, GError **error)
{
  guint length = (guint) g_utf8_strlen (value->entries[0].text, -1);
  return length <= most
         || fr_fail (error, FR_ERROR_SETTING, _ ("The text has %u characters, and the limit is %u."), length,
                     most);
}

static gboolean
check_line (const FrValue *value, GError **error)
{
  if (strchr (value->entries[0].text, '\n'))
    return fr_fail (error, FR_ERROR_SETTING, _ ("The text must be a single line."));
  return check_length (value, MOST_LINE, error);
}

static gboolean
check_note (const FrValue *value, GError **error)
{
  return check_length (value, MOST_NOTE, error);
}

static gboolean
check_image (const guchar *data, gsize size, GError **error)
{
  if (size < 8 || (memcmp (data, "\x89PNG", 4) != 0 && memcmp (data, "\xff\xd8\xff", 3) != 0))
    return fr_fail (error, FR_ERROR_SETTING, _ ("The logo must be a PNG or JPEG image."));
  return size <= MOST_LOGO || fr_fail (error, FR_ERROR_SETTING, _ ("The logo is larger than 2 MB."));
}

/* The project keeps the image's own bytes, in Base64. */
static gboolean
check_logo (const FrValue *value, GError **error)
{
  gsize size;
  g_autofree guchar *data = g_base64_decode (value->entries[0].text, &size);
  return check_image (data, size, error);
}

static gboolean
load_logo (FrProject *project, const char *path, GError **error)
{
  g_autoptr (GError) cause = NULL;
  g_autofree char *name = g_filename_display_name (path);
  if (!g_file_test (path, G_FILE_TEST_IS_REGULAR))
    return fr_fail (error, FR_ERROR_INPUT, _ ("%s: there is no such file."), name);

  g_autoptr (GMappedFile) file = g_mapped_file_new (path, FALSE, &cause);
  const guchar *data = file ? (const guchar *) g_mapped_file_get_contents (file) : NULL;
  if (!file || !check_image (data, g_mapped_file_get_length (file), &cause))
    return fr_fail (error, FR_ERROR_INPUT, "%s: %s", name, cause->message);

  g_autofree char *text = g_base64_encode (data, g_mapped_file_get_length (file));
  return fr_project_parse (project, "report.logo", text, error);
}

static const FrChoice page_sizes[] = { { "a4", N_ ("A4") }, { "letter", N_ ("US Letter") }, { NULL } };

static const FrChoice sections[] = {
  { "summary", N_ ("Summary") },
  { "data", N_ ("The data") },
  { "tests", N_ ("Tests of the record") },
  { "distribution", N_ ("Choice of distribution") },
  { "frequency", N_ ("Flood frequency") },
  { "design", N_ ("Design flood") },
  { "promise", N_ ("Promise check") },
  { "robustness", N_ ("Robustness") },
  { "dam", N_ ("Dam") },
  { "routing", N_ ("Routing of one flood") },
  { "methods", N_ ("Methods") },
  { "record", N_ ("The record") },
  { "settings", N_ ("Settings") },
  { NULL },
};

#define LINE(name, label, help, word)                                                                        \
  {                                                                                                          \
    name, label, help, .empty = word, .fields = { { FR_FIELD_TEXT, "TEXT" } }, .check = check_line           \
  }
#define NOTE(section, label)                                                                                 \
  {                                                                                                          \
    section "-note", label, N_ ("Your own text, printed in this section. A new line starts a paragraph."),   \
        .empty = "none", .place = FR_ELSEWHERE, .fields = { { FR_FIELD_TEXT, "TEXT" } }, .check = check_note \
  }

static const FrSetting settings[] = {
  LINE ("project", N_ ("Project"), N_ ("The name of the job. Automatic is the name of the record."), "auto"),
  LINE ("client", N_ ("Client"), N_ ("Whom the report is for."), "none"),
  LINE ("firm", N_ ("Firm"), N_ ("The firm that issues the report, named on every page."), "none"),
  LINE ("author", N_ ("Author"), N_ ("The engineer who prepares the report and signs it."), "none"),
  LINE ("checker", N_ ("Checked by"), N_ ("The engineer who checks the report and signs it too."), "none"),
  LINE ("date", N_ ("Date"), N_ ("The date of issue, as it should be printed. Automatic is today."), "auto"),
  LINE ("revision", N_ ("Revision"), N_ ("The issue of the report, such as A, 2 or Draft."), "none"),
  { "logo", N_ ("Logo"),
    N_ ("A PNG or JPEG image of up to 2 MB for the title page. The project keeps a copy."), .empty = "none",
    .place = FR_ELSEWHERE, .fields = { { FR_FIELD_TEXT, "FILE" } }, .check = check_logo, .load = load_logo },
  { "page-size", N_ ("Paper"), N_ ("The size of the pages."), "a4",
    .fields = { { FR_FIELD_CHOICE, "SIZE", .choices = page_sizes } } },
  { "all-figures", N_ ("Every figure"), N_ ("Print the minor figures too. The workbook always has them."),
    "no", .fields = { FR_FLAG_FIELD } },
  { "sections", N_ ("Sections"),
    N_ ("The sections to print. Automatic takes all the usual ones, the dam if there is a reservoir, "
        "robustness if the record holds more than annual maxima, and any analysis whose settings you have "
        "changed. Warnings are always printed."),
    .empty = "auto", .shape = FR_SHAPE_LIST, .place = FR_ELSEWHERE, .max_rows = 50,
    .fields = { { FR_FIELD_CHOICE, "SECTION", .choices = sections } } },
  NOTE ("summary", N_ ("Note on the summary")),
  NOTE ("data", N_ ("Note on the data")),
  NOTE ("tests", N_ ("Note on the tests of the record")),
  NOTE ("distribution", N_ ("Note on the choice of distribution")),
  NOTE ("frequency", N_ ("Note on flood frequency")),
  NOTE ("design", N_ ("Note on the design flood")),
  NOTE ("promise", N_ ("Note on the promise check")),
  NOTE ("robustness", N_ ("Note on robustness")),
  NOTE ("dam", N_ ("Note on the dam")),
  NOTE ("routing", N_ ("Note on the routing")),
  NOTE ("warnings", N_ ("Note on the warnings")),
  NOTE ("methods", N_ ("Note on the methods")),
  NOTE ("record", N_ ("Note on the record")),
  NOTE ("settings", N_ ("Note on the settings")),
  { NULL },
};

const FrScope fr_scope_report = { "report", N_ ("Report"), settings };
