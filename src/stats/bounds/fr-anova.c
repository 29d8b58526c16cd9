#include "fr-anova.h"

#include <gsl/gsl_math.h>

#define CASES 2 /* without and with parameter uncertainty */

/* One subsample: `count` data sets, each a row of families × CASES costs. */
typedef struct
{
  const double *rows[2];
  guint count, families;
} Subsample;

/* The mean over every index that is given as -1. */
static double
mean_of (const Subsample *self, int data, int family, int parameters)
{
  double sum = 0, terms = 0;
  for (int h = 0; h < (int) self->count; h++)
    for (int k = 0; k < (int) self->families; k++)
      for (int l = 0; l < CASES; l++)
        if ((data < 0 || h == data) && (family < 0 || k == family) && (parameters < 0 || l == parameters))
          {
            sum += self->rows[h][k * CASES + l];
            terms++;
          }
  return sum / terms;
}

/* Adds its shares to `sum`; FALSE if its costs differ by no more than rounding. */
static gboolean
add_shares (const Subsample *self, FrShares *sum)
{
  double grand = mean_of (self, -1, -1, -1), total = 0, squares[FR_SOURCES] = { 0 };
  double of_data[2] = { 0 }, of_case[CASES];
  for (int h = 0; h < (int) self->count; h++)
    of_data[h] = mean_of (self, h, -1, -1) - grand;
  for (int l = 0; l < CASES; l++)
    of_case[l] = mean_of (self, -1, -1, l) - grand;

  for (int k = 0; k < (int) self->families; k++)
    {
      double of_family = mean_of (self, -1, k, -1) - grand;
      for (guint h = 0; h < self->count; h++)
        for (int l = 0; l < CASES; l++)
          {
            double deviation = self->rows[h][k * CASES + l] - grand;
            total += gsl_pow_2 (deviation);
            squares[FR_SOURCE_DATA] += gsl_pow_2 (of_data[h]);
            squares[FR_SOURCE_DISTRIBUTION] += gsl_pow_2 (of_family);
            squares[FR_SOURCE_PARAMETERS] += gsl_pow_2 (of_case[l]);
            squares[FR_SOURCE_INTERACTION] += gsl_pow_2 (deviation - of_data[h] - of_family - of_case[l]);
          }
    }
  if (!(sqrt (total) > 1e-12 * fabs (grand)))
    return FALSE;
  for (int source = 0; source < FR_SOURCES; source++)
    sum->of[source] += squares[source] / total;
  return TRUE;
}

FrShares
fr_anova (const double *costs, guint data_sets, guint families)
{
  FrShares shares = { 0 };
  gsize row = (gsize) families * CASES;
  guint used = 0;

  if (data_sets == 1)
    used += add_shares (&(Subsample){ { costs }, 1, families }, &shares);
  for (guint first = 0; first < data_sets; first++)
    for (guint second = first + 1; second < data_sets; second++)
      used +=
          add_shares (&(Subsample){ { costs + first * row, costs + second * row }, 2, families }, &shares);
  for (int source = 0; source < FR_SOURCES; source++)
    shares.of[source] = used ? shares.of[source] / used : (double) NAN;
  return shares;
}
