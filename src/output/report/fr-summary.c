/* The summary: the design flood and what drives it, on one page. */
#include "fr-measure.h"
#include "fr-report-private.h"

#include <string.h>

#define MOST_PERIODS 6
#define LEAST_FIGURE 195.0 /* points, with its caption */
#define CAPTION_ROOM 24.0

static double
get_number (const FrResult *result, const char *key)
{
  const FrTable *value = fr_result_find_value (result, key);
  return value ? fr_table_get (value, 0, 0).number : (double) NAN;
}

static void
add_key_figures (FrReport *self, const FrResult *design)
{
  double standard = get_number (design, "design_standard"), lower = get_number (design, "design_lower");
  if (isnan (standard) || isnan (lower))
    return;

  g_autofree char *period =
      fr_cell_format ((FrCell){ get_number (design, "design_period") },
                      fr_result_find_value (design, "design_period")->columns->quantity);
  g_autofree char *standard_label = g_strdup_printf (_ ("Standard %s-year flood"), period);
  g_autofree char *limits_label =
      g_strdup_printf (_ ("Its %s%% confidence limits"),
                       FR_DIGITS (100 * fr_project_get_number (self->project, "simulation.confidence"), 3));
  g_autofree char *limits = g_strdup_printf (_ ("%s to %s"), FR_ESTIMATE (lower),
                                             FR_FLOW (design, get_number (design, "design_upper")));
  FrListing *listing = fr_listing_new (3);

  FR_LIST_ROW (listing, FR_FACE_KEY_LABEL, _ ("Design flood"), standard_label, limits_label);
  FR_LIST_ROW (listing, FR_FACE_KEY, FR_FLOW (design, get_number (design, "design_flood")),
               FR_FLOW (design, standard), limits);
  fr_content_add_listing (self->content, listing, NULL, NULL);
}

static void
add_point (FrReport *self, const FrSection *section, const char *text)
{
  g_autofree char *lead = g_strdup_printf ("%s.", fr_section_get_title (section));
  gsize length = strlen (text) - g_str_has_suffix (text, ".");
  g_autofree char *point = g_strdup_printf ("%s %.*s ({section:%s}).", lead, (int) length, text, section->id);
  fr_block_set_lead (fr_content_add_counted (self->content, FR_COUNT_BULLET, point), strlen (lead));
}

/* The finding of each section.  That of the tests is their verdict, which is among the warnings if it is bad.
 */
static void
add_points (FrReport *self)
{
  for (const FrSection *section = fr_sections + 1; !section->fixed; section++)
    {
      g_autofree char *text = fr_report_get_lead (self, section);
      if (text && !g_str_equal (text, self->finding))
        add_point (self, section, text);
    }

  guint count = self->warnings->len;
  g_autofree char *text =
      count ? g_strdup_printf (
          ngettext ("There is %u warning, which should be read before these figures are used.",
                    "There are %u warnings, which should be read before these figures are used.", count),
          count)
            : g_strdup (_ ("The analyses gave no warning."));
  add_point (self, fr_section_find ("warnings"), text);
}

static double
get_room (const FrContent *content, guint heading)
{
  return content->text_height - fr_content_measure_rest (content, heading) - FR_WORD_SLACK;
}

/* The rows around that of the design, which stands out. */
static void
add_floods (FrReport *self, const FrResult *design, guint heading)
{
  static const char *const keys[] = { "T", "standard", "uncode", "lower", "upper", "y", NULL };
  const FrTable *table = fr_result_find_table (design, "floods");
  g_autoptr (FrListing) listing = fr_listing_new_for_table (table, keys, table->rows);
  guint own = 0;

  for (guint row = 0; row < table->rows; row++)
    if (fr_table_get_number (table, row, "T") == get_number (design, "design_period"))
      fr_listing_get_row (listing, (own = row) + 1)->face = FR_FACE_STRONG;
  if (table->rows > MOST_PERIODS)
    {
      guint first = MIN (own - MIN (own, MOST_PERIODS / 2), table->rows - MOST_PERIODS);
      g_array_remove_range (listing->rows, 1, first);
      g_array_set_size (listing->rows, 1 + MOST_PERIODS);
    }

  double row_height = fr_faces[FR_FACE_CELL].leading + 2 * FR_CELL_PADDING_Y + FR_RULE_WIDTH;
  if ((listing->rows->len + 1) * row_height + CAPTION_ROOM < get_room (self->content, heading))
    fr_content_add_listing (self->content, g_steal_pointer (&listing), _ ("Summary of design floods"), NULL);
}

/* The first figure of the analysis, as tall as the page allows. */
static void
add_figure (FrReport *self, const FrOutcome *outcome, guint heading)
{
  const FrOutcomeFigure *first =
      outcome->figures->len ? &g_array_index (outcome->figures, FrOutcomeFigure, 0) : NULL;
  double room = get_room (self->content, heading) - FR_TABLE_GAP - FR_FIGURE_GAP;
  if (first && first->figure && room >= LEAST_FIGURE)
    fr_content_add_figure (self->content, first->figure, _ (first->source->title), self->project, room);
}

void
fr_report_add_summary (FrReport *self)
{
  const FrOutcome *outcome = fr_outcomes_find (self->outcomes, &fr_analysis_design);
  const FrResult *design = outcome ? outcome->result : NULL;
  guint heading = self->content->blocks->len - 1;

  fr_content_add (self->content, FR_BLOCK_TEXT, outcome && !design ? FR_FACE_FAILURE : FR_FACE_FINDING,
                  self->finding);
  if (design)
    {
      add_key_figures (self, design);
      fr_content_add (
          self->content, FR_BLOCK_TEXT, FR_FACE_BODY,
          _ ("The standard flood is read from the fitted curve as if that were exact. The design flood also "
             "allows for the uncertainty of the curve. It is the UNCODE (uncertainty-compliant design) "
             "flood, for which building cost and expected damage together are least ({section:design})."));
    }
  add_points (self);
  fr_report_add_note (self, "summary");
  if (design)
    add_floods (self, design, heading);
  outcome = outcome ? outcome : fr_outcomes_find (self->outcomes, &fr_analysis_dam);
  outcome = outcome ? outcome : fr_outcomes_find (self->outcomes, &fr_analysis_route);
  if (outcome)
    add_figure (self, outcome, heading);
}
