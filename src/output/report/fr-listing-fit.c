/* Makes a table fit the width of the page. */
#include "fr-listing.h"

#define FOLD_ROWS 24
#define MOST_PANELS 4
#define PAIRED_ROWS 6
#define LEAST_SCALE 0.82
#define WRAP_WIDTH 85.0 /* points; text that is wider may be wrapped */
#define SLACK 1.0       /* so that Word does not wrap what just fits */
#define PADDING (2 * FR_CELL_PADDING_X + SLACK)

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
  g_autoptr (PangoLayout) layout = fr_lettering_new_layout ();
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
