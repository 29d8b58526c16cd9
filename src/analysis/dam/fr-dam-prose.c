#include "fr-dam.h"
#include "fr-posterior.h"
#include "fr-prior.h"
#include "fr-references.h"
#include "fr-text.h"

/* "1 in 280"; valid to the end of the enclosing block.  NaN is a chance below `resolution`. */
static char *
format_odds (char buffer[FR_AMOUNT_SIZE], double chance, double resolution)
{
  double least = MAX (FR_DAM_LAST_AEP, resolution);
  if (isnan (chance) || chance < least)
    g_snprintf (buffer, FR_AMOUNT_SIZE, _ ("less than 1 in %s"), FR_DIGITS (1 / least, 2));
  else if (chance > 0.995)
    g_snprintf (buffer, FR_AMOUNT_SIZE, _ ("more than %s%%"), FR_NUMBER (99));
  else if (chance > 0.1)
    g_snprintf (buffer, FR_AMOUNT_SIZE, _ ("%s%%"), FR_FIXED (100 * chance, 0));
  else
    g_snprintf (buffer, FR_AMOUNT_SIZE, _ ("1 in %s"), FR_DIGITS (1 / chance, 2));
  return buffer;
}

#define ODDS(chance, resolution) format_odds ((char[FR_AMOUNT_SIZE]){ 0 }, chance, resolution)

static char *
describe_level (const FrDamStudy *self, FrLevelEstimate level)
{
  const FrSite *site = self->site;
  double top = fr_reservoir_top (site->reservoir);
  if (isnan (level.best))
    return g_strdup_printf (_ ("Too few floods were routed to give the %s-year reservoir level."),
                            FR_NUMBER (self->period));
  if (isinf (level.best))
    return g_strdup_printf (_ ("The %s-year reservoir level is above the top of the table, %s."),
                            FR_NUMBER (self->period), FR_LEVEL (site, top));
  if (!isfinite (level.lower))
    return g_strdup_printf (_ ("The %s-year reservoir level is %s."), FR_NUMBER (self->period),
                            FR_LEVEL (site, level.best));
  return g_strdup_printf (
      isinf (level.upper) ? _ (
          "The %s-year reservoir level is %s, with a %s%% band from %s to above the top of the table, %s.")
                          : _ ("The %s-year reservoir level is %s, with %s%% limits of %s and %s."),
      FR_NUMBER (self->period), FR_LEVEL (site, level.best), FR_DIGITS (100 * self->confidence, 3),
      FR_LEVEL (site, level.lower), FR_LEVEL (site, MIN (level.upper, top)));
}

static void
write_chance (const FrDamStudy *self, const FrTable *named, GString *text)
{
  double upper = fr_table_get_number (named, 0, "upper");
  double resolution = fr_level_frequency_get_draw (self->levels, 0).resolution;
  fr_text_append (text,
                  _ ("The yearly chance of overtopping ({table:named_levels}) is averaged over the "
                     "uncertainty of the flood model; the best fit alone gives %s."),
                  ODDS (fr_table_get_number (named, 0, "best_fit"), self->levels->best.resolution));
  if (isnan (upper) || upper < FR_DAM_LAST_AEP)
    fr_text_append (text, _ ("Even the upper limit of the yearly chance is %s."), ODDS (upper, resolution));
  else
    fr_text_append (text, _ ("The %s%% band of the yearly chance runs from %s to %s."),
                    FR_DIGITS (100 * self->confidence, 3),
                    ODDS (fr_table_get_number (named, 0, "lower"), resolution), ODDS (upper, resolution));
}

static void
write_levels (const FrDamStudy *self, FrResult *result)
{
  const FrSite *site = self->site;
  const FrTable *named = fr_result_find_table (result, "named_levels");
  FrLevelEstimate level = fr_level_frequency_level (self->levels, 1 / self->period, self->confidence);
  double chance = isnan (site->crest) ? site->crest : fr_table_get_number (named, 0, "probability");
  double resolution = self->levels->predictive.resolution;
  g_autofree char *sentence = describe_level (self, level);
  g_autoptr (GString) text = g_string_new (NULL);

  fr_text_append (text,
                  _ ("Every flood is taken to find the reservoir at %s. The highest level of each year is "
                     "drawn against its chance "
                     "({figure:levels}), and listed by return period ({table:levels})."),
                  FR_LEVEL (site, site->reservoir->start.level));
  if (isnan (chance))
    fr_result_set_finding (result, "%s", sentence);
  else if (isnan (fr_table_get_number (named, 0, "life_probability")))
    {
      fr_result_set_finding (
          result, _ ("The chance that the reservoir overtops the crest, at %s, is %s in any year."),
          FR_LEVEL (site, site->crest), ODDS (chance, resolution));
      fr_text_append (text, "%s", sentence);
    }
  else
    {
      fr_result_set_finding (
          result,
          ngettext ("The chance that the reservoir overtops the crest, at %s, is %s in "
                    "any year, and %s in a design life of %u year.",
                    "The chance that the reservoir overtops the crest, at %s, is %s in "
                    "any year, and %s in a design life of %u years.",
                    (guint) self->life),
          FR_LEVEL (site, site->crest), ODDS (chance, resolution),
          ODDS (fr_table_get_number (named, 0, "life_probability"), fmin (self->life * resolution, 0.5)),
          (guint) self->life);
      fr_text_append (text, "%s", sentence);
    }
  if (!isnan (chance) && self->fit->draws->count)
    write_chance (self, named, text);
  else if (named->rows)
    fr_text_append (text, _ ("The chance of passing each named level is listed too ({table:named_levels})."));
  if (chance < FR_DAM_LAST_AEP && resolution < FR_DAM_LAST_AEP)
    fr_text_append (text, _ ("Chances below one in a million lie far beyond what any record can support: the "
                             "tables give them only for comparison."));

  double gauged = self->gauged ? fr_level_curve_level (&self->gauged->best, 1 / self->period) : (double) NAN;
  if (isfinite (gauged))
    fr_text_append (text,
                    _ ("Without the evidence from outside the gauged record, the %s-year level would be %s "
                       "({figure:level-evidence}). Levels from that record alone are listed too "
                       "({table:gauged_levels})."),
                    FR_NUMBER (self->period), FR_LEVEL (site, gauged));
  if (self->fit->draws->count)
    fr_text_append (text,
                    _ ("The limits allow for the shortness of the record. They do not allow for a wrong "
                       "choice of distribution or copula, "
                       "for errors in the flows or the reservoir table, or for a higher starting level."));
  fr_result_add_paragraph (result, "%s", text->str);
  if (self->fit->draws->count == 0)
    return;

  g_string_assign (text, _ ("The likeliest ranges of each return period's level show how far the return "
                            "periods overlap ({figure:level-boxes})."));
  if (fr_result_find_figure (result, fr_figure_level_floods.name))
    fr_text_append (text,
                    _ ("The %s-year level can come from floods of very different peak and volume "
                       "({figure:level-floods})."),
                    FR_NUMBER (self->period));
  fr_result_add_paragraph (result, "%s", text->str);
}

static void
write_floods (const FrDamStudy *self, GString *text)
{
  const FrObserved *observed = self->observed;
  guint highest = 0, adjusted = 0;
  for (guint i = 0; i < observed->used->len; i++)
    {
      highest = self->observed_levels[i] > self->observed_levels[highest] ? i : highest;
      adjusted += fr_observed_get_used (observed, i)->adjusted;
    }

  const FrObservedFlood *worst = fr_observed_get_used (observed, highest);
  fr_text_append (text,
                  ngettext ("The record gives the peak and volume of %u annual flood.",
                            "The record gives the peaks and volumes of %u annual floods.",
                            observed->used->len),
                  observed->used->len);
  if (adjusted)
    fr_text_append (text,
                    ngettext ("The ends of %u of them were set by hand.",
                              "The ends of %u of them were set by hand.", adjusted),
                    adjusted);
  if (!isnan (fr_site_known_level (self->site, self->observed_levels[highest])))
    fr_text_append (
        text,
        _ ("The most severe for this reservoir is that of %d, whose volume of %s would raise it to %s."),
        worst->year, FR_VOLUME (self->site, worst->flood.volume),
        FR_LEVEL (self->site, self->observed_levels[highest]));
  if (self->observed_shapes)
    fr_text_append (text,
                    self->shapes->len > 1
                        ? _ ("The floods' hydrographs are sorted into groups by shape ({figure:shapes}), "
                             "each with its share of the floods ({table:shapes}).")
                        : _ ("The floods' hydrographs give one mean shape ({figure:shapes})."));
}

static const char *
name_origin (gboolean typed, gboolean named)
{
  return typed ? _ ("with given parameters") : named ? _ ("as specified") : _ ("chosen by BIC");
}

static void
write_margins (const FrDamStudy *self, FrResult *result)
{
  const char *peak = _ (fr_dam_get_model (self)->peak.type->symbol),
             *volume = _ (fr_dam_get_model (self)->volume.type->symbol);
  const char *peak_origin = name_origin (self->fit->peak.typed, self->fit->peak.named);
  const char *volume_origin = name_origin (self->fit->volume.typed, self->fit->volume.named);
  g_autoptr (GString) text = g_string_new (NULL);

  if (g_str_equal (peak_origin, volume_origin))
    fr_text_append (
        text, _ ("The peaks follow the %s distribution and the volumes the %s, both %s ({figure:margins})."),
        peak, volume, peak_origin);
  else
    fr_text_append (
        text, _ ("The peaks follow the %s distribution, %s, and the volumes the %s, %s ({figure:margins})."),
        peak, peak_origin, volume, volume_origin);
  fr_text_append (
      text,
      _ ("Their parameters ({table:parameters}) give the volume of each return period ({table:volumes})."));
  if (!self->fit->peak.named)
    fr_text_append (text, _ ("The family of the peaks may differ from that of the design flood, since it is "
                             "chosen by likelihood among all families, and not on the L-moment diagram."));
  fr_dam_compare_families (result, FALSE, text);
  fr_dam_compare_families (result, TRUE, text);
  fr_result_add_paragraph (result, "%s", text->str);
}

static void
write_model (const FrDamStudy *self, FrResult *result)
{
  const FrJointFit *fit = self->fit;
  g_autoptr (GString) text = g_string_new (NULL);

  if (self->observed->used->len)
    write_floods (self, text);
  if (!self->observed_shapes)
    fr_text_append (text, _ ("Every flood is given one hydrograph shape ({figure:shapes})."));
  fr_result_add_paragraph (result, "%s", text->str);
  write_margins (self, result);

  g_string_truncate (text, 0);
  if (fit->copulas->len)
    fr_text_append (text,
                    _ ("Kendall’s τ between peak and volume is %s ({table:dependence}), and ten copulas were "
                       "compared ({table:copulas})."),
                    FR_FIXED (fit->dependence.kendall.statistic, 2));
  fr_text_append (text, _ ("Peak and volume are joined by the %s copula, %s ({figure:copula})."),
                  _ (fr_dam_get_model (self)->copula.type->label),
                  name_origin (fit->copula_typed, fit->copula_named));
  fr_result_add_paragraph (result, "%s", text->str);
  fr_result_add_paragraph (result, _ ("A flood of a given peak and volume has no single return period "
                                      "({table:return_periods}). The one that matters "
                                      "to the dam is that of the level which it causes, and many different "
                                      "floods cause the same level ({figure:return-periods})."));
}

static void
explain_shapes (const FrDamStudy *self, FrResult *result)
{
  g_autoptr (GString) text = g_string_new (NULL);
  if (!self->observed_shapes)
    fr_text_append (text, _ ("Every simulated flood has the hydrograph shape that was given."));
  else if (self->shapes->len == 1)
    fr_text_append (text, _ ("Observed hydrographs are divided by their peak above base flow and by their "
                             "time to peak, and every simulated flood has their mean shape."));
  else
    fr_text_append (
        text,
        _ ("Observed hydrographs are divided by their peak above base flow and by their time to peak, and "
           "sorted into %u groups by Ward’s method. "
           "A simulated flood has the mean shape of one group, as often as that group was observed."),
        self->shapes->len);
  fr_text_append (text, _ ("The shape is stretched to the flood's peak and volume, on a base flow of %s."),
                  FR_FLOW (result, self->dam.base / self->site->flow->in_si));
  fr_result_add_method (result, "%s", text->str);
}

static void
explain_fit (const FrDamStudy *self, FrResult *result)
{
  const FrJointFit *fit = self->fit;
  guint refits = (guint) fr_project_get_number (result->project, "dam.refits");
  g_autoptr (GString) text = g_string_new (
      _ ("The annual flood's peak and volume are modelled jointly, by a distribution for each and a copula "
         "between them (Michailidi and Bacchi, 2017)."));
  if (!fit->peak.typed || !fit->volume.typed)
    fr_text_append (text, _ ("Distributions are fitted by maximum likelihood, and ranked by the Bayesian "
                             "information criterion (BIC)."));
  if (fit->copulas->len)
    {
      fr_text_append (text, _ ("Ten copulas are fitted to the ranks by maximum pseudo-likelihood. The upper "
                               "tail dependence of the observed "
                               "floods is estimated as by Frahm et al. (2005), which is only a rough guide "
                               "in so short a record."));
      fr_result_cite (result, "Frahm, G., Junker, M. and Schmidt, R. (2005). Estimating the tail-dependence "
                              "coefficient: properties and pitfalls. "
                              "Insurance: Mathematics and Economics 37, 80–100.");
    }
  if (fit->copulas->len && refits)
    fr_text_append (
        text,
        ngettext ("Each copula's distance from the empirical one is tested against %u simulated record.",
                  "Each copula's distance from the empirical one is tested against %u simulated records.",
                  refits),
        refits);
  fr_result_add_method (result, "%s", text->str);
  fr_result_cite (result, FR_CITE_MICHAILIDI);
}

static void
explain_draws (const FrDamStudy *self, FrResult *result)
{
  const FrJointFit *fit = self->fit;
  g_autoptr (GString) text = g_string_new (NULL);

  fr_text_append (text,
                  _ ("The uncertainty is carried by %s outer draws. In each, the model is refitted to a "
                     "simulated record of %u floods."),
                  FR_NUMBER (fit->draws->count), fit->years);
  if (fit->posterior)
    {
      g_autofree char *prior = fr_prior_describe (fit->posterior);
      g_autofree char *posterior = fr_posterior_describe (fit->posterior);
      fr_text_append (text, _ ("The peaks' parameters come instead from their Bayesian posterior, which "
                               "takes in any history and other gauges. Each "
                               "posterior draw is paired with the simulated record whose mean peak has the "
                               "same rank. Michailidi and Bacchi (2017) draw them "
                               "independently, which makes the bands too narrow."));
      fr_text_append (text, "%s %s", prior, posterior);
    }
  fr_text_append (text, _ ("The predictive chance of a level is the mean over the draws, and so is its "
                           "chance in the design life. Highest density "
                           "regions (Hyndman, 1996) come from kernel densities of the draws."));
  fr_result_add_method (result, "%s", text->str);
  fr_result_cite (result, "Hyndman, R. J. (1996). Computing and graphing highest density regions. The "
                          "American Statistician 50, 120–126.");
}

void
fr_dam_write_prose (const FrDamStudy *self, FrResult *result)
{
  write_levels (self, result);
  write_model (self, result);

  if (self->observed->series)
    fr_observed_explain_events (self->observed, result);
  explain_shapes (self, result);
  explain_fit (self, result);
  fr_site_explain_routing (result);
  if (self->levels->inner)
    fr_result_add_method (result,
                          _ ("The chance of each reservoir level is counted among %s random floods for each "
                             "draw of the model, routed one by one. Their sampling noise widens the band, "
                             "most of all at return periods near that number."),
                          FR_NUMBER (self->levels->inner));
  else
    fr_result_add_method (result, _ ("For each reservoir level, routing finds the curve of peaks and volumes "
                                     "that just reach it. The chance of the level is the "
                                     "model's probability beyond that curve, found by integration and so "
                                     "without sampling noise. Each year has one flood."));
  if (self->fit->draws->count)
    explain_draws (self, result);
  fr_result_add_method (result, _ ("A flood's OR return period counts the floods that exceed its peak or its "
                                   "volume, and its AND period those that exceed both. "
                                   "Its Kendall and survival Kendall periods count the floods that are rarer "
                                   "in the first and in the second sense."));
}
