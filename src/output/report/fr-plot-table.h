#pragma once

#include "fr-figure.h"
#include "fr-table.h"

/* The numbers behind one plot of a figure: a row for each point of each layer. */
FrTable *fr_plot_tabulate (const FrPlot *plot, const char *title);
