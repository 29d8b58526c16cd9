#include "fr-listing.h"

#include "fr-text.h"

#define MOST_CHARACTERS 600 /* in a cell, so that a row never outgrows a page */
#define SHORT_ROWS 16
#define FOLD_ROWS 24
#define MOST_PANELS 4
#define PAIRED_ROWS 6
#define INSET 8.0
#define LEAST_SCALE 0.82
#define WRAP_WIDTH 85.0 /* points; text that is wider may be wrapped */
#define SLACK 1.0       /* so that Word does not wrap what just fits */
#define PADDING (2 * FR_CELL_PADDING_X + SLACK)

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
  for (guint row = 0; row <= rows; row++)
    {
      g_auto (GStrv) cells = g_new0 (char *, width + 1);
      for (guint c = 0; c < width; c++)
        {
          const FrColumn *column = &table->columns[shown[c]];
          self->columns[c].right = column->quantity < FR_QUANTITY_DATE;
          cells[c] = row ? fr_cell_format (fr_table_get (table, row - 1, shown[c]), column->quantity)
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

/* The widths of a column's text: the least that it can be wrapped to, that which leaves all but the heading
 * on one line, and that which wraps nothing. */
typedef struct
{
  double least, body, whole;
} Need;

typedef enum
{
  BODY,
  WHOLE,
  EVEN
} Goal;

static double
measure_longest_word (PangoLayout *layout, FrFaceId face, const char *text)
{
  g_auto (GStrv) words = g_strsplit_set (text, " \n", 0);
  double longest = 0;
  for (char **word = words; *word; word++)
    longest = fmax (longest, fr_face_measure (layout, face, *word));
  return longest;
}

static Need *
measure (const FrListing *self)
{
  g_autoptr (PangoLayout) layout = fr_face_new_layout ();
  Need *needs = g_new0 (Need, self->width);
  for (guint r = 0; r < self->rows->len; r++)
    for (guint c = 0; c < self->width && fr_listing_get_row (self, r)->face != FR_FACE_GROUP; c++)
      {
        const FrListingRow *row = fr_listing_get_row (self, r);
        double whole = fr_face_measure (layout, row->face, row->cells[c]);
        double least =
            row->face == FR_FACE_HEAD ? measure_longest_word (layout, row->face, row->cells[c]) : whole;
        double inset = fr_listing_get_inset (self, c);
        needs[c].least = fmax (needs[c].least, fmin (least, WRAP_WIDTH) + inset);
        needs[c].body = fmax (needs[c].body, least + inset);
        needs[c].whole = fmax (needs[c].whole, whole + inset);
      }
  return needs;
}

/* Shares out `spare` a point at a time, each to the narrowest column that is short of its goal.  Returns what
 * is left. */
static double
widen (FrListing *self, const Need *needs, Goal goal, double spare)
{
  while (spare > 0)
    {
      FrListingColumn *narrowest = NULL;
      for (guint c = 0; c < self->width; c++)
        {
          FrListingColumn *column = &self->columns[c];
          double want = (goal == BODY ? needs[c].body : needs[c].whole) * self->scale + PADDING;
          if ((goal == EVEN || column->width < want) && (!narrowest || column->width < narrowest->width))
            narrowest = column;
        }
      if (!narrowest)
        break;
      narrowest->width += fmin (spare, 1);
      spare -= fmin (spare, 1);
    }
  return spare;
}

static double
sum_least (const Need *needs, guint count)
{
  double sum = 0;
  for (guint c = 0; c < count; c++)
    sum += needs[c].least;
  return sum;
}

static FrListing *
set_widths (FrListing *self, double width)
{
  g_autofree Need *needs = measure (self);
  double spare = width;
  self->scale = fmin (1, (width - self->width * PADDING) / sum_least (needs, self->width));
  for (guint c = 0; c < self->width; c++)
    spare -= self->columns[c].width = needs[c].least * self->scale + PADDING;
  for (Goal goal = BODY; goal <= EVEN; goal++)
    spare = widen (self, needs, goal, spare);
  return self;
}

/* The first column, and those from `from` up to `to`. */
static FrListing *
cut (const FrListing *self, guint from, guint to)
{
  FrListing *part = fr_listing_new (1 + to - from);
  g_autofree const char **cells = g_new (const char *, part->width);
  for (guint r = 0; r < self->rows->len; r++)
    {
      for (guint c = 0; c < part->width; c++)
        {
          part->columns[c] = self->columns[c ? from + c - 1 : 0];
          cells[c] = fr_listing_get_row (self, r)->cells[c ? from + c - 1 : 0];
        }
      fr_listing_add_row (part, fr_listing_get_row (self, r)->face, cells);
    }
  return part;
}

/* The rows run down the first panel, then down the next. */
static FrListing *
fold (const FrListing *self, guint panels)
{
  FrListing *folded = fr_listing_new (self->width * panels);
  g_autofree const char **cells = g_new (const char *, folded->width);
  guint rows = (self->rows->len - 1 + panels - 1) / panels;
  for (guint r = 0; r <= rows; r++)
    {
      for (guint c = 0; c < folded->width; c++)
        {
          guint source = r ? r + c / self->width * rows : 0;
          folded->columns[c] =
              (FrListingColumn){ self->columns[c % self->width].right, c && c % self->width == 0 };
          cells[c] =
              source < self->rows->len ? fr_listing_get_row (self, source)->cells[c % self->width] : NULL;
        }
      fr_listing_add_row (folded, r ? FR_FACE_CELL : FR_FACE_HEAD, cells);
    }
  return folded;
}

static guint
count_panels (const FrListing *self, const Need *needs, double width)
{
  double panel = 0;
  for (guint r = 0; r < self->rows->len; r++)
    if (fr_listing_get_row (self, r)->face != (r ? FR_FACE_CELL : FR_FACE_HEAD))
      return 1;
  for (guint c = 0; c < self->width; c++)
    panel += needs[c].body + PADDING;
  if (self->paired)
    return self->rows->len > PAIRED_ROWS && 2 * panel <= width ? 2 : 1;
  return self->rows->len > FOLD_ROWS ? (guint) CLAMP (width / panel, 1, MOST_PANELS) : 1;
}

GPtrArray *
fr_listing_fit (FrListing *self, double width)
{
  g_autoptr (FrListing) whole = self;
  g_autofree Need *needs = measure (self);
  GPtrArray *parts = g_ptr_array_new ();
  guint panels = count_panels (self, needs, width);

  if (panels > 1)
    g_ptr_array_add (parts, set_widths (fold (self, panels), width));
  else if (sum_least (needs, self->width) * LEAST_SCALE + self->width * PADDING <= width)
    g_ptr_array_add (parts, set_widths (g_steal_pointer (&whole), width));
  else
    for (guint from = 1, to = 2; from < self->width; from = to++)
      {
        while (to < self->width
               && needs[0].least + sum_least (needs + from, to + 1 - from) + (to + 2 - from) * PADDING
                      <= width)
          to++;
        g_ptr_array_add (parts, set_widths (cut (self, from, to), width));
      }
  return parts;
}
