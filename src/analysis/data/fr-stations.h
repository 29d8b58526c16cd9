/* One analysis on every station of a file. */
#pragma once

#include "fr-analysis.h"

/* `projects` holds an FrProject for each station.  Every row of the result gains `station`, and its table
 * `stations` holds each one's values or its `error`.  Fails only if every station does. */
FrResult *fr_stations_run (const FrAnalysis *analysis, const GPtrArray *projects, FrJob *job, GError **error);

/* The figure of such a result of `design`: the stations' γ, and their exact against their approximate floods.
 */
extern const FrFigureSource fr_figure_stations;
