/* Breaks the content into pages. */
#include "fr-measure.h"
#include "fr-sheets.h"

#define MOST_SHRINK 0.22 /* of a figure's height, so that it fits at the foot of a page */

typedef struct
{
  FrContent *content;
  PangoLayout *layout;
  GPtrArray *sheets;
  double y;                /* from the top of the paper */
  const FrBlock *previous; /* on this page */
} Setter;

static double
get_room (const Setter *self)
{
  return FR_PAGE_MARGIN + self->content->text_height - self->y;
}

static void
turn_page (Setter *self)
{
  g_ptr_array_add (self->sheets, g_array_new (FALSE, FALSE, sizeof (FrPiece)));
  self->y = FR_PAGE_MARGIN;
  self->previous = NULL;
}

static void
place (Setter *self, const FrBlock *block, double height, guint first, guint count)
{
  g_array_append_vals (self->sheets->pdata[self->sheets->len - 1],
                       &(FrPiece){ block, self->y, height, first, count }, 1);
  self->y += height;
  self->previous = block;
}

static void
set_text (Setter *self, const FrBlock *block)
{
  double leading = fr_faces[block->face].leading;
  double height = fr_block_measure (block, self->layout, self->content->text_width, TRUE);
  guint lines = (guint) pango_layout_get_line_count (self->layout), first = 0;
  double trim = height - lines * leading;

  while ((lines - first) * leading + trim > get_room (self) + 0.01)
    {
      double fitting =
          fmin (floor ((get_room (self) - trim) / leading), (double) lines - first - FR_LEAST_LINES);
      if (fitting >= 1)
        {
          place (self, block, fitting * leading + trim, first, (guint) fitting);
          first += (guint) fitting;
        }
      turn_page (self);
    }
  place (self, block, (lines - first) * leading + trim, first, lines - first);
}

static void
set_table (Setter *self, const FrBlock *block)
{
  const FrListing *listing = block->listing;
  guint rows = listing->rows->len, start = 0;
  g_autofree double *heights = g_new (double, rows);
  for (guint row = 0; row < rows; row++)
    heights[row] = fr_listing_measure_row (listing, row, self->layout);

  for (guint row = 0; row < rows; row++)
    {
      /* The last rows stay together, and the name of a group with its first row. */
      guint kept = row + FR_LEAST_ROWS == rows                                ? FR_LEAST_ROWS
                   : fr_listing_get_row (listing, row)->face == FR_FACE_GROUP ? 2
                                                                              : 1;
      double need = 0;
      for (guint i = row; i < MIN (row + kept, rows); i++)
        need += heights[i];
      if (need > get_room (self) + 0.01 && row > start)
        {
          turn_page (self);
          start = row;
          if (block->target)
            place (self, block, fr_faces[FR_FACE_CAPTION].leading + fr_faces[FR_FACE_CAPTION].after, 0, 0);
          if (fr_listing_get_row (listing, 0)->face == FR_FACE_HEAD)
            place (self, block, heights[0], 0, 1);
        }
      place (self, block, heights[row], row, 1);
    }
}

/* A chain is a run of blocks that are kept together.  Returns the index after the one that starts at `first`.
 */
static guint
find_chain_end (const FrContent *content, guint first)
{
  while (fr_content_get (content, first)->keep_next && first + 1 < content->blocks->len
         && !fr_content_get (content, first + 1)->new_page)
    first++;
  return first + 1;
}

/* How much more room than this page has left the chain needs in order to start on it. */
static double
measure_excess (const Setter *self, guint first, gboolean whole)
{
  const FrBlock *previous = self->previous;
  double height = 0;
  for (guint i = first, end = find_chain_end (self->content, first); i < end; i++)
    {
      const FrBlock *block = fr_content_get (self->content, i);
      height += fr_block_get_gap (block, previous)
                + fr_block_measure (block, self->layout, self->content->text_width, whole || i + 1 < end);
      previous = block;
    }
  return height - get_room (self);
}

static gboolean
shrink_figure (FrBlock *block, double excess)
{
  if (block->kind != FR_BLOCK_FIGURE || excess > MOST_SHRINK * block->height)
    return FALSE;
  fr_block_set_height (block, block->height - excess);
  return TRUE;
}

static FrCount
get_float_kind (const FrBlock *block)
{
  return block->kind == FR_BLOCK_FIGURE   ? FR_COUNT_FIGURE
         : block->count == FR_COUNT_TABLE ? FR_COUNT_TABLE
                                          : FR_COUNT_NONE;
}

/* If a figure must wait for the next page, the next table or paragraph may come first; and likewise for a
 * table. */
static gboolean
advance_float (Setter *self, guint first)
{
  GPtrArray *blocks = self->content->blocks;
  FrCount waiting = get_float_kind (blocks->pdata[first]);
  guint other = first;
  while (waiting && other < blocks->len && get_float_kind (blocks->pdata[other]) == waiting)
    other = find_chain_end (self->content, other);
  const FrBlock *next = waiting && other < blocks->len ? blocks->pdata[other] : NULL;
  if (!next || !(get_float_kind (next) || next->face == FR_FACE_BODY)
      || measure_excess (self, other, TRUE) > 0)
    return FALSE;

  /* What continues a table has no caption of its own, and must not be left behind. */
  guint end = find_chain_end (self->content, other);
  if (end < blocks->len && fr_content_get (self->content, end)->face == FR_FACE_REMARK)
    return FALSE;
  for (guint i = other; i < end; i++)
    g_ptr_array_insert (blocks, (int) (first + i - other), g_ptr_array_steal_index (blocks, i));
  return TRUE;
}

static void
make_room (Setter *self, guint first)
{
  FrBlock *block = fr_content_get (self->content, first);
  double excess = measure_excess (self, first, FALSE);
  if (self->previous
      && (block->new_page
          || (excess > 0 && !shrink_figure (block, excess + FR_WORD_SLACK) && !advance_float (self, first))))
    turn_page (self);
}

GPtrArray *
fr_sheets_typeset (FrContent *content)
{
  g_autoptr (PangoLayout) layout = fr_lettering_new_layout ();
  Setter self = { content, layout, g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref) };

  turn_page (&self);
  for (guint i = 0, end = 0; i < content->blocks->len; i++)
    {
      if (i == end)
        {
          make_room (&self, i);
          end = find_chain_end (content, i);
        }
      FrBlock *block = fr_content_get (content, i);
      self.y += fr_block_get_gap (block, self.previous);
      block->page = self.sheets->len - 1;
      block->top = self.previous && self.previous->target == block ? self.previous->top : self.y;

      if (block->kind == FR_BLOCK_TEXT)
        set_text (&self, block);
      else if (block->kind == FR_BLOCK_TABLE)
        set_table (&self, block);
      else
        place (&self, block, block->height, 0, 1);
    }
  content->pages = self.sheets->len;
  return self.sheets;
}
