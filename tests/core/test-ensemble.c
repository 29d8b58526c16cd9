/* The fast ways through an ensemble, against the plain ones. */
#include "fr-ensemble.h"
#include "fr-order.h"
#include "fr-test.h"

#include <gsl/gsl_sort.h>
#include <gsl/gsl_statistics.h>

/* Shapes of both signs: zero, tiny, usual and wild. */
static FrEnsemble *
scatter (const FrDistType *type, gsize size)
{
  static const double reaches[] = { 0.3, 0.3, 1, 1, 1e-9, 0, 4 };
  FrEnsemble *ensemble = fr_ensemble_new (size);
  FrRandom random;

  fr_random_init (&random, 1, 0);
  for (gsize i = 0; i < size; i++)
    {
      double unit = type->logarithmic ? 0.01 : 1, z = fr_random_normal (&random);
      double shape = z * reaches[i % G_N_ELEMENTS (reaches)] * type->shape_limit / 2;
      ensemble->members[i] =
          fr_dist_make (type, (type->logarithmic ? 2 : 100) + unit * fr_random_normal (&random),
                        unit * 30 * exp (fr_random_normal (&random) / 2), shape);
    }
  return ensemble;
}

static void
test_tails (gconstpointer data)
{
  const FrDistType *type = data;
  g_autoptr (FrEnsemble) ensemble = scatter (type, 1003);
  static const double flows[] = { -50, 0, 1e-3, 41, 87, 100, 133, 260, 700, 5e3, 1e7, 1e30 };
  FrColumns block;

  for (gsize f = 0; f < G_N_ELEMENTS (flows); f++)
    for (gsize first = 0; first < ensemble->size; first += block.count)
      {
        fr_columns_fill (&block, ensemble->members + first, ensemble->size - first);
        type->tails (&block, flows[f]);
        for (gsize i = 0; i < block.count; i++)
          {
            const FrDist *member = &ensemble->members[first + i];
            double above = fr_dist_aep (member, flows[f]),
                   density = exp (fr_dist_log_density (member, flows[f]));
            if (flows[f] > 1e20 && isnan (block.above[i]))
              continue;
            fr_assert_near (block.above[i], above, 1e-11 * above + 1e-200);
            fr_assert_near (block.density[i], density, 1e-10 * density + (above > 0.99 ? 1e-14 : 1e-200));
          }
      }
}

static void
test_floods (gconstpointer type)
{
  g_autoptr (FrEnsemble) ensemble = scatter (type, 2003);
  static const double aeps[] = { 0.97, 0.6, 0.1, 1 / 237.0, 1e-4, 1e-7 };

  for (gsize i = 1500; i < ensemble->size; i++)
    ensemble->members[i].rate = 0.8;
  for (gsize k = 0; k < G_N_ELEMENTS (aeps); k++)
    {
      g_autofree double *floods = fr_ensemble_member_floods (ensemble, aeps[k]);
      double flood = fr_ensemble_flood (ensemble, aeps[k]), aep = 0, below = 0;
      for (gsize i = 0; i < ensemble->size; i++)
        {
          double plain = fmax (fr_dist_quantile (&ensemble->members[i], aeps[k]), 0);
          fr_assert_near (floods[i], plain, 1e-11 * (plain + 100));
          below += floods[i] < floods[2001] ? 1 : floods[i] == floods[2001] ? 0.5 : 0;
          aep += fr_dist_aep (&ensemble->members[i], flood) / (double) ensemble->size;
        }
      fr_assert_near (fr_ensemble_share_below (ensemble, floods, floods[2001]), below / 2003, 1e-15);
      if (flood > 0)
        fr_assert_close (aep, aeps[k], 1e-9);
      else
        g_assert_cmpfloat (aep, <=, aeps[k]);
    }
}

static double
sorted_quantile (const double *values, const double *weights, gsize n, double share)
{
  double here = weights[0] / 2;
  for (gsize i = 0; i + 1 < n; i++)
    {
      double step = (weights[i] + weights[i + 1]) / 2;
      if (share < here + step)
        return values[i] + fmax (share - here, 0) / step * (values[i + 1] - values[i]);
      here += step;
    }
  return values[n - 1];
}

static void
test_quantiles (void)
{
  static const gsize sizes[] = { 1, 2, 7, 25, 26, 100, 601, 3000 };
  double shares[41], plain[41], weighted[41];
  FrRandom random;

  fr_random_init (&random, 1, 0);
  for (gsize k = 0; k < G_N_ELEMENTS (shares); k++)
    shares[k] = (double) k / 40;
  for (gsize trial = 0; trial < 3 * G_N_ELEMENTS (sizes); trial++)
    {
      gsize n = sizes[trial / 3];
      gboolean tied = trial % 3 == 0;
      g_autofree double *values = g_new (double, n), *weights = g_new (double, n);
      double sum = 0;
      for (gsize i = 0; i < n; i++)
        {
          values[i] = tied             ? round (fr_random_normal (&random))
                      : trial % 3 == 1 ? (double) i
                                       : fr_random_normal (&random);
          sum += weights[i] = tied ? 1 : exp (2 * fr_random_normal (&random));
        }
      for (gsize i = 0; i < n; i++)
        weights[i] /= sum;

      g_autofree double *one = g_memdup2 (values, n * sizeof *values),
                        *other = g_memdup2 (values, n * sizeof *values);
      fr_quantiles (one, NULL, n, shares, G_N_ELEMENTS (shares), plain);
      fr_quantiles (other, weights, n, shares, G_N_ELEMENTS (shares), weighted);
      gsl_sort2 (values, 1, weights, 1, n);
      for (gsize k = 0; k < G_N_ELEMENTS (shares); k++)
        {
          fr_assert_near (plain[k], gsl_stats_quantile_from_sorted_data (values, 1, n, shares[k]), 1e-10);
          fr_assert_near (weighted[k], sorted_quantile (values, weights, n, shares[k]), 1e-8);
        }
    }
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  for (const FrDistType *const *type = fr_dist_types; *type; type++)
    if ((*type)->tails)
      {
        g_autofree char *tails = g_strconcat ("/ensemble/tails/", (*type)->id, NULL);
        g_autofree char *floods = g_strconcat ("/ensemble/floods/", (*type)->id, NULL);
        g_test_add_data_func (tails, *type, test_tails);
        g_test_add_data_func (floods, *type, test_floods);
      }
  g_test_add_func ("/ensemble/quantiles", test_quantiles);
  return g_test_run ();
}
