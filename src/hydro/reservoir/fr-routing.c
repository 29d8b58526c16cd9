/* Each step adds the mean inflow less the outflow to N = S/Δt + O/2, and reads the new stage from N.  That
 * rises strictly with the level, even where the outflow does not. */
#include "fr-routing.h"

#include <math.h>

typedef struct
{
  const FrReservoir *reservoir;
  double step;
  /* Where the rating is so steep that the outflow would overshoot, N rises as the outflow does instead.  That
   * weights the end of the step more, conserves mass too, and cannot oscillate. */
  gboolean damped;
  guint row;
  double width;  /* the rise of N from this row to the next */
  double gain;   /* of outflow for each unit of N */
  double offset; /* N above the row's; negative when the reservoir is empty and passes less than the table
                    says */
} Pool;

static inline void
enter_row (Pool *pool, guint row)
{
  const FrStage *stages = pool->reservoir->stages + row;
  double rise = stages[1].outflow - stages[0].outflow;
  pool->row = row;
  pool->width = (stages[1].storage - stages[0].storage) / pool->step + rise / 2;
  if (pool->damped && pool->width < rise)
    pool->width = rise;
  pool->gain = rise / pool->width;
}

static inline double
get_weight (const Pool *pool)
{
  return pool->damped ? 1 : 0.5;
}

static inline double
get_outflow (const Pool *pool)
{
  double at_row = pool->reservoir->stages[pool->row].outflow;
  return at_row + pool->offset * (pool->offset < 0 ? 1 / get_weight (pool) : pool->gain);
}

static FrStage
get_stage (const Pool *pool)
{
  FrStage stage = fr_reservoir_between (pool->reservoir, pool->row, MAX (pool->offset, 0) / pool->width);
  stage.outflow = get_outflow (pool);
  return stage;
}

static Pool
make_pool (const FrReservoir *reservoir, double step, gboolean damped, double first_inflow)
{
  const FrStage *stages = reservoir->stages + reservoir->start_row;
  Pool pool = { reservoir, step, damped };
  enter_row (&pool, reservoir->start_row);
  pool.offset = pool.width * (reservoir->start.level - stages[0].level) / (stages[1].level - stages[0].level);
  if (reservoir->start.level == reservoir->stages[0].level && first_inflow < stages[0].outflow)
    pool.offset = (first_inflow - stages[0].outflow) * get_weight (&pool);
  return pool;
}

/* Returns the mean outflow that the step lacked the water for. */
static inline double
advance (Pool *pool, double mean_inflow)
{
  pool->offset += mean_inflow - get_outflow (pool);
  while (pool->offset > pool->width && pool->row + 2 < pool->reservoir->rows)
    {
      pool->offset -= pool->width;
      enter_row (pool, pool->row + 1);
    }
  while (pool->offset < 0 && pool->row > 0)
    {
      enter_row (pool, pool->row - 1);
      pool->offset += pool->width;
    }

  double lack = -pool->reservoir->stages[0].outflow * get_weight (pool) - pool->offset;
  if (lack <= 0)
    return 0;
  pool->offset += lack;
  return lack;
}

static void
change_step (Pool *pool, double step)
{
  double share = pool->offset / pool->width;
  pool->step = step;
  enter_row (pool, pool->row);
  if (share > 0)
    pool->offset = share * pool->width;
}

void
fr_route (const FrReservoir *reservoir, const double *times, const double *inflows, gsize n, FrStage *stages)
{
  g_return_if_fail (n >= 2);

  Pool pool = make_pool (reservoir, times[1] - times[0], FALSE, inflows[0]);
  stages[0] = get_stage (&pool);
  for (gsize i = 1; i < n; i++)
    {
      double step = times[i] - times[i - 1], before = i > 1 ? pool.step : 0;
      if (step != pool.step)
        change_step (&pool, step);

      /* If the step drains the reservoir, the outflow at its start was too high.  Less of it leaves more in
       * store then, and the balance of both steps holds. */
      double excess = 2 * advance (&pool, (inflows[i - 1] + inflows[i]) / 2) * step / (step + before);
      stages[i - 1].outflow = MAX (stages[i - 1].outflow - excess, 0);
      stages[i - 1].storage += excess * before / 2;
      stages[i] = get_stage (&pool);
    }
}

double
fr_route_mass_error (const double *times, const double *inflows, gsize n, const FrStage *stages)
{
  double in = 0, out = 0;
  for (gsize i = 1; i < n; i++)
    {
      in += (times[i] - times[i - 1]) * (inflows[i - 1] + inflows[i]) / 2;
      out += (times[i] - times[i - 1]) * (stages[i - 1].outflow + stages[i].outflow) / 2;
    }
  return MAX (in, out) > 0 ? (in - out - (stages[n - 1].storage - stages[0].storage)) / MAX (in, out) : 0;
}

double
fr_route_flood (const FrReservoir *reservoir, const FrFloodShape *shape, double base, FrFlood flood)
{
  if (!(flood.peak > 0 && flood.volume > 0))
    return reservoir->start.level;

  base = MIN (base, flood.peak / 2);
  double height = flood.peak - base;
  Pool pool = make_pool (reservoir, shape->step * flood.volume / (height * shape->area), TRUE, base),
       top = pool;
  double top_outflow = get_outflow (&top);

  /* Once no inflow to come can outrun the outflow at the highest level so far, that level stands. */
  for (guint i = 0; i < shape->steps && base + height * shape->ahead[i] > top_outflow; i++)
    {
      advance (&pool, base + height * shape->means[i]);
      if (pool.row > top.row || (pool.row == top.row && pool.offset > top.offset))
        {
          top = pool;
          top_outflow = get_outflow (&top);
        }
    }
  return MAX (get_stage (&top).level, reservoir->start.level);
}
