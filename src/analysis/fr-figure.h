/* The description of a figure: data and meaning, with no layout.  All text is plain, translated UTF-8. */
#pragma once

#include <glib.h>
#include <math.h>

typedef enum
{
  FR_AXIS_LINEAR,
  FR_AXIS_LOG,
  FR_AXIS_PROBABILITY, /* values are annual exceedance probabilities; shown as return periods too */
  FR_AXIS_YEAR,        /* linear, in whole years */
  FR_AXIS_TIME,        /* seconds, as in fr-time.h */
  FR_AXIS_CATEGORY,    /* 0, 1, 2 … stand for `categories` */
} FrAxisKind;

typedef struct
{
  FrAxisKind kind;
  char *label;     /* "Peak flow"; a probability axis brings its own */
  char *symbol;    /* "Q", set in italics after the label; may be NULL */
  char *unit;      /* may be NULL */
  double min, max; /* NaN to fit the data */
  char **categories;
} FrAxis;

typedef enum
{
  FR_LAYER_LINE,   /* through (x, y); a NaN breaks it */
  FR_LAYER_POINTS, /* a marker at each (x, y), with its name beside it if it has one */
  FR_LAYER_BAND,   /* filled between y and y2 along x */
  FR_LAYER_REGION, /* the closed outline (x, y), filled; a NaN starts another */
  FR_LAYER_BOXES,  /* rectangles from (x, y) to (x2, y2): bars, strips, boxplots */
  FR_LAYER_RANGES, /* a capped stroke from (x, y) to (x2, y2); an infinite end gets an arrow */
  FR_LAYER_VLINES, /* across the plot at each x, with its name along it */
  FR_LAYER_HLINES, /* across the plot at each y, likewise */
  FR_LAYER_SPANS,  /* the plot's full height, shaded from x to x2, with its name */
} FrLayerKind;

/* Styles map these to their own colours.  Any number from FR_BLUE up is a colour: they repeat. */
typedef enum
{
  FR_INK,
  FR_GREY,
  FR_BLUE,
  FR_ORANGE,
  FR_GREEN,
  FR_PURPLE,
  FR_SKY,
  FR_YELLOW,
  FR_BROWN
} FrColour;

/* Likewise any number from FR_SOLID up is a dash, and any from FR_CIRCLE up a marker. */
typedef enum
{
  FR_SOLID,
  FR_DASHED,
  FR_DASH_DOT,
  FR_DOTTED,
  FR_LONG_DASH,
  FR_DASH_DOT_DOT
} FrDash;
typedef enum
{
  FR_CIRCLE,
  FR_SQUARE,
  FR_TRIANGLE,
  FR_DIAMOND,
  FR_TRIANGLE_DOWN,
  FR_CROSS,
  FR_DOT
} FrMarker;
typedef enum
{
  FR_NORMAL,
  FR_THIN,
  FR_BOLD
} FrWeight;

typedef struct
{
  int colour, dash, marker;
  FrWeight weight; /* of a line, or the size of a marker */
  gboolean solid;  /* a marker is filled, an area has its full colour instead of a tint */
  gboolean loose;  /* left out when the axes are fitted to the data */
} FrLook;

typedef struct
{
  double x, y, x2, y2;
} FrPoint;

typedef struct
{
  FrLayerKind kind;
  char *label; /* in the legend; NULL for none */
  FrLook look;
  GArray *points;   /* of FrPoint */
  GPtrArray *names; /* NULL, or a text or NULL for each point */
} FrLayer;

typedef struct
{
  char *title; /* of one plot among several; may be NULL */
  FrAxis x, y;
  GPtrArray *layers; /* drawn in order */
} FrPlot;

typedef struct
{
  char *name; /* of its source in the result; its saved style goes by it */
  char *title;
  char *caption; /* sentences for the report */
  GPtrArray *plots;
  guint columns; /* plots fill rows of so many; 1 at first */
} FrFigure;

FrFigure *fr_figure_new (void);
FrFigure *fr_figure_ref (FrFigure *self);
void fr_figure_unref (FrFigure *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrFigure, fr_figure_unref)

void fr_figure_set_caption (FrFigure *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
FrPlot *fr_figure_add_plot (FrFigure *self, const char *title);
/* Sets the plots that have been added in a grid that is about square. */
void fr_figure_arrange (FrFigure *self);

void fr_axis_set (FrAxis *self, FrAxisKind kind, const char *label, const char *symbol, const char *unit);
FrLayer *fr_plot_add_layer (FrPlot *self, FrLayerKind kind, const char *label, FrLook look);

void fr_layer_add (FrLayer *self, double x, double y);
void fr_layer_add_named (FrLayer *self, double x, double y, const char *name);
void fr_layer_add_band (FrLayer *self, double x, double y, double y2);
void fr_layer_add_point (FrLayer *self, FrPoint point, const char *name);
