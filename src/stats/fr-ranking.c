#include "fr-ranking.h"

#include "fr-order.h"
#include "fr-positions.h"

static int
compare_ranks (gconstpointer a, gconstpointer b)
{
  double first = ((const FrRank *) a)->distance, second = ((const FrRank *) b)->distance;
  return (first > second) - (first < second);
}

GArray *
fr_rank_families (const FrLmoments *flows, const FrLmoments *logs)
{
  GArray *ranks = g_array_new (FALSE, FALSE, sizeof (FrRank));
  for (const FrDistType *const *type = fr_dist_types; *type; type++)
    {
      const FrLmoments *point = (*type)->logarithmic ? logs : flows;
      if (!(*type)->lkurtosis || !isfinite (point->t4))
        continue;
      FrRank rank = { *type, fabs ((*type)->lkurtosis (point->t3) - point->t4) };
      g_array_append_val (ranks, rank);
    }
  g_array_sort (ranks, compare_ranks);
  return ranks;
}

double
fr_standard_error_of_fit (const FrDist *dist, const double *flows, gsize n)
{
  guint parameters = fr_dist_type_count_parameters (dist->type);
  if (n <= parameters)
    return NAN;

  g_autofree double *sorted = fr_sorted_copy (flows, n);
  double sum = 0, a = fr_position_constant ("cunnane");
  for (gsize i = 0; i < n; i++)
    {
      double miss =
          sorted[i] - fr_dist_quantile (dist, fr_plotting_position ((double) (n - i), (double) n, a));
      sum += miss * miss;
    }
  return sqrt (sum / (double) (n - parameters));
}
