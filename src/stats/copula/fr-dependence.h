/* Measures and plots of the dependence between two variables. */
#pragma once

#include "fr-pairs.h"
#include "fr-record-tests.h"

typedef struct
{
  FrTest kendall;           /* τ-b, against the normal approximation with ties */
  FrTest spearman, pearson; /* against Student's t */
  double upper_tail;        /* the CFG estimate of Frahm, Junker and Schmidt (2005) */
} FrDependence;

FrDependence fr_dependence (const double *x, const double *y, guint n);

/* A pair's point on the chi-plot of Fisher and Switzer (1985).  FALSE for the outermost, which it omits. */
gboolean fr_chi_point (const FrPairs *pairs, guint index, double *lambda, double *chi);

/* About 95% of the points of independent variables lie within this of zero. */
double fr_chi_limit (guint n);

/* The K-plot of Genest and Boies (2003): each pair's share of the others below it, in rising order, and what
 * independence would lead one to expect there. */
void fr_k_plot (const FrPairs *pairs, double *expected, double *observed);

/* Where that plot lies under perfect dependence. */
double fr_k_plot_ceiling (double expected);
