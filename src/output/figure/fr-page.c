#include "fr-page.h"

#include "fr-legend.h"
#include "fr-names.h"

/* In the sheet's units. */
#define EDGE 4.0
#define GUTTER 9.0
#define LEGEND_GAP 6.0
#define LEAST_FRAME 36.0
#define LEAST_CELL 150.0

#define ROUNDS 12

/* Frames in a column share their sides, and those in a row their top and bottom.  Margins only ever grow, so
 * that the search for them ends. */
typedef struct
{
  FrDrawing *drawing;
  FrSheet *sheet;
  gboolean fixed_height;
  guint columns, rows;
  double edge, gutter, cell_width;
  FrInscription title;
  double *margins[FR_SIDES]; /* by column or by row */
  double *legends;           /* the height under each row */
  FrPanel *sole_legend;      /* if one legend serves the figure: outside, it goes under all the plots */
} Page;

static guint
get_line (const Page *self, guint panel, FrSide side)
{
  return side == FR_SIDE_LEFT || side == FR_SIDE_RIGHT ? panel % self->columns : panel / self->columns;
}

/* Plots that would be too narrow side by side go under each other, if the page may grow. */
static guint
count_columns (const FrDrawing *drawing, gboolean fixed_height)
{
  const FrSheet *sheet = &drawing->sheet;
  guint wanted = CLAMP (drawing->figure->columns, 1, drawing->count);
  double fitting = sheet->scene->width / (LEAST_CELL * sheet->inks.unit * (drawing->count > 4 ? 0.8 : 1));
  gboolean squat = fixed_height && sheet->scene->height < sheet->scene->width;
  return squat || fitting >= wanted ? wanted : MAX ((guint) fitting, 1);
}

static void
assign_legends (Page *self)
{
  FrDrawing *drawing = self->drawing;
  guint count = 0;
  for (guint i = 0; i < drawing->count; i++)
    {
      FrPanel *panel = &drawing->panels[i];
      panel->has_legend = drawing->style->legend != FR_LEGEND_NONE && fr_legend_is_needed (panel);
      panel->legend_outside = panel->has_legend && drawing->style->legend == FR_LEGEND_BELOW;
      if (panel->has_legend)
        self->sole_legend = count++ ? NULL : panel;
    }
}

static void
join_neighbours (Page *self)
{
  guint count = self->drawing->count, columns = self->columns;
  for (guint i = 0; i < count; i++)
    {
      FrPanel *panel = &self->drawing->panels[i];
      panel->joined[FR_SIDE_TOP] = i >= columns && fr_ruler_matches (&panel->x, &(panel - columns)->x);
      panel->joined[FR_SIDE_BOTTOM] = i + columns < count && fr_ruler_matches (&panel->x, &panel[columns].x);
      panel->joined[FR_SIDE_LEFT] = i % columns > 0 && fr_ruler_matches (&panel->y, &panel[-1].y);
      panel->joined[FR_SIDE_RIGHT] =
          (i + 1) % columns > 0 && i + 1 < count && fr_ruler_matches (&panel->y, &panel[1].y);
    }
}

static double
get_natural_height (const Page *self)
{
  const FrInks *inks = &self->sheet->inks;
  double width = self->cell_width / inks->unit;
  double height = self->rows == 1 ? fmin (0.62 * width, 70 + 0.37 * width)
                                  : fmin (0.6 * width, (self->rows == 2 ? 80 : 60) + 0.14 * width);
  if (self->rows == 1 && self->columns > 1)
    height = 0.72 * width;
  for (guint i = 0; i < self->drawing->count; i++)
    {
      const FrRuler *y = &self->drawing->panels[i].y;
      if (y->kind == FR_AXIS_CATEGORY)
        height = fmax (self->drawing->count == 1 ? fmin (height, 30 * (y->high - y->low + 2)) : height,
                       fmin (11 * (y->high - y->low), 520.0 / self->rows));
    }
  return height * inks->unit;
}

static double
get_legend_width (const Page *self)
{
  return self->sole_legend ? self->sheet->scene->width - 2 * self->edge : self->cell_width;
}

static guint
get_legend_row (const Page *self, guint panel)
{
  return self->sole_legend ? self->rows - 1 : panel / self->columns;
}

/* Sets every frame from the margins known so far; FALSE if they leave too little. */
static gboolean
set_frames (Page *self)
{
  FrScene *scene = self->sheet->scene;
  double unit = self->sheet->inks.unit;
  double top = self->edge + (self->title.markup ? self->title.height + LEGEND_GAP * unit : 0);
  double taken_x = 2 * self->edge + (self->columns - 1) * self->gutter;
  double taken_y = top + self->edge + (self->rows - 1) * self->gutter;
  for (guint column = 0; column < self->columns; column++)
    taken_x += self->margins[FR_SIDE_LEFT][column] + self->margins[FR_SIDE_RIGHT][column];
  for (guint row = 0; row < self->rows; row++)
    taken_y += self->margins[FR_SIDE_TOP][row] + self->margins[FR_SIDE_BOTTOM][row] + self->legends[row];

  double width = (scene->width - taken_x) / self->columns;
  double height = self->fixed_height ? (scene->height - taken_y) / self->rows : get_natural_height (self);
  if (fmin (width, height) < LEAST_FRAME * unit)
    return FALSE;
  if (!self->fixed_height)
    scene->height = ceil ((taken_y + self->rows * height) / FR_POINTS_PER_MM) * FR_POINTS_PER_MM;

  double left = 0;
  for (guint i = 0; i < self->drawing->count; i++)
    {
      guint row = i / self->columns, column = i % self->columns;
      if (column == 0 && row > 0)
        top += height + self->margins[FR_SIDE_BOTTOM][row - 1] + self->legends[row - 1] + self->gutter;
      if (column == 0)
        top += self->margins[FR_SIDE_TOP][row];
      left = self->margins[FR_SIDE_LEFT][column]
             + (column ? left + width + self->margins[FR_SIDE_RIGHT][column - 1] + self->gutter : self->edge);
      fr_panel_set_frame (&self->drawing->panels[i], self->sheet, fr_area_at (left, top, width, height),
                          self->cell_width);
    }
  return TRUE;
}

/* Whether any margin had to grow. */
static gboolean
grow_margins (Page *self)
{
  gboolean grown = FALSE;
  for (guint i = 0; i < self->drawing->count; i++)
    for (FrSide side = 0; side < FR_SIDES; side++)
      {
        double *margin = &self->margins[side][get_line (self, i, side)];
        double needed = self->drawing->panels[i].borders[side].margin;
        if (needed > *margin + 0.25 * self->edge)
          {
            *margin = needed;
            grown = TRUE;
          }
      }
  return grown;
}

static gboolean
settle (Page *self)
{
  for (guint i = 0; i < self->drawing->count; i++)
    if (self->drawing->panels[i].legend_outside)
      {
        double *height = &self->legends[get_legend_row (self, i)];
        *height = fmax (*height, LEGEND_GAP * self->sheet->inks.unit
                                     + fr_legend_measure_outside (&self->drawing->panels[i], self->sheet,
                                                                  get_legend_width (self)));
      }
  for (int round = 0; round < ROUNDS && set_frames (self); round++)
    if (!grow_margins (self))
      return TRUE;
  return FALSE;
}

static void
draw_legend_outside (const Page *self, guint index)
{
  const FrPanel *panel = &self->drawing->panels[index];
  guint row = get_legend_row (self, index), column = index % self->columns;
  double left = self->sole_legend ? self->edge : self->edge + column * (self->cell_width + self->gutter);
  double top = self->drawing->panels[row * self->columns].frame.bottom + self->margins[FR_SIDE_BOTTOM][row]
               + LEGEND_GAP * self->sheet->inks.unit;
  const FrPanel *first = self->sole_legend ? self->drawing->panels : panel;
  const FrPanel *last = self->sole_legend ? first + self->columns - 1 : panel;
  fr_legend_draw_outside (panel, self->sheet, fr_area_at (left, top, get_legend_width (self), 0),
                          (first->frame.left + last->frame.right) / 2);
}

/* FALSE if its legend finds no place inside, and has been sent out.  A legend that the user has placed comes
 * before the names, and any other after them. */
static gboolean
draw_panel (const Page *self, guint index)
{
  FrPanel *panel = &self->drawing->panels[index];
  FrLegendPlace place = self->drawing->style->legend;
  gboolean inside = panel->has_legend && !panel->legend_outside, placed = TRUE;
  guint first = self->sheet->scene->shapes->len;

  /* The vertical labels of a column line up at its margin. */
  FrBorder *left = &panel->borders[FR_SIDE_LEFT];
  left->margin = fmax (left->margin, self->margins[FR_SIDE_LEFT][index % self->columns]);
  fr_panel_draw_layers (panel, self->sheet);
  g_autoptr (FrRoom) room = fr_room_new (self->sheet->scene, first, panel->frame);
  fr_panel_draw_axes (panel, self->sheet);
  if (inside && place != FR_LEGEND_AUTO)
    placed = fr_legend_draw_inside (panel, self->sheet, room, place);
  fr_panel_draw_names (panel, self->sheet, room);
  if (inside && place == FR_LEGEND_AUTO)
    placed = fr_legend_draw_inside (panel, self->sheet, room, place);
  if (panel->legend_outside)
    draw_legend_outside (self, index);
  panel->legend_outside |= !placed;
  return placed;
}

static void
draw_title (const Page *self)
{
  const FrPanel *panels = self->drawing->panels;
  double middle = (panels[0].frame.left + panels[self->columns - 1].frame.right) / 2;
  double left =
      fmin (middle - self->title.width / 2, self->sheet->scene->width - self->edge - self->title.width);
  fr_scene_add_text (self->sheet->scene, &self->title, self->sheet->inks.ink,
                     fr_area_at (fmax (left, self->edge), self->edge, self->title.width, self->title.height),
                     FALSE, FALSE);
}

static FrInscription
measure_title (const Page *self)
{
  const FrFigureStyle *style = self->drawing->style;
  g_autofree char *words = fr_lettering_escape (style->title ? style->title : self->drawing->figure->title);
  g_autofree char *markup = style->titled && *words ? g_strconcat ("<b>", words, "</b>", NULL) : NULL;
  return fr_lettering_measure_markup (self->sheet->lettering, markup, self->sheet->inks.size * 10 / 9,
                                      self->sheet->scene->width - 2 * self->edge, PANGO_ALIGN_CENTER);
}

gboolean
fr_page_compose (FrDrawing *drawing)
{
  FrSheet *sheet = &drawing->sheet;
  Page page = { drawing, sheet, !isnan (sheet->scene->height), .edge = EDGE * sheet->inks.unit,
                .gutter = GUTTER * sheet->inks.unit };
  page.columns = count_columns (drawing, page.fixed_height);
  page.rows = (drawing->count + page.columns - 1) / page.columns;
  page.cell_width = (sheet->scene->width - 2 * page.edge + page.gutter) / page.columns - page.gutter;
  page.title = measure_title (&page);
  assign_legends (&page);
  join_neighbours (&page);

  g_autofree double *lengths = g_new0 (double, (gsize) (FR_SIDES + 1) * drawing->count);
  for (FrSide side = 0; side < FR_SIDES; side++)
    page.margins[side] = lengths + (gsize) side * drawing->count;
  page.legends = lengths + (gsize) FR_SIDES * drawing->count;

  for (gboolean done = FALSE; !done;)
    {
      fr_scene_clear (sheet->scene);
      sheet->unplaced = 0;
      if (!settle (&page))
        return FALSE;
      done = TRUE;
      for (guint i = 0; i < drawing->count; i++)
        done &= draw_panel (&page, i);
    }
  draw_title (&page);
  return TRUE;
}
