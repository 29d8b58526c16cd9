/* A section that tells what its analyses found.  A table or a figure follows the paragraph that first names
 * it. */
#include "fr-report-private.h"
#include "fr-text.h"

#include <string.h>

#define TALLEST_FIGURE 0.95 /* of the height of the text */
#define FEW_VALUES 4        /* so few are in the prose already, and need no table */

/* `describe` serves two sections: what bears on the L-moment diagram belongs to the choice of distribution,
 * and the rest to the tests.  `what` is a key, a name or a paragraph. */
static gboolean
belongs (const FrSection *section, const FrOutcome *outcome, const char *what)
{
  gboolean diagram = g_str_equal (what, "lmoments") || g_str_equal (what, "distances")
                     || strstr (what, "{figure:lmoments}") || strstr (what, "{table:distances}");
  return outcome->analysis != &fr_analysis_describe || diagram == g_str_equal (section->id, "distribution");
}

/* The family that the floods come from, which need not be the nearest. */
static char *
add_choice (const FrReport *self, const FrResult *described)
{
  const FrResult *user = fr_outcomes_get_result (self->outcomes, &fr_analysis_design);
  user = user ? user : fr_outcomes_get_result (self->outcomes, &fr_analysis_frequency);
  const FrTable *used = user ? fr_result_find_value (user, "dist") : NULL;
  if (!used)
    return g_strdup (described->finding);

  g_autofree char *name = fr_cell_format (fr_table_get (used, 0, 0), FR_QUANTITY_TEXT);
  GString *text = g_string_new (described->finding);
  if (g_strcmp0 (fr_table_get (used, 0, 0).text, "average") == 0)
    fr_text_append (text, _ ("This report uses an average of several families."));
  else
    fr_text_append (text, _ ("This report uses %s."), name);
  return g_string_free (text, FALSE);
}

char *
fr_report_get_lead (const FrReport *self, const FrSection *section)
{
  const FrOutcome *outcome = fr_outcomes_find (self->outcomes, section->analyses[0]);
  if (!outcome || !belongs (section, outcome, "lmoments"))
    return NULL;
  if (!outcome->result)
    return g_strdup (outcome->failure);
  if (fr_result_find_figure (outcome->result, "evidence"))
    return g_strjoin (" ", outcome->result->finding,
                      _ ("The curve also draws on evidence from outside the gauged record."), NULL);
  return outcome->analysis == &fr_analysis_describe ? add_choice (self, outcome->result)
                                                    : g_strdup (outcome->result->finding);
}

/* Whether a value is whole sentences, which the methods will print. */
static gboolean
is_method (const FrResult *result, const char *text)
{
  for (guint i = 0; i < result->methods->len; i++)
    if (g_str_has_suffix (text, ".") && strstr (result->methods->pdata[i], text))
      return TRUE;
  return FALSE;
}

/* Whether an analysis before `outcome` gave the same, as many do with the length of the record. */
static gboolean
is_repeated (const FrReport *self, const FrOutcome *outcome, const FrTable *value, const char *text)
{
  for (guint i = 0; self->outcomes->pdata[i] != outcome; i++)
    {
      const FrResult *result = ((const FrOutcome *) self->outcomes->pdata[i])->result;
      const FrTable *other = result ? fr_result_find_value (result, value->key) : NULL;
      g_autofree char *shown =
          other ? fr_cell_format (fr_table_get (other, 0, 0), other->columns->quantity) : NULL;
      if (other && other->columns->label && g_str_equal (shown, text))
        return TRUE;
    }
  return FALSE;
}

static void
add_values (FrReport *self, const FrOutcome *outcome)
{
  g_autoptr (FrListing) listing = fr_listing_new (2);
  listing->paired = TRUE;
  FR_LIST_ROW (listing, FR_FACE_HEAD, _ ("Quantity"), _ ("Value"));
  for (guint i = 0; i < outcome->result->values->len; i++)
    {
      const FrTable *value = outcome->result->values->pdata[i];
      FrCell cell = fr_table_get (value, 0, 0);
      g_autofree char *label = fr_column_format_heading (value->columns);
      g_autofree char *text = fr_cell_format (cell, value->columns->quantity);
      if (value->columns->label && (!isnan (cell.number) || cell.text)
          && !is_repeated (self, outcome, value, text) && !is_method (outcome->result, text))
        FR_LIST_ROW (listing, FR_FACE_CELL, label, text);
    }

  g_autofree char *title = g_strdup_printf (_ ("%s: key values"), _ (outcome->analysis->title));
  if (listing->rows->len > 1 + FEW_VALUES)
    fr_content_add_listing (self->content, g_steal_pointer (&listing), title, NULL);
}

/* A table or a figure that is still to be printed. */
typedef struct
{
  const FrTable *table;
  const FrOutcomeFigure *figure;
} Exhibit;

/* The main figure, the tables, then the other figures. */
static GArray *
list_exhibits (const FrReport *self, const FrSection *section, const FrOutcome *outcome)
{
  GArray *exhibits = g_array_new (FALSE, FALSE, sizeof (Exhibit));
  for (guint i = 0; i < outcome->figures->len; i++)
    {
      const FrOutcomeFigure *each = &g_array_index (outcome->figures, FrOutcomeFigure, i);
      if (belongs (section, outcome, each->source->name)
          && (!each->source->minor || fr_project_get_flag (self->project, "report.all-figures")))
        g_array_append_vals (exhibits, &(Exhibit){ .figure = each }, 1);
    }
  for (guint i = 0, place = MIN (exhibits->len, 1); i < outcome->result->tables->len; i++)
    {
      const FrTable *table = outcome->result->tables->pdata[i];
      if (table->role == FR_TABLE_MAIN && belongs (section, outcome, table->key))
        g_array_insert_vals (exhibits, place++, &(Exhibit){ .table = table }, 1);
    }
  return exhibits;
}

static void
add_exhibit (FrReport *self, GArray *exhibits, guint index)
{
  Exhibit exhibit = g_array_index (exhibits, Exhibit, index);
  g_array_remove_index (exhibits, index);
  if (exhibit.table)
    fr_content_add_table (self->content, exhibit.table);
  else if (exhibit.figure->figure)
    fr_content_add_figure (self->content, exhibit.figure->figure, _ (exhibit.figure->source->title),
                           self->project, TALLEST_FIGURE * self->content->text_height);
  else
    fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_FAILURE, exhibit.figure->failure);
}

static void
add_named_exhibits (FrReport *self, GArray *exhibits, const char *paragraph)
{
  for (const char *at = paragraph; (at = strchr (at, '{')); at++)
    for (guint i = 0; i < exhibits->len; i++)
      {
        const Exhibit *exhibit = &g_array_index (exhibits, Exhibit, i);
        g_autofree char *reference = exhibit->table
                                         ? g_strdup_printf ("{table:%s}", exhibit->table->key)
                                         : g_strdup_printf ("{figure:%s}", exhibit->figure->source->name);
        if (g_str_has_prefix (at, reference))
          add_exhibit (self, exhibits, i);
      }
}

static void
add_result (FrReport *self, const FrSection *section, const FrOutcome *outcome)
{
  const FrResult *result = outcome->result;
  g_autoptr (GArray) exhibits = list_exhibits (self, section, outcome);
  gboolean first = outcome->analysis == section->analyses[0], own = belongs (section, outcome, "lmoments");
  const char *last = NULL;

  g_autofree char *lead = first ? fr_report_get_lead (self, section) : NULL;
  if (lead)
    fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_FINDING, lead)->keep_next =
        result->paragraphs->len > 0;
  for (guint i = 0; i < result->paragraphs->len; i++)
    if (belongs (section, outcome, result->paragraphs->pdata[i]))
      {
        add_named_exhibits (self, exhibits, last ? last : "");
        last = result->paragraphs->pdata[i];
        fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_BODY, last);
      }
  if (first)
    fr_report_add_note (self, section->id);
  add_named_exhibits (self, exhibits, last ? last : "");
  while (exhibits->len)
    add_exhibit (self, exhibits, 0);
  if (own)
    add_values (self, outcome);
}

void
fr_report_add_results (FrReport *self, const FrSection *section)
{
  for (guint i = 0; section->analyses[i]; i++)
    {
      const FrOutcome *outcome = self->content->owner =
          fr_outcomes_find (self->outcomes, section->analyses[i]);
      if (i > 0)
        fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_SUBHEADING, _ (outcome->analysis->title));
      if (outcome->result)
        add_result (self, section, outcome);
      else
        fr_content_add (self->content, FR_BLOCK_TEXT, FR_FACE_FAILURE, outcome->failure);
      if (!outcome->result && i == 0)
        fr_report_add_note (self, section->id);
    }
}
