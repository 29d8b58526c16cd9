/* The parts of a drawing, which its files share: the sheet, and on it a panel for each plot. */
#pragma once

#include "fr-drawing.h"
#include "fr-inks.h"
#include "fr-ticks.h"

typedef struct
{
  FrScene *scene;
  FrLettering *lettering; /* only while it is laid out */
  FrInks inks;
  guint unplaced; /* names that found no room */
} FrSheet;

typedef enum
{
  FR_SIDE_LEFT,
  FR_SIDE_TOP,
  FR_SIDE_RIGHT,
  FR_SIDE_BOTTOM,
  FR_SIDES
} FrSide;

/* What is written along one side of a frame. */
typedef struct
{
  FrTicks ticks;
  FrInscription label;
  double depth;  /* from the frame to the far side of the ticks' labels */
  double margin; /* all that the side needs */
} FrBorder;

typedef struct
{
  const FrPlot *plot;
  guint index; /* in the drawing's array of panels */
  FrRuler x, y;
  const char *x_label, *y_label; /* the user's; may be NULL */
  gboolean joined[FR_SIDES];     /* the panel on that side has the same axis, and labels it for both */
  gboolean has_legend, legend_outside;
  FrArea frame;
  FrBorder borders[FR_SIDES];
  FrInscription title;
} FrPanel;

struct FrDrawing
{
  FrFigure *figure;
  FrFigureStyle *style;
  FrSheet sheet;
  FrPanel *panels;
  guint count; /* of panels; 0 if the page is too small for them */
};

static inline FrSpot
fr_panel_place (const FrPanel *self, double x, double y)
{
  return (FrSpot){ fr_ruler_place (&self->x, x), fr_ruler_place (&self->y, y) };
}

/* Whether a layer's points have an x, and a y. */
static inline gboolean
fr_layer_has_x (const FrLayer *self)
{
  return self->kind != FR_LAYER_HLINES;
}

static inline gboolean
fr_layer_has_y (const FrLayer *self)
{
  return self->kind != FR_LAYER_VLINES && self->kind != FR_LAYER_SPANS;
}

/* NULL if the spot is in no frame. */
const FrPanel *fr_drawing_find_panel (const FrDrawing *self, FrSpot spot);

/* fr-panel.c: a panel for each plot, with its ranges. */
FrPanel *fr_panels_new (const FrFigure *figure, const FrFigureStyle *style);
void fr_panels_free (FrPanel *panels, guint count);
gboolean fr_ruler_matches (const FrRuler *self, const FrRuler *other);

/* fr-axes.c: sets the frame, and finds the ticks, labels and margins that go with it. */
void fr_panel_set_frame (FrPanel *self, FrSheet *sheet, FrArea frame, double cell_width);
void fr_panel_draw_axes (const FrPanel *self, FrSheet *sheet);

/* fr-layers.c */
void fr_panel_draw_layers (const FrPanel *self, FrSheet *sheet);
void fr_sheet_draw_range (FrSheet *self, FrStroke stroke, FrSpot from, FrSpot to, const FrArea *frame,
                          const gboolean open[2]);
