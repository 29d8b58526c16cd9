#include "fr-listing.h"

#include "fr-number.h"
#include "fr-text.h"

#include <string.h>

#define MOST_CHARACTERS 600 /* in a cell, so that a row never outgrows a page */
#define MOST_DECIMALS 3
#define SHORT_ROWS 20
#define INSET 8.0

static void
row_clear (gpointer data)
{
  g_strfreev (((FrListingRow *) data)->cells);
}

FrListing *
fr_listing_new (guint width)
{
  FrListing *self = g_new (FrListing, 1);
  *self = (FrListing){ width, g_new0 (FrListingColumn, width),
                       g_array_new (FALSE, FALSE, sizeof (FrListingRow)), 1 };
  g_array_set_clear_func (self->rows, row_clear);
  return self;
}

void
fr_listing_free (FrListing *self)
{
  if (!self)
    return;
  g_array_unref (self->rows);
  g_free (self->columns);
  g_free (self);
}

static char *
copy_cell (const char *text, FrFaceId face)
{
  g_autofree char *clean = (face == FR_FACE_HEAD ? fr_text_clean : fr_face_clean_text) (text ? text : "");
  if (g_utf8_strlen (clean, -1) <= MOST_CHARACTERS)
    return g_steal_pointer (&clean);
  *g_utf8_offset_to_pointer (clean, MOST_CHARACTERS - 1) = '\0';
  return g_strconcat (clean, "…", NULL);
}

void
fr_listing_add_row (FrListing *self, FrFaceId face, const char *const *cells)
{
  FrListingRow row = { face, g_new0 (char *, self->width + 1) };
  for (guint c = 0; c < self->width; c++)
    row.cells[c] = copy_cell (cells[c], face);
  g_array_append_val (self->rows, row);
}

static gboolean
has_value (const FrTable *table, guint column, guint rows)
{
  for (guint row = 0; row < rows; row++)
    {
      FrCell cell = fr_table_get (table, row, column);
      if (!isnan (cell.number) || (cell.text && *cell.text))
        return TRUE;
    }
  return FALSE;
}

/* The decimals to which a column was measured, if most of its flows show them and none shows more; or else 0.
 */
static int
count_decimals (const FrTable *table, guint column, guint rows)
{
  int most = 0;
  guint showing = 0;
  for (guint row = 0; table->columns[column].quantity == FR_QUANTITY_OBSERVED && row < rows; row++)
    {
      const char *text = FR_ASCII (fr_table_get (table, row, column).number), *point = strchr (text, '.');
      int decimals = strchr (text, 'e') ? G_MAXINT : point ? (int) strlen (point + 1) : 0;
      showing = decimals > most ? 1 : showing + (decimals == most);
      most = MAX (most, decimals);
    }
  return most <= MOST_DECIMALS && 2 * showing > rows ? most : 0;
}

static char *
format_cell (FrCell cell, FrQuantity quantity, int decimals)
{
  return decimals ? g_strdup (FR_FIXED (cell.number, decimals)) : fr_cell_format (cell, quantity);
}

static char *
format_heading (const FrColumn *column)
{
  g_autofree char *label = fr_face_clean_text (column->label);
  g_autoptr (GString) unit = g_string_new (column->unit);
  g_string_replace (unit, " ", "\u00a0", 0);
  return unit->len ? g_strdup_printf ("%s\n(%s)", label, g_strdelimit (unit->str, "\n", ' '))
                   : g_steal_pointer (&label);
}

FrListing *
fr_listing_new_for_table (const FrTable *table, const char *const *keys, guint most)
{
  g_autofree guint *shown = g_new (guint, table->width);
  guint width = 0, rows = MIN (table->rows, most);
  for (guint c = 0; c < table->width; c++)
    if (table->columns[c].label && (!keys || g_strv_contains (keys, table->columns[c].key))
        && has_value (table, c, rows))
      shown[width++] = c;
  if (width == 0)
    return NULL;

  FrListing *self = fr_listing_new (width);
  g_autofree int *decimals = g_new (int, width);
  for (guint c = 0; c < width; c++)
    decimals[c] = count_decimals (table, shown[c], rows);
  for (guint row = 0; row <= rows; row++)
    {
      g_auto (GStrv) cells = g_new0 (char *, width + 1);
      for (guint c = 0; c < width; c++)
        {
          const FrColumn *column = &table->columns[shown[c]];
          self->columns[c].right = column->quantity < FR_QUANTITY_DATE;
          cells[c] =
              row ? format_cell (fr_table_get (table, row - 1, shown[c]), column->quantity, decimals[c])
                  : format_heading (column);
        }
      fr_listing_add_row (self, row ? FR_FACE_CELL : FR_FACE_HEAD, (const char *const *) cells);
    }
  return self;
}

double
fr_listing_get_inset (const FrListing *self, guint column)
{
  return column > 0 && !self->columns[column].right && self->columns[column - 1].right ? INSET * self->scale
                                                                                       : 0;
}

gboolean
fr_listing_is_short (const FrListing *self)
{
  return self->rows->len <= SHORT_ROWS;
}
