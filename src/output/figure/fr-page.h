/* Shares a page among a figure's title, panels and legends, and draws them. */
#pragma once

#include "fr-panel.h"

/* Fills the drawing's scene, whose width is set, and whose height is NaN if it should suit the figure.  FALSE
 * if text of the sheet's size leaves no room for the plots. */
gboolean fr_page_compose (FrDrawing *drawing);
