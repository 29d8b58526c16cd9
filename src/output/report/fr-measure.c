#include "fr-measure.h"

#define MOST_BOXED_LINES 30 /* a filled paragraph of more may break */

static void
add_attribute (PangoLayout *layout, const FrSpan *span, PangoAttribute *attribute)
{
  attribute->start_index = span->start;
  attribute->end_index = span->end;
  pango_attr_list_insert (pango_layout_get_attributes (layout), attribute);
  pango_layout_context_changed (layout);
}

double
fr_block_set_text (const FrBlock *self, PangoLayout *layout, double text_width)
{
  const FrFace *face = &fr_faces[self->face];
  double hang = self->count == FR_COUNT_APPENDIX ? FR_APPENDIX_HANG : face->hang;
  double left = face->fill ? 1.5 * FR_BOX_PADDING : self->label ? hang : 0;
  double right = face->fill ? FR_BOX_PADDING : self->target ? FR_PAGE_NUMBER_WIDTH : 0;

  fr_face_set_text (layout, self->face, 1, self->text, text_width - left - right);
  if (!self->label && self->face == FR_FACE_REFERENCE)
    pango_layout_set_indent (layout, -pango_units_from_double (face->hang));
  for (guint i = 0; i < self->spans->len; i++)
    if (!g_array_index (self->spans, FrSpan, i).target)
      add_attribute (layout, &g_array_index (self->spans, FrSpan, i),
                     pango_attr_weight_new (PANGO_WEIGHT_BOLD));
  return left;
}

void
fr_listing_set_text (const FrListing *self, guint row, guint column, PangoLayout *layout)
{
  const FrListingRow *line = fr_listing_get_row (self, row);
  double width = self->columns[column].width;
  for (guint c = column + 1; line->face == FR_FACE_GROUP && c < self->width; c++)
    width += self->columns[c].width;
  fr_face_set_text (layout, line->face, self->scale, line->cells[column],
                    width - 2 * FR_CELL_PADDING_X - fr_listing_get_inset (self, column));
}

double
fr_listing_measure_row (const FrListing *self, guint row, PangoLayout *layout)
{
  const FrFace *face = &fr_faces[fr_listing_get_row (self, row)->face];
  int lines = 1;
  for (guint c = 0; c < self->width; c++)
    {
      fr_listing_set_text (self, row, c, layout);
      lines = MAX (lines, pango_layout_get_line_count (layout));
    }
  return lines * face->leading + face->before + face->after + 2 * FR_CELL_PADDING_Y + FR_RULE_WIDTH;
}

double
fr_block_get_gap (const FrBlock *self, const FrBlock *previous)
{
  if (!previous)
    return 0;
  double before = self->kind == FR_BLOCK_TEXT     ? fr_faces[self->face].before
                  : self->kind == FR_BLOCK_FIGURE ? FR_FIGURE_GAP
                                                  : 0;

  if (previous->kind == FR_BLOCK_TABLE)
    return before + FR_TABLE_GAP;
  return fmax (before,
               previous->kind == FR_BLOCK_TEXT ? fr_faces[previous->face].after + previous->space : 0);
}

double
fr_block_measure (const FrBlock *self, PangoLayout *layout, double text_width, gboolean whole)
{
  if (self->kind == FR_BLOCK_TABLE)
    {
      double height = 0;
      guint rows =
          whole || fr_listing_is_short (self->listing) ? self->listing->rows->len : 1 + FR_LEAST_ROWS;
      for (guint row = 0; row < rows; row++)
        height += fr_listing_measure_row (self->listing, row, layout);
      return height;
    }
  if (self->kind != FR_BLOCK_TEXT)
    return self->height;

  const FrFace *face = &fr_faces[self->face];
  fr_block_set_text (self, layout, text_width);
  int lines = pango_layout_get_line_count (layout);
  gboolean breaks =
      face->fill || self->face == FR_FACE_REMARK ? lines > MOST_BOXED_LINES : lines >= 2 * FR_LEAST_LINES;
  return (!whole && breaks ? FR_LEAST_LINES : lines) * face->leading
         + (face->fill   ? 2 * FR_BOX_PADDING
            : face->rule ? FR_HEADING_RULE + 1
                         : 0);
}

double
fr_content_measure_rest (const FrContent *self, guint first)
{
  g_autoptr (PangoLayout) layout = fr_lettering_new_layout ();
  double height = 0;
  for (guint i = first; i < self->blocks->len; i++)
    height += fr_block_get_gap (fr_content_get (self, i), i > first ? fr_content_get (self, i - 1) : NULL)
              + fr_block_measure (fr_content_get (self, i), layout, self->text_width, TRUE);
  return height;
}
