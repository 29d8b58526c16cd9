/* The chance of a flood beyond a curve is the integral, along it, of the conditional chance of a greater
 * volume against the chance of the peak.  By Green's theorem that holds even where the curve turns back in
 * peak, as it may with a base flow. */
#include "fr-contours.h"

#define FIRST_PIECES 4
#define MAX_PIECES 160
#define LEAST 1e-40
#define NEGLIGIBLE 1e-14
#define DRAW_STRIDE 4

typedef struct
{
  int node;
  double peak, volume; /* the chance of a greater peak; and of a greater volume, given that peak */
  double log_peak, log_volume;
  FrChance u, v; /* the margins' own */
} Node;

typedef struct
{
  Node from, to;
  double plain, value, doubt;
} Piece;

static Node
evaluate (const FrFlood *curve, int node, const FrFloodModel *model)
{
  FrChance u = fr_flood_model_peak_chance (model, curve[node].peak),
           v = fr_flood_model_volume_chance (model, curve[node].volume);
  double peak = MAX (u.above, LEAST), volume = fr_copula_conditional (&model->copula, u, v).above;
  volume = MAX (volume, LEAST);
  return (Node){ node, peak, volume, log (peak), log (volume), u, v };
}

/* The most by which the piece's integral can be wrong, if both chances are monotone along it. */
static double
bound (const Piece *piece)
{
  return fabs ((piece->from.peak - piece->to.peak) * (piece->from.volume - piece->to.volume));
}

/* Exact if one chance is a power of the other, as in the tails it nearly is. */
static Piece
make_piece (Node from, Node to)
{
  double fall = from.log_peak - to.log_peak, both = fall + from.log_volume - to.log_volume;
  double first = from.peak * from.volume, last = to.peak * to.volume;
  double value = fall * (fabs (both) < 1e-5 ? (first + last) / 2 : (first - last) / both);
  Piece piece = { from, to, value, value };
  piece.doubt = bound (&piece);
  return piece;
}

/* A piece too short to halve, yet in doubt, as at a margin's bound: the exact chance beyond one stair. */
static void
settle (Piece *piece, const FrCopula *copula)
{
  FrChance v = { sqrt (piece->from.v.below * piece->to.v.below),
                 sqrt (piece->from.v.above * piece->to.v.above) };
  v = v.below < v.above ? fr_chance_below (v.below) : fr_chance_above (v.above);
  piece->value =
      fr_copula_both_above (copula, piece->from.u, v) - fr_copula_both_above (copula, piece->to.u, v);
  piece->doubt = 0;
}

/* Halving cuts the rule's error to a quarter, which says what is left of it. */
static void
correct (Piece *half, double change, double share)
{
  double fall = half->from.peak - half->to.peak, most = bound (half);
  double least = MIN (fall * half->from.volume, fall * half->to.volume);
  half->value = CLAMP (half->plain + share * change / 3, least, least + most);
  half->doubt = MIN (most, MAX (fabs (change) / 4, most / 30));
}

/* The floods past a curve's ends: lower and fuller than its first, or higher and fuller than its last. */
static double
find_ends (const FrFlood *curve, const FrFloodModel *model)
{
  double sum = 0;
  for (int last = 0; last < 2; last++)
    {
      FrFlood end = curve[last ? FR_CONTOUR_NODES - 1 : 0];
      FrChance u = fr_flood_model_peak_chance (model, end.peak),
               v = fr_flood_model_volume_chance (model, end.volume);
      if (MIN (last ? u.above : u.below, v.above) < NEGLIGIBLE / 100)
        continue;
      double both = fr_copula_both_above (&model->copula, u, v);
      sum += last ? both : v.above - both;
    }
  return sum;
}

static double
integrate (const FrFlood *curve, const FrFloodModel *model, double tolerance)
{
  Piece pieces[MAX_PIECES];
  Node last = evaluate (curve, 0, model);
  double ends = find_ends (curve, model);
  int count = 0;

  for (; count < FIRST_PIECES; count++)
    {
      pieces[count] =
          make_piece (last, evaluate (curve, (count + 1) * (FR_CONTOUR_NODES - 1) / FIRST_PIECES, model));
      last = pieces[count].to;
    }

  for (;;)
    {
      Piece *worst = pieces;
      double total = ends;
      for (int i = 0; i < count; i++)
        {
          total += pieces[i].value;
          worst = pieces[i].doubt > worst->doubt ? &pieces[i] : worst;
        }
      if (count == MAX_PIECES || !(worst->doubt > tolerance * MAX (MIN (total, 1.1 - total), NEGLIGIBLE)))
        return CLAMP (total, 0, 1);

      if (worst->to.node - worst->from.node < 2)
        {
          settle (worst, &model->copula);
          continue;
        }

      Node middle = evaluate (curve, (worst->from.node + worst->to.node) / 2, model);
      Piece left = make_piece (worst->from, middle), right = make_piece (middle, worst->to);
      double change = left.plain + right.plain - worst->plain,
             share = left.doubt / (left.doubt + right.doubt + LEAST);
      correct (&left, change, share);
      correct (&right, change, 1 - share);
      *worst = left;
      pieces[count++] = right;
    }
}

double
fr_contours_chance (const FrContours *self, guint index, const FrFloodModel *model, double tolerance)
{
  double chance = 0;
  for (guint k = 0; k < self->shapes; k++)
    chance += self->frequencies[k] * integrate (fr_contours_get (self, k, index), model, tolerance);
  return MIN (chance, 1);
}

static double
height_of (const FrContours *self, FrFlood flood)
{
  return flood.peak - MIN (self->base, flood.peak / 2);
}

/* The chance of a flood in the strip between two levels' curves, about one node. */
static double
weigh (const FrContours *self, guint shape, double level, guint node, const FrFloodModel *model)
{
  guint l = fr_contours_find (self, level);
  const FrFlood *low = fr_contours_get (self, shape, l), *high = fr_contours_get (self, shape, l + 1);
  FrFlood flood = fr_contours_interpolate (self, shape, level, node);
  FrFlood before = low[node - DRAW_STRIDE / 2], after = low[node + DRAW_STRIDE / 2];
  double log_margins = fr_dist_log_density (&model->peak, flood.peak / model->peak_unit)
                       + fr_dist_log_density (&model->volume, flood.volume / model->volume_unit);
  double area = (high[node].peak - low[node].peak) * flood.volume
                * log (before.volume / height_of (self, before) * height_of (self, after) / after.volume);
  if (!isfinite (log_margins))
    return 0;

  double log_copula = fr_copula_log_density (&model->copula, fr_flood_model_peak_chance (model, flood.peak),
                                             fr_flood_model_volume_chance (model, flood.volume));
  return self->frequencies[shape] * area * exp (log_margins + log_copula);
}

gboolean
fr_contours_draw (const FrContours *self, double level, const FrFloodModel *model, FrRandom *random,
                  FrFlood *flood)
{
  guint shift = (guint) (DRAW_STRIDE * fr_random_uniform (random));
  double total = 0;

  for (guint k = 0; k < self->shapes; k++)
    for (guint node = DRAW_STRIDE / 2 + shift; node + DRAW_STRIDE / 2 < FR_CONTOUR_NODES; node += DRAW_STRIDE)
      {
        double weight = weigh (self, k, level, node, model);
        if (!(weight > 0 && isfinite (weight)))
          continue;
        total += weight;
        if (fr_random_uniform (random) * total <= weight)
          *flood = fr_contours_interpolate (self, k, level, node);
      }
  return total > 0;
}
