/* The choices among the settings of figures.  Each list follows its enum, and ends with a NULL id. */
#pragma once

#include "fr-project.h"

typedef enum
{
  FR_PALETTE_COLOUR, /* told apart by the colour-blind too */
  FR_PALETTE_GREY,
  FR_PALETTE_DARK /* for the screen; not among the choices */
} FrPalette;

typedef enum
{
  FR_PAPER_NORMAL,
  FR_PAPER_GUMBEL,
  FR_PAPER_LOG
} FrPaper;

typedef enum
{
  FR_SCALE_AUTO,
  FR_SCALE_LINEAR,
  FR_SCALE_LOG
} FrScale;

typedef enum
{
  FR_LEGEND_AUTO, /* where it hides nothing, or else below */
  FR_LEGEND_TOP_LEFT,
  FR_LEGEND_TOP_RIGHT,
  FR_LEGEND_BOTTOM_LEFT,
  FR_LEGEND_BOTTOM_RIGHT,
  FR_LEGEND_BELOW,
  FR_LEGEND_NONE
} FrLegendPlace;

extern const FrChoice fr_palette_choices[], fr_paper_choices[], fr_scale_choices[], fr_legend_choices[];

/* The fields of a row of "figure.edits". */
typedef enum
{
  FR_EDIT_NAME,
  FR_EDIT_TITLE,
  FR_EDIT_X_LABEL,
  FR_EDIT_Y_LABEL,
  FR_EDIT_X_MIN,
  FR_EDIT_X_MAX,
  FR_EDIT_Y_MIN,
  FR_EDIT_Y_MAX,
  FR_EDIT_Y_SCALE,
  FR_EDIT_PAPER,
  FR_EDIT_LEGEND,
  FR_EDIT_X_UNIT,
  FR_EDIT_Y_UNIT,
  FR_EDIT_FIELDS
} FrEditField;
