/* The promise check in words, and in its figure. */
#include "fr-promise.h"
#include "fr-text.h"

#define TIMES(verdict) fr_number_format_padded ((char[FR_NUMBER_SIZE]){ 0 }, (verdict)->ratio, 2)
#define PERCENT(share) FR_FIXED (100 * (share), 0)
#define GROUP_WIDTH 0.8 /* of the bars of one return period */

char *
fr_rule_get_label (FrRule rule)
{
  if (rule.uncertainty)
    return g_strdup_printf (_ ("UNCODE (%s)"), _ (rule.uncertainty->label));
  return g_strdup (rule.corrected ? _ ("Corrected") : _ ("Standard"));
}

/* The verdict at the chosen period on the user's own UNCODE flood; NULL if there is none. */
static const FrVerdict *
own_verdict (const FrPromise *self)
{
  for (guint r = 0; r < self->trial.rule_count; r++)
    if (self->trial.rules[r].uncertainty == self->trial.recipe.uncertainty
        && isfinite (self->verdicts[r][self->period].ratio))
      return &self->verdicts[r][self->period];
  return NULL;
}

static void
write_finding (const FrPromise *self, FrResult *result)
{
  const FrVerdict *standard = &self->verdicts[0][self->period], *own = own_verdict (self);
  const char *parent = _ (self->trial.parent.type->symbol);
  double period = self->trial.periods[self->period];

  if (own)
    fr_result_set_finding (
        result,
        _ ("If floods follow the fitted %s, the standard %s-year flood from such a record is "
           "exceeded %s times as often as its name says, and the UNCODE flood %s times."),
        parent, FR_NUMBER (period), TIMES (standard), TIMES (own));
  else
    fr_result_set_finding (
        result,
        _ ("If floods follow the fitted %s, the standard %s-year flood from such a record is "
           "exceeded %s times as often as its name says."),
        parent, FR_NUMBER (period), TIMES (standard));
}

static void
write_verdicts (const FrPromise *self, FrResult *result)
{
  const FrTrial *trial = &self->trial;
  const FrVerdict *standard = &self->verdicts[0][self->period], *own = own_verdict (self);
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GPtrArray) kept = g_ptr_array_new_with_free_func (g_free);
  double period = trial->periods[self->period];

  fr_text_append (text,
                  _ ("A flood estimated from a record is too low in some records and too high in others, and "
                     "a low estimate adds more risk than a high one takes away. The check drew %s records "
                     "like this one, of %s gauged years, "
                     "and found how often each rule’s flood would really be exceeded ({table:rules})."),
                  FR_NUMBER (trial->records), FR_NUMBER (self->years));
  if (standard->ratio > 0)
    fr_text_append (
        text, _ ("On average the standard %s-year flood is exceeded once in %s years ({figure:promise})."),
        FR_NUMBER (period), FR_DIGITS (period / standard->ratio, 2));
  if (own && own->ratio > 0)
    {
      fr_text_append (text, _ ("The UNCODE flood of this study is exceeded once in %s years."),
                      FR_DIGITS (period / own->ratio, 2));
      fr_text_append (
          text,
          _ ("The %s%% band held the true flood in %s%% of the records, and lay wholly below it in %s%%."),
          FR_DIGITS (100 * trial->confidence, 3), PERCENT (own->coverage), PERCENT (own->too_low));
    }

  for (guint r = 0; r < trial->rule_count; r++)
    if (self->verdicts[r][self->period].ratio <= 1 + 2 * self->verdicts[r][self->period].error)
      g_ptr_array_add (kept, fr_rule_get_label (trial->rules[r]));
  g_autofree char *list = kept->len ? fr_text_join (kept) : NULL;
  if (list)
    fr_text_append (
        text,
        ngettext (
            "At this return period one rule keeps its promise, within twice its standard error: %s.",
            "At this return period these rules keep their promise, within twice their standard errors: %s.",
            kept->len),
        list);
  else
    fr_text_append (text,
                    _ ("At this return period every rule checked is exceeded more often than it says."));
  fr_result_add_paragraph (result, "%s", text->str);
}

static void
write_caveat (const FrPromise *self, FrResult *result)
{
  const FrDistType *parent = self->trial.parent.type, *fitted = self->trial.recipe.type;
  if (parent == fitted)
    fr_result_add_paragraph (
        result,
        _ ("The check assumes that the fitted %s is the true distribution, and that floods are "
           "independent, measured without error, and do not change over time. It does not count "
           "the risk of having chosen the wrong family. Its figures are averages over many "
           "records: the flood from this one may be too high or too low."),
        _ (parent->symbol));
  else
    fr_result_add_paragraph (
        result,
        _ ("The check assumes that the true distribution is the %s fitted to this record, while "
           "every simulated record is analysed with %s, so it counts the cost of that wrong "
           "choice. It takes floods to be independent, measured without error, and unchanging "
           "over time. Its figures are averages over many records: the flood from this one may be "
           "too high or too low."),
        _ (parent->symbol), _ (fitted->symbol));
  fr_warn (
      result->warnings, "parent_assumed",
      _ ("The check assumes that floods truly follow the %s fitted to this record. Try another family as the "
         "true distribution too."),
      _ (parent->symbol));
}

void
fr_promise_write_prose (const FrPromise *self, FrResult *result)
{
  const FrRecipe *recipe = &self->trial.recipe;

  write_finding (self, result);
  write_verdicts (self, result);
  write_caveat (self, result);
  fr_result_add_method (
      result,
      _ ("The promise check draws synthetic records from a known distribution, with the years and "
         "thresholds of the real one, and analyses each in the same way, with %s draws for each "
         "UNCODE flood. The true annual probability of exceeding each rule’s T-year flood is "
         "multiplied by T and averaged over the records. A rule that keeps its promise gives 1."),
      FR_NUMBER (recipe->draws));
  if (recipe->regional_skew_sd > 0 || recipe->prior.shape_sd > 0 || recipe->prior.quantile_sd > 0)
    fr_result_add_method (
        result, _ ("In the promise check a regional skew or a normal prior is drawn afresh for each "
                   "record, about the true value and with its stated standard error."));
}

static gboolean
build_figure (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED,
              GError **error G_GNUC_UNUSED)
{
  const FrPromise *self = result->state;
  const FrTrial *trial = &self->trial;
  FrPlot *plot = fr_figure_add_plot (figure, NULL);
  double width = GROUP_WIDTH / trial->rule_count;

  fr_axis_set (&plot->x, FR_AXIS_CATEGORY, _ ("Return period"), "T", _ ("years"));
  fr_axis_set (&plot->y, FR_AXIS_LINEAR, _ ("Times as often as promised"), NULL, NULL);
  plot->y.min = 0;
  plot->x.categories = g_new0 (char *, trial->period_count + 1);
  for (guint p = 0; p < trial->period_count; p++)
    plot->x.categories[p] = g_strdup (FR_NUMBER (trial->periods[p]));

  for (guint r = 0; r < trial->rule_count; r++)
    {
      g_autofree char *label = fr_rule_get_label (trial->rules[r]);
      FrLayer *bars = NULL, *errors = NULL;
      for (guint p = 0; p < trial->period_count; p++)
        {
          const FrVerdict *verdict = &self->verdicts[r][p];
          double x = p - GROUP_WIDTH / 2 + (r + 0.5) * width, reach = 2 * verdict->error;
          if (!isfinite (verdict->ratio))
            continue;
          if (!bars)
            {
              bars = fr_plot_add_layer (plot, FR_LAYER_BOXES, label,
                                        (FrLook){ FR_GREY + (int) r, .solid = TRUE });
              errors = fr_plot_add_layer (plot, FR_LAYER_RANGES, NULL, (FrLook){ FR_INK, .weight = FR_THIN });
            }
          fr_layer_add_point (bars, (FrPoint){ x - 0.45 * width, 0, x + 0.45 * width, verdict->ratio }, NULL);
          fr_layer_add_point (
              errors, (FrPoint){ x, fmax (verdict->ratio - reach, 0), x, verdict->ratio + reach }, NULL);
        }
    }
  fr_layer_add (fr_plot_add_layer (plot, FR_LAYER_HLINES, _ ("Promise kept"), (FrLook){ FR_INK, FR_DASHED }),
                0, 1);
  fr_figure_set_caption (
      figure,
      _ ("How many times as often as its return period says each rule’s flood is exceeded, if floods "
         "follow the fitted %s. Bars are means over %s simulated records, with two standard errors."),
      _ (trial->parent.type->symbol), FR_NUMBER (trial->records));
  return TRUE;
}

const FrFigureSource fr_figure_promise = { "promise", N_ ("Promise check"), build_figure };
