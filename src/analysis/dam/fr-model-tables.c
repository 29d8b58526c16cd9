/* The joint model: its parameters, its margins' floods, and the families that it was chosen from. */
#include "fr-dam.h"
#include "fr-order.h"

#define RARE_PERIOD 1000

static void
add_margin_floods (const FrDamStudy *self, gboolean volume, FrResult *result)
{
  const FrFloodModel *model = fr_dam_get_model (self);
  const FrValue *periods = fr_project_get (result->project, "dam.T");
  const FrUnit *unit = volume ? self->site->storage : self->site->flow;
  double factor = (volume ? model->volume_unit : model->peak_unit) / unit->in_si;
  const FrColumn columns[] = { FR_PERIOD_COLUMN,
                               { volume ? "volume" : "flow", volume ? N_ ("Volume") : N_ ("Peak"),
                                 FR_QUANTITY_ESTIMATE, unit->symbol },
                               { "lower", N_ ("Lower limit"), FR_QUANTITY_ESTIMATE, unit->symbol },
                               { "upper", N_ ("Upper limit"), FR_QUANTITY_ESTIMATE, unit->symbol },
                               { NULL } };
  FrTable *table = fr_result_add_table (
      result, volume ? "volumes" : "peaks",
      volume ? _ ("Flood volumes by return period") : _ ("Flood peaks by return period"), columns);

  table->role = volume ? FR_TABLE_MAIN : FR_TABLE_DETAIL;
  for (guint i = 0; i < periods->rows; i++)
    {
      double period = fr_value_number (periods, i, 0), aep = 1 / (period * model->rate);
      double best = aep < 1 ? fmax (fr_dist_quantile (volume ? &model->volume : &model->peak, aep), 0) : 0;
      FrBand band =
          aep < 1 ? fr_flood_draws_band (self->fit->draws, volume, aep, self->confidence) : (FrBand){ 0, 0 };
      FR_ADD_ROW (table, { period }, { factor * best }, { factor * band.lower }, { factor * band.upper });
    }
}

/* `estimate` points into the best model; the same field is read from every draw. */
static void
add_parameter (const FrDamStudy *self, FrTable *table, const FrCell *names, const double *estimate)
{
  const FrFloodDraws *draws = self->fit->draws;
  ptrdiff_t offset = (const char *) estimate - (const char *) &draws->best;
  g_autofree double *values = g_new (double, draws->count);
  double limits[] = { NAN, NAN };

  for (guint i = 0; i < draws->count; i++)
    values[i] = G_STRUCT_MEMBER (const double, &draws->models[i], offset);
  if (draws->count)
    fr_quantiles (values, NULL, draws->count,
                  (const double[]){ (1 - self->confidence) / 2, (1 + self->confidence) / 2 }, 2, limits);
  FR_ADD_ROW (table, names[0], names[1], names[2], { *estimate }, { limits[0] }, { limits[1] });
}

static void
add_margin_parameters (const FrDamStudy *self, gboolean volume, FrTable *table)
{
  const FrDist *dist = volume ? &fr_dam_get_model (self)->volume : &fr_dam_get_model (self)->peak;
  const char *typed = volume ? "m³" : "m³/s",
             *fitted = (volume ? self->site->storage : self->site->flow)->symbol;
  g_autofree char *label = fr_column_format_heading (
      &(FrColumn){ .label = volume ? _ ("Volume") : _ ("Peak"),
                   .unit = (volume ? self->fit->volume : self->fit->peak).typed ? typed : fitted });

  for (int i = 0; i < FR_PARAMETERS; i++)
    if (dist->type->parameter_labels[i])
      add_parameter (self, table,
                     (const FrCell[]){ FR_NAMED (volume ? "volume" : "peak", label), FR_FAMILY (dist->type),
                                       FR_NAMED (fr_parameter_ids[i], _ (dist->type->parameter_labels[i])) },
                     &dist->parameters[i]);
}

static void
add_parameters (const FrDamStudy *self, FrResult *result)
{
  static const FrColumn columns[] = { { "part", N_ ("Part"), FR_QUANTITY_TEXT },
                                      { "family", N_ ("Family"), FR_QUANTITY_TEXT },
                                      { "parameter", N_ ("Parameter"), FR_QUANTITY_TEXT },
                                      { "estimate", N_ ("Estimate"), FR_QUANTITY_NUMBER },
                                      { "lower", N_ ("Lower limit"), FR_QUANTITY_NUMBER },
                                      { "upper", N_ ("Upper limit"), FR_QUANTITY_NUMBER },
                                      { NULL } };
  const FrCopula *copula = &fr_dam_get_model (self)->copula;
  const FrModel *posterior = self->fit->posterior;
  g_autofree char *title =
      g_strdup_printf (_ ("Parameters, with their %s%% intervals (a negative k is a heavy tail)"),
                       FR_DIGITS (100 * self->confidence, 3));
  FrTable *table = fr_result_add_table (result, "parameters", title, columns);

  add_margin_parameters (self, FALSE, table);
  if (posterior && posterior->exponents)
    {
      FrSummary summary = fr_model_summarise (posterior, FR_PARAMETERS, self->confidence);
      FR_ADD_ROW (table, FR_NAMED ("peak", _ ("Peak")), FR_FAMILY (posterior->recipe.type),
                  FR_NAMED ("exponent", _ ("Exponent of the area")), { posterior->fit.exponent },
                  { summary.lower }, { summary.upper });
    }
  add_margin_parameters (self, TRUE, table);
  for (guint i = 0; i < fr_copula_type_count_parameters (copula->type); i++)
    add_parameter (self, table,
                   (const FrCell[]){ FR_NAMED ("copula", _ ("Copula")),
                                     FR_NAMED (copula->type->id, _ (copula->type->label)),
                                     FR_NAMED (i ? "second" : "first", copula->type->parameters[i].symbol) },
                   &copula->parameters[i]);
}

static void
add_ranking (const FrDamStudy *self, gboolean volume, FrResult *result)
{
  const FrFloodModel *model = fr_dam_get_model (self);
  const FrMargin *margin = volume ? &self->fit->volume : &self->fit->peak;
  const FrColumn columns[] = { { "dist", N_ ("Distribution"), FR_QUANTITY_TEXT },
                               { "log_likelihood", NULL, FR_QUANTITY_LEVEL },
                               { "aic", N_ ("AIC"), FR_QUANTITY_LEVEL },
                               { "bic", N_ ("BIC"), FR_QUANTITY_LEVEL },
                               { "flood_1000", N_ ("1,000-year value"), FR_QUANTITY_ESTIMATE,
                                 (volume ? self->site->storage : self->site->flow)->symbol },
                               { "regular", N_ ("Regular maximum"), FR_QUANTITY_FLAG },
                               { "chosen", N_ ("Used"), FR_QUANTITY_FLAG },
                               { "ad_p", N_ ("Anderson–Darling p"), FR_QUANTITY_PROBABILITY },
                               { NULL } };
  FrTable *table = fr_result_add_table (result, volume ? "volume_margins" : "peak_margins",
                                        volume ? _ ("Distributions of the flood volume, by BIC")
                                               : _ ("Distributions of the flood peak, by BIC"),
                                        columns);
  for (guint i = 0; i < margin->ranking->len; i++)
    {
      const FrMarginCandidate *candidate = &g_array_index (margin->ranking, FrMarginCandidate, i);
      gboolean chosen = candidate->dist.type == (volume ? model->volume : model->peak).type;
      FrDist dist = candidate->dist;
      dist.rate = model->rate;
      FR_ADD_ROW (table, FR_FAMILY (dist.type), { candidate->log_likelihood }, { candidate->criteria.aic },
                  { candidate->criteria.bic }, { fr_dist_quantile (&dist, 1.0 / RARE_PERIOD) },
                  { candidate->regular }, { chosen }, { chosen ? margin->p : (double) NAN });
    }
}

static void
add_dependence (const FrDependence *dependence, FrResult *result)
{
  static const FrColumn columns[] = { { "measure", N_ ("Measure"), FR_QUANTITY_TEXT },
                                      { "value", N_ ("Value"), FR_QUANTITY_RATIO },
                                      { "p", N_ ("p-value of independence"), FR_QUANTITY_PROBABILITY },
                                      { NULL } };
  FrTable *table =
      fr_result_add_table (result, "dependence", _ ("Dependence between flood peak and volume"), columns);
  FR_ADD_ROW (table, FR_NAMED ("kendall", _ ("Kendall’s τ")), { dependence->kendall.statistic },
              { dependence->kendall.p });
  FR_ADD_ROW (table, FR_NAMED ("spearman", _ ("Spearman’s ρ")), { dependence->spearman.statistic },
              { dependence->spearman.p });
  FR_ADD_ROW (table, FR_NAMED ("pearson", _ ("Pearson’s r")), { dependence->pearson.statistic },
              { dependence->pearson.p });
  FR_ADD_ROW (table, FR_NAMED ("upper_tail", _ ("Upper tail dependence (CFG)")), { dependence->upper_tail },
              { NAN });
}

static void
add_copulas (const FrDamStudy *self, FrResult *result)
{
  static const FrColumn columns[] = { { "copula", N_ ("Copula"), FR_QUANTITY_TEXT },
                                      { "first", N_ ("θ or ρ"), FR_QUANTITY_RATIO },
                                      { "second", N_ ("δ or ν"), FR_QUANTITY_RATIO },
                                      { "tau", NULL, FR_QUANTITY_RATIO },
                                      { "upper_tail", N_ ("Upper tail"), FR_QUANTITY_RATIO },
                                      { "log_likelihood", NULL, FR_QUANTITY_LEVEL },
                                      { "aic", N_ ("AIC"), FR_QUANTITY_LEVEL },
                                      { "bic", N_ ("BIC"), FR_QUANTITY_LEVEL },
                                      { "cvm", NULL, FR_QUANTITY_NUMBER },
                                      { "cvm_p", N_ ("CvM p"), FR_QUANTITY_PROBABILITY },
                                      { "ks", NULL, FR_QUANTITY_NUMBER },
                                      { "ks_p", N_ ("KS p"), FR_QUANTITY_PROBABILITY },
                                      { "on_bound", NULL, FR_QUANTITY_FLAG },
                                      { "chosen", N_ ("Used"), FR_QUANTITY_FLAG },
                                      { NULL } };
  FrTable *table = fr_result_add_table (
      result, "copulas",
      _ ("Copulas by BIC, with the p-values of the Cramér–von Mises and Kolmogorov–Smirnov tests"), columns);

  for (guint i = 0; i < self->fit->copulas->len; i++)
    {
      const FrCopulaCandidate *candidate = &g_array_index (self->fit->copulas, FrCopulaCandidate, i);
      const FrCopula *copula = &candidate->fit.copula;
      const FrCopulaType *type = copula->type;
      FR_ADD_ROW (table, FR_NAMED (type->id, _ (type->label)), { copula->parameters[0] },
                  { type->parameters[1].symbol ? copula->parameters[1] : (double) NAN },
                  { type->tau (copula) }, { type->tails (copula).upper }, { candidate->fit.log_likelihood },
                  { candidate->criteria.aic }, { candidate->criteria.bic }, { candidate->test.cvm },
                  { candidate->test.cvm_p }, { candidate->test.ks }, { candidate->test.ks_p },
                  { candidate->fit.on_bound },
                  { !self->fit->copula_typed && type == fr_dam_get_model (self)->copula.type });
    }
}

void
fr_dam_report_model (const FrDamStudy *self, FrResult *result)
{
  const FrFloodModel *model = fr_dam_get_model (self);
  const FrJointFit *fit = self->fit;

  fr_result_add_number (result, "n", N_ ("Floods behind the model"), FR_QUANTITY_INTEGER,
                        fit->years ? fit->years : (double) NAN);
  fr_result_add_text (result, "peak_dist", N_ ("Distribution of peaks"), model->peak.type->id,
                      _ (model->peak.type->symbol));
  fr_result_add_text (result, "volume_dist", N_ ("Distribution of volumes"), model->volume.type->id,
                      _ (model->volume.type->symbol));
  fr_result_add_text (result, "copula", N_ ("Copula"), model->copula.type->id, _ (model->copula.type->label));
  fr_result_add_text (result, "method", NULL, self->levels->inner ? "direct" : "quick", NULL);
  fr_result_add_number (result, "outer", NULL, FR_QUANTITY_INTEGER, fit->draws->count);
  fr_result_add_number (result, "confidence", NULL, FR_QUANTITY_GIVEN, self->confidence);

  add_parameters (self, result);
  add_margin_floods (self, TRUE, result);
  add_margin_floods (self, FALSE, result);
  if (!fit->peak.typed)
    add_ranking (self, FALSE, result);
  if (!fit->volume.typed)
    add_ranking (self, TRUE, result);
  if (fit->copulas->len)
    {
      add_dependence (&fit->dependence, result);
      add_copulas (self, result);
    }
}
