#include "fr-ward.h"

#include <math.h>
#include <string.h>

/* A group is known by its first row. */
typedef struct
{
  guint n;
  double *costs; /* of joining two groups: a triangle */
  guint *sizes;  /* 0 once a group has been joined to another */
} Groups;

static double *
cost (const Groups *groups, guint a, guint b)
{
  gsize high = MAX (a, b);
  return &groups->costs[high * (high - 1) / 2 + MIN (a, b)];
}

static void
find_cheapest (const Groups *groups, guint *first, guint *second)
{
  double least = HUGE_VAL;
  for (guint b = 1; b < groups->n; b++)
    for (guint a = 0; groups->sizes[b] && a < b; a++)
      if (*cost (groups, a, b) < least && groups->sizes[a])
        {
          least = *cost (groups, a, b);
          *first = a;
          *second = b;
        }
}

/* The update of Lance and Williams. */
static void
join (Groups *groups, guint a, guint b)
{
  double size_a = groups->sizes[a], size_b = groups->sizes[b], between = *cost (groups, a, b);
  for (guint k = 0; k < groups->n; k++)
    if (groups->sizes[k] && k != a && k != b)
      {
        double size = groups->sizes[k];
        *cost (groups, k, a) =
            ((size_a + size) * *cost (groups, k, a) + (size_b + size) * *cost (groups, k, b) - size * between)
            / (size_a + size_b + size);
      }
  groups->sizes[a] += groups->sizes[b];
  groups->sizes[b] = 0;
}

static double
squared_distance (const double *a, const double *b, guint dimensions)
{
  double sum = 0;
  for (guint i = 0; i < dimensions; i++)
    sum += (a[i] - b[i]) * (a[i] - b[i]);
  return sum;
}

void
fr_ward (const double *points, guint n, guint dimensions, guint groups, guint *members)
{
  g_return_if_fail (groups >= 1 && groups <= n);

  memset (members, 0, n * sizeof *members);
  if (groups == 1)
    return;

  g_autofree double *costs = g_new (double, (gsize) n *(n - 1) / 2);
  g_autofree guint *sizes = g_new (guint, n);
  g_autofree guint *leaders = g_new (guint, n);
  Groups all = { n, costs, sizes };
  for (guint b = 0; b < n; b++)
    {
      sizes[b] = 1;
      leaders[b] = b;
      for (guint a = 0; a < b; a++)
        *cost (&all, a, b) =
            squared_distance (points + (gsize) a * dimensions, points + (gsize) b * dimensions, dimensions);
    }

  for (guint left = n; left > groups; left--)
    {
      guint a = 0, b = 0;
      find_cheapest (&all, &a, &b);
      join (&all, a, b);
      for (guint i = 0; i < n; i++)
        leaders[i] = leaders[i] == b ? a : leaders[i];
    }

  for (guint i = 0; i < n; i++)
    for (guint k = 0; k < n; k++)
      members[i] += sizes[k] > sizes[leaders[i]] || (sizes[k] == sizes[leaders[i]] && k < leaders[i]);
}
