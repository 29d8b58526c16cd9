/* What uncertainty adds to the design flood, by return period and by record length. */
#include "fr-cache.h"
#include "fr-correction.h"
#include "fr-design.h"
#include "fr-frequency-plot.h"
#include "fr-parallel.h"

typedef struct
{
  FrLayer *exact, *formula, *gamma, *own_uplift, *own_gamma;
  const FrDistType *type;
} Pair;

static Pair
add_pair (FrFigure *figure, const FrDesign *design, const char *label, const char *symbol, const char *own)
{
  FrPlot *uplift = fr_figure_add_plot (figure, NULL), *gamma = fr_figure_add_plot (figure, NULL);
  const FrDistType *type = fr_estimate_get_type (design->estimate);
  FrLook line = { FR_BLUE, .weight = FR_BOLD }, point = { FR_INK, .solid = TRUE };
  Pair pair = { .type = type && fr_correction_find (type) ? type : NULL };

  figure->columns = 2;
  fr_axis_set (&uplift->x, FR_AXIS_LOG, label, symbol, _ ("years"));
  fr_axis_set (&gamma->x, FR_AXIS_LOG, label, symbol, _ ("years"));
  fr_axis_set (&uplift->y, FR_AXIS_LINEAR, _ ("Increase"), "y", "%");
  fr_axis_set (&gamma->y, FR_AXIS_LINEAR, _ ("Gain in confidence"), "γ", NULL);
  pair.exact = fr_plot_add_layer (uplift, FR_LAYER_LINE, _ ("Exact"), line);
  if (pair.type)
    pair.formula =
        fr_plot_add_layer (uplift, FR_LAYER_LINE, _ ("2017 formula"), (FrLook){ FR_ORANGE, FR_DASHED });
  pair.gamma = fr_plot_add_layer (gamma, FR_LAYER_LINE, NULL, line);
  pair.own_uplift = fr_plot_add_layer (uplift, FR_LAYER_POINTS, own, point);
  pair.own_gamma = fr_plot_add_layer (gamma, FR_LAYER_POINTS, NULL, point);
  return pair;
}

static void
add_step (const Pair *pair, double x, const FrFloods *floods, double n)
{
  fr_layer_add (pair->exact, x, 100 * fr_floods_uplift (floods));
  fr_layer_add (pair->gamma, x, fr_floods_gamma (floods));
  if (pair->type)
    fr_layer_add (pair->formula, x, 100 * fr_correction_factor (pair->type, n, 1 / floods->aep));
}

static void
mark_design (const Pair *pair, double x, const FrFloods *floods)
{
  fr_layer_add (pair->own_uplift, x, 100 * fr_floods_uplift (floods));
  fr_layer_add (pair->own_gamma, x, fr_floods_gamma (floods));
}

static gboolean
build_uplift (const FrResult *result, FrFigure *figure, FrJob *job, GError **error)
{
  enum
  {
    PER_DECADE = 6
  };
  const FrDesign *design = result->state;
  int first = (int) floor (PER_DECADE * log10 (CLAMP (design->period, 1.5, 10)));
  int last = (int) ceil (PER_DECADE * log10 (fmax (design->period, 1000)) - 1e-9);
  gsize count = (gsize) (last - first) + 1;
  g_autofree FrFloods *floods = g_new (FrFloods, count);

  for (gsize i = 0; i < count; i++)
    floods[i].aep = pow (10, -(first + (double) i) / PER_DECADE);
  if (!fr_estimate_read (design->estimate, floods, count, TRUE, job, error))
    return FALSE;

  Pair pair = add_pair (figure, design, _ ("Return period"), "T", _ ("This design"));
  for (gsize i = 0; i < count; i++)
    add_step (&pair, 1 / floods[i].aep, &floods[i], (double) design->study->n);
  mark_design (&pair, design->period, &design->floods);
  fr_figure_set_caption (
      figure, _ ("By return period: how far the UNCODE flood lies above the standard one, and what it "
                 "gains in confidence probability."));
  return TRUE;
}

static const double lengths[] = { 10, 14, 20, 30, 40, 55, 75, 100, 140, 200, 300 };
#define LENGTHS G_N_ELEMENTS (lengths)

typedef struct
{
  const FrDesign *design;
  FrJob *job;
  FrEstimate **estimates; /* NULL where one fails */
  gboolean known;
  FrFloods floods[LENGTHS];
} Ladder;

static void
climb (gsize rung, gpointer data)
{
  Ladder *ladder = data;
  FrFloods *floods = &ladder->floods[rung];
  if (!ladder->known)
    ladder->estimates[rung] = fr_design_stretch (ladder->design, lengths[rung], ladder->job, NULL);

  floods->aep = ladder->design->floods.aep;
  if (!ladder->estimates[rung]
      || !fr_estimate_read (ladder->estimates[rung], floods, 1, TRUE, ladder->job, NULL))
    floods->uncode = NAN;
}

static void
clear_estimates (gpointer estimates)
{
  for (gsize i = 0; i < LENGTHS; i++)
    fr_estimate_unref (((FrEstimate **) estimates)[i]);
}

static void
release_estimates (gpointer estimates)
{
  g_atomic_rc_box_release_full (estimates, clear_estimates);
}

static gboolean
read_ladder (Ladder *ladder, GError **error)
{
  static const FrScope *const scopes[] = { FR_STUDY_SCOPES, NULL };
  static FrCache cache = { scopes, NULL, release_estimates };
  const FrProject *project = ladder->design->study->project;

  ladder->estimates = fr_cache_lookup (&cache, project, NULL);
  ladder->known = ladder->estimates != NULL;
  if (!ladder->known)
    ladder->estimates = g_atomic_rc_box_alloc0 (LENGTHS * sizeof (gpointer));

  gboolean done =
      fr_parallel_for (LENGTHS, climb, ladder, ladder->job, error) && fr_job_check (ladder->job, error);
  if (done && !ladder->known)
    fr_cache_store (&cache, project, NULL, ladder->estimates);
  g_clear_pointer (&ladder->estimates, release_estimates);
  return done;
}

static gboolean
build_data_value (const FrResult *result, FrFigure *figure, FrJob *job, GError **error)
{
  const FrDesign *design = result->state;
  Ladder ladder = { design, job };
  FrFloods own = { design->floods.aep };
  g_autoptr (FrEstimate) estimate = fr_design_stretch (design, (double) design->study->n, job, error);
  if (!estimate || !fr_estimate_read (estimate, &own, 1, TRUE, job, error) || !read_ladder (&ladder, error))
    return FALSE;

  Pair pair = add_pair (figure, design, _ ("Record length"), "n", _ ("This record"));
  for (gsize i = 0; i < LENGTHS; i++)
    if (isfinite (ladder.floods[i].uncode))
      add_step (&pair, lengths[i], &ladder.floods[i], lengths[i]);
  mark_design (&pair, (double) design->study->n, &own);
  fr_figure_set_caption (
      figure,
      _ ("The value of data for the %s-year flood: the increase that uncertainty calls for, and the "
         "gain in confidence probability, if the gauged record's L-moments came from another number "
         "of years. It uses L-moment draws."),
      FR_DIGITS (design->period, design->priced ? 3 : 7));
  return TRUE;
}

static gboolean
add_length (const FrFrequencyPlot *paper, const FrDesign *design, double length, FrLook look, FrJob *job,
            GError **error)
{
  g_autoptr (FrEstimate) estimate = fr_design_stretch (design, length, job, error);
  g_autofree char *band = g_strdup_printf (_ ("Band from %s years"), FR_NUMBER (length));
  g_autofree char *curve = g_strdup_printf (_ ("UNCODE from %s years"), FR_NUMBER (length));
  FrLook line = { look.colour, look.dash == FR_SOLID ? FR_SOLID : FR_DASHED };

  if (estimate && look.dash == FR_SOLID)
    fr_frequency_plot_add_curve (paper, estimate->plain, _ ("Standard"),
                                 (FrLook){ FR_INK, .weight = FR_THIN });
  return estimate && fr_frequency_plot_add_band (paper, estimate, band, look, job, error)
         && fr_frequency_plot_add_predictive (paper, estimate, curve, line, job, error);
}

static gboolean
build_record_length (const FrResult *result, FrFigure *figure, FrJob *job, GError **error)
{
  const FrDesign *design = result->state;
  FrFrequencyPlot paper = fr_frequency_plot_add (figure, result, design->study, fmax (design->period, 1000));
  double own = (double) design->study->n, other = fr_design_get_other_length (design);

  if (!add_length (&paper, design, own, (FrLook){ FR_BLUE }, job, error)
      || (other != own && !add_length (&paper, design, other, (FrLook){ FR_ORANGE, FR_DOTTED }, job, error)))
    return FALSE;
  fr_figure_set_caption (
      figure,
      _ ("The %s%% band and the UNCODE flood from the %s gauged years, and as they would be if the same "
         "L-moments came from %s years. Both use L-moment draws."),
      FR_DIGITS (100 * design->estimate->confidence, 3), FR_NUMBER (own), FR_NUMBER (other));
  return TRUE;
}

const FrFigureSource fr_figure_uplift = { "uplift", N_ ("By return period"), build_uplift, .minor = TRUE };
const FrFigureSource fr_figure_data_value = { "data-value", N_ ("Value of data"), build_data_value };
const FrFigureSource fr_figure_record_length = { "record-length", N_ ("Another record length"),
                                                 build_record_length, .minor = TRUE };
