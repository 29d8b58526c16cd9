/* Tables that are awkward: too long for a page or a sheet, too wide, or holding what looks like a formula. */
#include "fr-csv.h"
#include "fr-file.h"
#include "fr-measure.h"
#include "fr-read-back.h"
#include "fr-sheets.h"
#include "fr-workbook.h"

static const FrColumn columns[] = { { "name", "Name", FR_QUANTITY_TEXT },
                                    { "flow", "Flow", FR_QUANTITY_FLOW },
                                    { "day", "Day", FR_QUANTITY_DATE },
                                    { "used", "Used", FR_QUANTITY_FLAG },
                                    { NULL } };

static FrTable *
make_awkward (void)
{
  FrTable *table = fr_table_new ("awkward", "Awkward", columns, "m³/s");
  FR_ADD_ROW (table, FR_TEXT ("=1+1 <b>&#"), { -1234.5 }, { FR_DAY }, { 1 });
  FR_ADD_ROW (table, FR_TEXT (" @SUM(A1)"), { NAN }, { -36524.0 * FR_DAY }, { 0 });
  FR_ADD_ROW (table, FR_TEXT ("a;=1+1,\"b\"\n+2"), { HUGE_VAL }, { NAN }, { NAN });
  FR_ADD_ROW (table, FR_TEXT ("Río-Ñ"), { 0.1 + 0.2 }, { 0 }, { 1 });
  return table;
}

static void
test_csv (void)
{
  g_autoptr (FrTable) table = make_awkward ();
  g_autofree char *text = NULL;

  fr_number_set_decimal_comma (TRUE);
  g_assert_true (fr_csv_export (table, fr_test_scratch ("table.csv"), NULL));
  fr_number_set_decimal_comma (FALSE);
  g_assert_true (g_file_get_contents (fr_test_scratch ("table.csv"), &text, NULL, NULL));
  g_assert_cmpstr (text, ==,
                   "name,flow,day,used\n"
                   "'=1+1 <b>&#,-1234.5,1970-01-02,true\n"
                   "' @SUM(A1),,1870-01-01,false\n"
                   "\"a;'=1+1,\"\"b\"\"\n'+2\",inf,,\n"
                   "Río-Ñ,0.30000000000000004,1970-01-01,true\n");
}

/* With room for three rows on a sheet, the fourth goes on the next. */
static void
test_workbook (void)
{
  g_autoptr (FrTable) table = make_awkward ();
  g_autoptr (FrWorkbook) workbook = fr_workbook_new ("Title", NULL, 6, NULL);
  g_assert_true (
      fr_workbook_add_table (workbook, table, "'a/b: a name that is too long for a sheet", NULL, NULL, NULL));
  g_autoptr (GBytes) bytes = fr_workbook_finish (workbook, NULL);
  g_assert_true (fr_file_write (fr_test_scratch ("table.xlsx"), bytes, NULL));
  g_autoptr (FrJson) book = fr_read_back (fr_test_scratch ("table.xlsx"));
  if (!book)
    return;

  const FrJson *first = fr_json_get (book, "sheets/a b  a name that is too long fo");
  const FrJson *second = fr_json_get (book, "sheets/a b  a name that is too long 2");
  g_assert_cmpfloat (fr_json_number (book, "formulas"), ==, 0);
  g_assert_cmpuint (first->items->len, ==, 6);
  g_assert_cmpstr (fr_json_text (first, "3/0"), ==, "=1+1 <b>&#");
  g_assert_cmpfloat (fr_json_number (first, "3/1"), ==, -1234.5);
  g_assert_cmpstr (fr_json_text (first, "3/2"), ==, "date 1970-01-02 00:00:00");
  g_assert_cmpstr (fr_json_text (first, "4/0"), ==, " @SUM(A1)");
  g_assert_null (fr_json_text (first, "4/1"));
  g_assert_cmpstr (fr_json_text (first, "4/2"), ==, "1870-01-01");
  g_assert_cmpstr (fr_json_text (first, "5/1"), ==, "∞");
  g_assert_cmpstr (fr_json_text (second, "2/1"), ==, "Flow (m³/s)");
  g_assert_cmpstr (fr_json_text (second, "3/0"), ==, "Río-Ñ");
}

/* Each cell is a different whole number. */
static FrTable *
make_numbered (guint width, guint rows)
{
  g_autofree FrColumn *own = g_new0 (FrColumn, width + 1);
  g_autofree FrCell *cells = g_new0 (FrCell, width);
  for (guint c = 0; c < width; c++)
    own[c] = (FrColumn){ "x", "A long heading", FR_QUANTITY_INTEGER };
  FrTable *table = fr_table_new ("numbered", "Numbered", own, NULL);
  for (guint row = 0; row < rows; row++)
    {
      for (guint c = 0; c < width; c++)
        cells[c].number = 1 + row * width + c;
      fr_table_add_row (table, cells, width);
    }
  return table;
}

static void
check_row (const FrPiece *piece, const FrContent *content, gboolean *seen)
{
  g_autoptr (PangoLayout) layout = fr_lettering_new_layout ();
  const FrListing *listing = piece->block->listing;
  double width = 0;
  for (guint c = 0; c < listing->width; c++)
    {
      width += listing->columns[c].width;
      seen[g_ascii_strtoull (fr_listing_get_row (listing, piece->first)->cells[c], NULL, 10)] = TRUE;
      fr_listing_set_text (listing, piece->first, c, layout);
      g_assert_cmpint (pango_layout_get_line_count (layout), <=, piece->first ? 1 : 3);
    }
  fr_assert_near (width, content->text_width, 1e-6);
}

/* However it is folded, shrunk, cut and broken, every cell is printed whole, on the page, under its heading.
 */
static void
test_fitting (void)
{
  static const guint shapes[][2] = { { 2, 301 }, { 7, 130 }, { 12, 5 }, { 40, 20 } };
  for (gsize s = 0; s < G_N_ELEMENTS (shapes); s++)
    {
      guint cells = shapes[s][0] * shapes[s][1];
      g_autoptr (FrTable) table = make_numbered (shapes[s][0], shapes[s][1]);
      g_autoptr (FrContent) content = fr_content_new (595, 842);
      g_autofree gboolean *seen = g_new0 (gboolean, cells + 1);
      fr_content_add_table (content, table);
      g_autoptr (GPtrArray) sheets = fr_sheets_typeset (content);

      g_assert_cmpuint (sheets->len, >, shapes[s][1] > 100);
      for (guint page = 0; page < sheets->len; page++)
        {
          const GArray *pieces = sheets->pdata[page];
          const FrBlock *headed = NULL;
          for (guint i = 0; i < pieces->len; i++)
            {
              const FrPiece *piece = &g_array_index (pieces, FrPiece, i);
              g_assert_cmpfloat (piece->top + piece->height, <=, 842 - FR_PAGE_MARGIN + 0.1);
              if (piece->block->kind != FR_BLOCK_TABLE || piece->count == 0)
                continue;
              headed = piece->first == 0 ? piece->block : headed;
              g_assert_true (headed == piece->block);
              check_row (piece, content, seen);
            }
        }
      for (guint i = 1; i <= cells; i++)
        g_assert_true (seen[i]);
    }
}

/* A note of several pages loses no line. */
static void
test_long_paragraph (void)
{
  g_autoptr (FrContent) content = fr_content_new (595, 842);
  g_autoptr (PangoLayout) layout = fr_lettering_new_layout ();
  g_autofree char *text = g_strnfill (9000, 'W');
  fr_block_set_text (fr_content_add (content, FR_BLOCK_TEXT, FR_FACE_NOTE, text), layout,
                     content->text_width);
  g_autoptr (GPtrArray) sheets = fr_sheets_typeset (content);
  guint lines = 0;

  g_assert_cmpuint (sheets->len, >, 2);
  for (guint page = 0; page < sheets->len; page++)
    {
      const FrPiece *piece = &g_array_index ((GArray *) sheets->pdata[page], FrPiece, 0);
      g_assert_cmpuint (piece->first, ==, lines);
      g_assert_cmpfloat (piece->height, <=, content->text_height);
      lines += piece->count;
    }
  g_assert_cmpint (lines, ==, pango_layout_get_line_count (layout));
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/tables/csv", test_csv);
  g_test_add_func ("/tables/workbook", test_workbook);
  g_test_add_func ("/tables/fitting", test_fitting);
  g_test_add_func ("/tables/long-paragraph", test_long_paragraph);
  return g_test_run ();
}
