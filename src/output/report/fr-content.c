#include "fr-content.h"

#include "fr-measure.h"
#include "fr-number.h"

#include <string.h>

#define MOST_ROWS 1200 /* that a table prints */
#define FIGURE_FONT_SIZE 8.5

#define FIGURE_DPI 250         /* in the Word file */
#define HALF_PAGE_FIGURE 0.375 /* of the height of the text: two fit on a page with their captions */
#define MOST_SQUEEZE 0.78

static void
block_free (gpointer data)
{
  FrBlock *self = data;
  char *texts[] = { self->text, self->label, self->number, self->name, self->title, self->key };
  for (gsize i = 0; i < G_N_ELEMENTS (texts); i++)
    g_free (texts[i]);
  g_array_unref (self->spans);
  fr_listing_free (self->listing);
  g_clear_pointer (&self->drawing, fr_drawing_free);
  g_clear_pointer (&self->figure, fr_figure_unref);
  g_clear_pointer (&self->style, fr_figure_style_free);
  g_clear_object (&self->image);
  g_free (self);
}

FrContent *
fr_content_new (double page_width, double page_height)
{
  FrContent *self = g_new (FrContent, 1);
  *self =
      (FrContent){ page_width, page_height, page_width - 2 * FR_PAGE_MARGIN, page_height - 2 * FR_PAGE_MARGIN,
                   .blocks = g_ptr_array_new_with_free_func (block_free) };
  return self;
}

void
fr_content_free (FrContent *self)
{
  if (!self)
    return;
  char *texts[] = { self->title, self->author, self->header[0], self->header[1], self->footer };
  for (gsize i = 0; i < G_N_ELEMENTS (texts); i++)
    g_free (texts[i]);
  g_ptr_array_unref (self->blocks);
  g_free (self);
}

FrBlock *
fr_content_add (FrContent *self, FrBlockKind kind, FrFaceId face, const char *text)
{
  FrBlock *block = g_new (FrBlock, 1);
  *block = (FrBlock){ kind,
                      self->blocks->len,
                      .face = face,
                      .text = fr_face_clean_text (text),
                      .spans = g_array_new (FALSE, FALSE, sizeof (FrSpan)),
                      .owner = self->owner,
                      .keep_next = face >= FR_FACE_HEADING && face <= FR_FACE_SUBCONTENTS };
  g_ptr_array_add (self->blocks, block);
  return block;
}

FrBlock *
fr_content_add_text (FrContent *self, FrFaceId face, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  g_autofree char *text = g_strdup_vprintf (format, args);
  va_end (args);
  return fr_content_add (self, FR_BLOCK_TEXT, face, text);
}

void
fr_block_set_lead (FrBlock *self, gsize length)
{
  if (length > 0)
    g_array_append_vals (self->spans, &(FrSpan){ 0, (guint) MIN (length, strlen (self->text)) }, 1);
}

static void
set_count (FrContent *self, FrBlock *block, FrCount count)
{
  guint number = ++self->counts[count];
  block->count = count;
  block->number =
      count == FR_COUNT_APPENDIX ? g_strdup_printf ("%c", 'A' + number - 1) : g_strdup_printf ("%u", number);
  block->name = count == FR_COUNT_SECTION    ? g_strdup_printf (_ ("Section\u00a0%s"), block->number)
                : count == FR_COUNT_APPENDIX ? g_strdup_printf (_ ("Appendix\u00a0%s"), block->number)
                : count == FR_COUNT_FIGURE   ? g_strdup_printf (_ ("Figure\u00a0%s"), block->number)
                : count == FR_COUNT_TABLE    ? g_strdup_printf (_ ("Table\u00a0%s"), block->number)
                                             : NULL;
}

FrBlock *
fr_content_add_counted (FrContent *self, FrCount count, const char *text)
{
  gboolean heading = count == FR_COUNT_SECTION || count == FR_COUNT_APPENDIX;
  FrBlock *block = fr_content_add (self, FR_BLOCK_TEXT, heading ? FR_FACE_HEADING : FR_FACE_ITEM, text);
  set_count (self, block, count);
  block->title = heading ? g_strdup (block->text) : NULL;
  block->label = count == FR_COUNT_BULLET     ? g_strdup ("•")
                 : count == FR_COUNT_APPENDIX ? g_strdup (block->name)
                                              : g_strconcat (block->number, heading ? "" : ".", NULL);
  return block;
}

static FrBlock *
add_caption (FrContent *self, FrCount count, const char *title, const char *key)
{
  FrBlock *caption = fr_content_add (self, FR_BLOCK_TEXT, FR_FACE_CAPTION, title);
  set_count (self, caption, count);
  caption->key = key ? g_strconcat (count == FR_COUNT_TABLE ? "table:" : "figure:", key, NULL) : NULL;
  caption->title = caption->text;
  caption->text = g_strdup_printf ("%s. %s", caption->name, caption->title);
  return caption;
}

void
fr_content_add_listing (FrContent *self, FrListing *listing, const char *title, const char *key)
{
  FrBlock *previous = self->blocks->len ? fr_content_get (self, self->blocks->len - 1) : NULL;
  if (previous && previous->face == FR_FACE_ITEM)
    previous->space = fr_faces[FR_FACE_ITEM].after;

  FrBlock *caption = title ? add_caption (self, FR_COUNT_TABLE, title, key) : NULL;
  g_autoptr (GPtrArray) parts = fr_listing_fit (listing, self->text_width);
  if (caption)
    caption->keep_next = TRUE;
  for (guint i = 0; i < parts->len; i++)
    {
      if (caption && i > 0)
        fr_content_add_text (self, FR_FACE_REMARK, _ ("%s, further columns"), caption->name)->keep_next =
            TRUE;
      FrBlock *block = fr_content_add (self, FR_BLOCK_TABLE, FR_FACE_CELL, NULL);
      block->listing = parts->pdata[i];
      block->target = caption;
    }
}

void
fr_content_add_table (FrContent *self, const FrTable *table)
{
  FrListing *listing = fr_listing_new_for_table (table, NULL, MOST_ROWS);
  if (listing)
    fr_content_add_listing (self, listing, table->title, table->key);
  if (listing && table->rows > MOST_ROWS)
    fr_content_add_text (self, FR_FACE_REMARK,
                         _ ("These are the first %s of %s rows. The workbook holds them all."),
                         FR_NUMBER (MOST_ROWS), FR_NUMBER (table->rows));
}

void
fr_block_set_height (FrBlock *self, double height)
{
  self->style->height = height / FR_POINTS_PER_MM;
  g_clear_pointer (&self->drawing, fr_drawing_free);
  self->drawing = fr_drawing_new (self->figure, self->style);
  self->width = fr_drawing_get_width (self->drawing);
  self->height = fr_drawing_get_height (self->drawing);
}

void
fr_content_add_figure (FrContent *self, const FrFigure *figure, const char *title, const FrProject *project,
                       double room)
{
  guint first = self->blocks->len;
  FrBlock *block = fr_content_add (self, FR_BLOCK_FIGURE, FR_FACE_BODY, NULL);
  FrFigureStyle *style = block->style = fr_figure_style_new (project, figure->name);
  FrBlock *caption =
      add_caption (self, FR_COUNT_FIGURE, style->title && *style->title ? style->title : title, figure->name);

  block->figure = fr_figure_ref ((FrFigure *) figure);
  block->target = caption;
  block->keep_next = TRUE;
  caption->keep_next = figure->caption != NULL;
  if (figure->caption)
    fr_content_add (self, FR_BLOCK_TEXT, FR_FACE_REMARK, figure->caption);
  room -= fr_content_measure_rest (self, first);

  style->width = self->text_width / FR_POINTS_PER_MM;
  style->font_size = FIGURE_FONT_SIZE;
  style->dpi = FIGURE_DPI;
  style->titled = FALSE;
  fr_block_set_height (block, NAN);

  double half = HALF_PAGE_FIGURE * self->text_height;
  if (figure->plots->len == 1 && block->height < half / MOST_SQUEEZE)
    room = fmin (room, half);
  if (block->height > room)
    fr_block_set_height (block, room);
}
