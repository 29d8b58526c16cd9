#include "fr-flood-shape.h"

#include "fr-ward.h"

#include <gsl/gsl_statistics.h>
#include <math.h>

#define STEPS_IN_WIDTH 64 /* the width being the area over the peak */
#define MAX_STEPS 4000
#define GRID_IN_RISE 32
#define LONGEST 40 /* times to peak */

static double
flow_at (const FrFloodShape *self, guint segment, double time)
{
  const double *t = self->times + segment, *q = self->flows + segment;
  return q[0] + (q[1] - q[0]) * (time - t[0]) / (t[1] - t[0]);
}

static void
cut_into_steps (FrFloodShape *self)
{
  double length = self->times[self->points - 1];
  self->step = MAX (1 / ceil (STEPS_IN_WIDTH / self->area), length / MAX_STEPS);
  self->steps = (guint) ceil (length / self->step);
  self->means = g_new0 (double, self->steps);
  self->ahead = g_new (double, self->steps);

  for (guint segment = 0; segment + 1 < self->points; segment++)
    for (guint i = (guint) (self->times[segment] / self->step); i < self->steps; i++)
      {
        double from = MAX (self->times[segment], i * self->step),
               to = MIN (self->times[segment + 1], (i + 1) * self->step);
        if (from >= self->times[segment + 1])
          break;
        self->means[i] += flow_at (self, segment, (from + to) / 2) * (to - from) / self->step;
      }
  for (guint i = self->steps; i-- > 0;)
    self->ahead[i] = MAX (self->means[i], i + 1 < self->steps ? self->ahead[i + 1] : 0);
}

FrFloodShape *
fr_flood_shape_new (const double *times, const double *flows, guint n)
{
  gsize peak = gsl_stats_max_index (flows, 1, n);
  g_return_val_if_fail (peak > 0, NULL);

  FrFloodShape *self = g_new (FrFloodShape, 1);
  *self = (FrFloodShape){ n, g_new (double, n), g_new (double, n), .frequency = 1 };
  for (guint i = 0; i < n; i++)
    {
      self->times[i] = (times[i] - times[0]) / (times[peak] - times[0]);
      self->flows[i] = flows[i] / flows[peak];
      if (i > 0)
        self->area += (self->times[i] - self->times[i - 1]) * (self->flows[i] + self->flows[i - 1]) / 2;
    }
  cut_into_steps (self);
  return self;
}

void
fr_flood_shape_free (FrFloodShape *self)
{
  if (!self)
    return;
  g_free (self->times);
  g_free (self->flows);
  g_free (self->means);
  g_free (self->ahead);
  g_free (self);
}

FrShapeSet *
fr_shape_set_new (const GPtrArray *shapes)
{
  double longest = 0;
  for (guint k = 0; k < shapes->len; k++)
    {
      const FrFloodShape *shape = shapes->pdata[k];
      longest = MAX (longest, shape->times[shape->points - 1]);
    }

  guint points = (guint) ceil (MIN (longest, LONGEST) * GRID_IN_RISE) + 1;
  FrShapeSet *self = g_new (FrShapeSet, 1);
  *self = (FrShapeSet){ shapes->len, points, g_new (double, points),
                        g_new0 (double, (gsize) shapes->len *points) };
  for (guint i = 0; i < points; i++)
    self->times[i] = i / (double) GRID_IN_RISE;
  for (guint k = 0; k < shapes->len; k++)
    {
      const FrFloodShape *shape = shapes->pdata[k];
      for (guint i = 0, segment = 0; i < points && self->times[i] <= shape->times[shape->points - 1]; i++)
        {
          while (shape->times[segment + 1] < self->times[i])
            segment++;
          self->flows[(gsize) k * points + i] = flow_at (shape, segment, self->times[i]);
        }
    }
  return self;
}

void
fr_shape_set_free (FrShapeSet *self)
{
  if (!self)
    return;
  g_free (self->times);
  g_free (self->flows);
  g_free (self);
}

static FrFloodShape *
average (const FrShapeSet *self, const guint *members, guint group)
{
  g_autofree double *sum = g_new0 (double, self->points);
  guint count = 0, points = self->points;
  for (guint k = 0; k < self->count; k++)
    if (members[k] == group)
      {
        count++;
        for (guint i = 0; i < self->points; i++)
          sum[i] += self->flows[(gsize) k * self->points + i];
      }
  while (sum[points - 1] == 0 && sum[points - 2] == 0)
    points--;

  FrFloodShape *shape = fr_flood_shape_new (self->times, sum, points);
  shape->frequency = count / (double) self->count;
  return shape;
}

GPtrArray *
fr_shape_set_cluster (const FrShapeSet *self, guint groups, guint *members)
{
  g_autofree guint *own = members ? NULL : g_new (guint, self->count);
  GPtrArray *means = g_ptr_array_new_with_free_func ((GDestroyNotify) fr_flood_shape_free);

  fr_ward (self->flows, self->count, self->points, groups, members ? members : own);
  for (guint group = 0; group < groups; group++)
    g_ptr_array_add (means, average (self, members ? members : own, group));
  return means;
}
