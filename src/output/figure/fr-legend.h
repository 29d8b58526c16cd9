/* The key to a plot: an entry for each label among its layers that no earlier plot has explained. */
#pragma once

#include "fr-panel.h"
#include "fr-room.h"

gboolean fr_legend_is_needed (const FrPanel *panel);

/* Draws it within the frame.  FALSE if there is no such place: for FR_LEGEND_AUTO, none that hides nothing.
 */
gboolean fr_legend_draw_inside (const FrPanel *panel, FrSheet *sheet, FrRoom *room, FrLegendPlace place);

/* In as few rows as `width` allows. */
double fr_legend_measure_outside (const FrPanel *panel, FrSheet *sheet, double width);

/* At the top of `area`, and centred on `middle` as far as that allows. */
void fr_legend_draw_outside (const FrPanel *panel, FrSheet *sheet, FrArea area, double middle);
