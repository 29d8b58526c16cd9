#include "fr-hdr.h"

#include "fr-order.h"

#include <gsl/gsl_sort.h>
#include <gsl/gsl_statistics.h>
#include <math.h>

#define LINE_NODES 2048
#define PLANE_NODES 160
#define KERNEL_REACH 4 /* bandwidths */

typedef struct
{
  guint nodes;
  double first, step, bandwidth;
  double least, greatest; /* of the sample */
} Axis;

struct FrHdr
{
  Axis x, y; /* y is what is left after `slope` times x */
  double slope;
  double *density; /* by y, then x */
  double *reached; /* the density at each finite point, rising */
  gsize finite, n;
};

/* Silverman's rule for the bandwidth.  The grid leaves room for the kernel, so its rim has no density. */
static Axis
make_axis (const double *values, gsize n, guint nodes, double factor)
{
  g_autofree double *copy = g_memdup2 (values, n * sizeof *values);
  double at[4], sd = n > 1 ? gsl_stats_sd (values, 1, n) : 0;
  fr_quantiles (copy, NULL, n, (const double[]){ 0, 0.25, 0.75, 1 }, 4, at);

  double range = MAX (at[3] - at[0], 1e-9 * (1 + fabs (at[0])));
  double bandwidth = MAX (factor * MIN (sd, (at[2] - at[1]) / 1.34), range / nodes);
  double step = (range + 2 * KERNEL_REACH * bandwidth) / (nodes - 7);
  return (Axis){ nodes, at[0] - KERNEL_REACH * bandwidth - 3 * step, step, bandwidth, at[0], at[3] };
}

static guint
locate (const Axis *axis, double value, double *share)
{
  double position = (value - axis->first) / axis->step;
  *share = position - floor (position);
  return (guint) position;
}

/* Blurs `lines` rows or columns of the grid along `axis`. */
static void
smooth (double *grid, const Axis *axis, gsize stride, guint lines, gsize line_stride)
{
  int nodes = (int) axis->nodes, reach = (int) (KERNEL_REACH * axis->bandwidth / axis->step);
  g_autofree double *kernel = g_new (double, reach + 1);
  g_autofree double *line = g_new (double, nodes);
  for (int k = 0; k <= reach; k++)
    kernel[k] = exp (-pow (k * axis->step / axis->bandwidth, 2) / 2);

  for (double *start = grid; lines-- > 0; start += lines ? line_stride : 0)
    {
      for (int i = 0; i < nodes; i++)
        line[i] = start[i * stride];
      for (int i = 0; i < nodes; i++)
        {
          double sum = 0;
          for (int j = MAX (i - reach, 0); j <= MIN (i + reach, nodes - 1); j++)
            sum += kernel[ABS (i - j)] * line[j];
          start[i * stride] = sum;
        }
    }
}

/* Spreads `mass` over the nodes around a point, and returns the grid's value there.  `y` is NULL on a line.
 */
static double
touch (FrHdr *self, double x, const double *y, double mass)
{
  double across, up = 0, value = 0;
  guint column = locate (&self->x, x, &across), row = y ? locate (&self->y, *y, &up) : 0;
  for (guint corner = 0; corner < (y ? 4 : 2); corner++)
    {
      double *node = &self->density[(row + corner / 2) * self->x.nodes + column + corner % 2];
      double weight = (corner % 2 ? across : 1 - across) * (corner / 2 ? up : 1 - up);
      *node += mass * weight;
      value += *node * weight;
    }
  return value;
}

static void
estimate (FrHdr *self, const double *x, const double *y)
{
  self->density = g_new0 (double, (gsize) self->x.nodes * self->y.nodes);
  self->reached = g_new (double, self->finite);
  for (gsize i = 0; i < self->finite; i++)
    touch (self, x[i], y ? &y[i] : NULL, 1);
  smooth (self->density, &self->x, 1, self->y.nodes, self->x.nodes);
  if (y)
    smooth (self->density, &self->y, self->x.nodes, self->x.nodes, 1);
  for (gsize i = 0; i < self->finite; i++)
    self->reached[i] = touch (self, x[i], y ? &y[i] : NULL, 0);
  gsl_sort (self->reached, 1, self->finite);
}

FrHdr *
fr_hdr_new (const double *values, gsize n)
{
  FrHdr *self = g_new0 (FrHdr, 1);
  g_autofree double *x = g_new (double, n);
  self->n = n;
  self->y.nodes = 1;
  for (gsize i = 0; i < n; i++)
    if (isfinite (values[i]))
      x[self->finite++] = values[i];
  if (self->finite > 0)
    {
      self->x = make_axis (x, self->finite, LINE_NODES, 0.9 * pow ((double) self->finite, -0.2));
      estimate (self, x, NULL);
    }
  return self;
}

FrHdr *
fr_hdr_new_plane (const FrXY *points, gsize n)
{
  g_return_val_if_fail (n > 1, NULL);

  FrHdr *self = g_new0 (FrHdr, 1);
  g_autofree double *x = g_new (double, n);
  g_autofree double *y = g_new (double, n);
  double variance = gsl_stats_variance (&points->x, 2, n), factor = pow ((double) n, -1.0 / 6);

  self->n = self->finite = n;
  self->slope = variance > 0 ? gsl_stats_covariance (&points->x, 2, &points->y, 2, n) / variance : 0;
  for (gsize i = 0; i < n; i++)
    {
      x[i] = points[i].x;
      y[i] = points[i].y - self->slope * x[i];
    }
  self->x = make_axis (x, n, PLANE_NODES, factor);
  self->y = make_axis (y, n, PLANE_NODES, factor);
  estimate (self, x, y);
  return self;
}

void
fr_hdr_free (FrHdr *self)
{
  if (!self)
    return;
  g_free (self->density);
  g_free (self->reached);
  g_free (self);
}

static FrXY
point_at (const FrHdr *self, double column, double row)
{
  double x = self->x.first + column * self->x.step;
  if (self->y.nodes == 1)
    return (FrXY){ CLAMP (x, self->x.least, self->x.greatest) };
  return (FrXY){ x, self->y.first + row * self->y.step + self->slope * x };
}

FrXY
fr_hdr_mode (const FrHdr *self)
{
  if (self->finite == 0)
    return (FrXY){ NAN, NAN };
  guint top = (guint) gsl_stats_max_index (self->density, 1, (gsize) self->x.nodes * self->y.nodes);
  guint row = top / self->x.nodes;
  return point_at (self, top % self->x.nodes, row);
}

/* Infinite if the finite points are too few. */
static double
threshold (const FrHdr *self, double share)
{
  gsize inside = (gsize) ceil (share * (double) self->n);
  return inside > self->finite ? HUGE_VAL : self->reached[self->finite - inside] * (1 - 1e-9);
}

/* Where the density crosses `level` between a node and the one `stride` after it. */
static FrXY
crossing (const FrHdr *self, guint node, guint stride, double level)
{
  double share = (level - self->density[node]) / (self->density[node + stride] - self->density[node]);
  guint row = node / self->x.nodes;
  return point_at (self, node % self->x.nodes + (stride == 1 ? share : 0), row + (stride == 1 ? 0 : share));
}

GArray *
fr_hdr_intervals (const FrHdr *self, double share)
{
  GArray *intervals = g_array_new (FALSE, FALSE, sizeof (FrXY));
  double level = threshold (self, share), from = NAN;
  for (guint i = 0; i + 1 < self->x.nodes; i++)
    if (self->density[i] < level && self->density[i + 1] >= level)
      from = crossing (self, i, 1, level).x;
    else if (self->density[i] >= level && self->density[i + 1] < level)
      g_array_append_vals (intervals, &(FrXY){ from, crossing (self, i, 1, level).x }, 1);
  return intervals;
}

/* Marching squares.  Edge 2·node runs across from a node, and 2·node + 1 up.  Going round a cell, the outline
 * joins each edge that enters the region to the next that leaves it. */
static void
link_cell (const FrHdr *self, guint node, double level, guint *next)
{
  guint width = self->x.nodes;
  const guint corners[] = { node, node + 1, node + 1 + width, node + width };
  const guint edges[] = { 2 * node, 2 * (node + 1) + 1, 2 * (node + width), 2 * node + 1 };

  for (guint k = 0; k < 4; k++)
    if (self->density[corners[k]] < level && self->density[corners[(k + 1) % 4]] >= level)
      {
        guint out = k + 1;
        while (self->density[corners[(out + 1) % 4]] >= level)
          out++;
        next[edges[k]] = edges[out % 4];
      }
}

GArray *
fr_hdr_outlines (const FrHdr *self, double share)
{
  GArray *outlines = g_array_new (FALSE, FALSE, sizeof (FrXY));
  guint width = self->x.nodes, edges = 2 * width * self->y.nodes;
  g_autofree guint *next = g_new0 (guint, edges); /* edge 0 is on the rim, so it can mean none */
  double level = threshold (self, share);

  for (guint row = 0; row + 1 < self->y.nodes; row++)
    for (guint column = 0; column + 1 < width; column++)
      link_cell (self, row * width + column, level, next);

  for (guint first = 1; first < edges; first++)
    {
      if (!next[first])
        continue;
      for (guint edge = first, after; edge; edge = after)
        {
          FrXY point = crossing (self, edge / 2, edge % 2 ? width : 1, level);
          g_array_append_val (outlines, point);
          after = next[edge];
          next[edge] = 0;
        }
      g_array_append_vals (outlines, &(FrXY){ NAN, NAN }, 1);
    }
  return outlines;
}
