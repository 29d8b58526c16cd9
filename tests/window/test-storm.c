/* A seeded storm of edits, undos, cancels and changes of pane, with no waiting between them.  Whatever the
 * window then shows as current must be what its project gives.  FRESHET_STORM=SEED:STEPS runs another. */
#include "fr-finding-view.h"
#include "fr-outcome.h"
#include "fr-project-file.h"
#include "fr-table-view.h"
#include "test-window.h"

#include <string.h>

#define PICK(random, array) ((array)[g_rand_int_range (random, 0, G_N_ELEMENTS (array))])

static const char *const settings[][4] = {
  { "model.dist", "gev", "pe3", "gumbel" },
  { "model.method", "auto", "lmom", "mle" },
  { "model.draws", "100", "150", "200" },
  { "simulation.seed", "1", "2", "3" },
  { "simulation.confidence", "0.8", "0.9", "0.95" },
  { "plotting.positions", "cunnane", "weibull", "hazen" },
  { "design.T", "100", "20,200", "50,100,1000" },
  { "design.record-length", "auto", "25", "200" },
  { "fit.T", "10", "2,100", "5,50,500" },
  { "fit.dist", "gev", "gev,gumbel", "pe3,glo" },
  { "record.output-unit", "auto", "cfs", "m3/s" },
  { "history.perception", "none", "none", "1880:1909:100" },
  { "costs.life", "1", "30", "50" },
  { "correct.dist", "none", "gev", "pe3" },
  { "correct.n", "30", "60", "90" },
  { "bounds.T", "500", "1000", "100,2000" },
  { "report.client", "A", "B", "" },
};

static void
work_table (FrWindow *window, GRand *random)
{
  const FrTable *table = fr_tables_get_table (fr_result_pane_get_tables (fr_drive_get_pane (window)));
  if (!table)
    return;

  guint row = (guint) g_rand_int_range (random, 0, (int) table->rows);
  fr_drive_select (window, row);
  if (g_str_equal (table->key, "values") || g_str_equal (table->key, "members"))
    fr_drive_toggle (window, row, g_rand_boolean (random));
  else
    fr_drive_act (window, "table.copy", NULL);
}

static void
blow (FrWindow *window, GRand *random)
{
  static const char *const panes[] = { "data",         "data",         "distribution", "frequency",
                                       "design-flood", "design-flood", "promise",      "correction",
                                       "robustness",   "dam",          "report" };
  static const char *const commands[] = {
    "pane.cancel",          "pane.resume",        "pane.step-figure(1)",
    "pane.step-figure(-1)", "pane.step-table(1)", "pane.step-table(-1)"
  };
  gboolean results = FR_IS_RESULT_PANE (fr_window_get_pane (window));
  GtkRange *slider = fr_drive_search (window, GTK_TYPE_SCALE, "design.design-period");
  const char *const *setting = PICK (random, settings);
  int kind = g_rand_int_range (random, 0, 14);

  if (kind < 3)
    fr_drive_set (window, setting[0], setting[g_rand_int_range (random, 1, 4)]);
  else if (kind < 5)
    fr_drive_go (window, PICK (random, panes));
  else if (kind < 8)
    fr_drive_act (window, kind < 7 ? "win.undo" : "win.redo", NULL);
  else if (kind < 11)
    fr_drive_act (window, "win.forward", PICK (random, commands));
  else if (kind < 13 && slider)
    gtk_range_set_value (slider, g_rand_int_range (random, 20, 80));
  else if (kind == 13 && results)
    fr_drive_act (window, "table.delete", NULL);
  else if (results)
    work_table (window, random);
}

static void
assert_same_figure (const FrFigure *shown, const FrResult *fresh)
{
  g_autoptr (FrFigure) figure =
      fr_result_build_figure (fresh, fr_result_find_figure (fresh, shown->name), NULL, NULL);
  g_assert_cmpstr (shown->caption, ==, figure->caption);
  g_assert_cmpuint (shown->plots->len, ==, figure->plots->len);
  for (guint p = 0; p < figure->plots->len; p++)
    {
      const GPtrArray *got = ((FrPlot *) shown->plots->pdata[p])->layers,
                      *want = ((FrPlot *) figure->plots->pdata[p])->layers;
      g_assert_cmpuint (got->len, ==, want->len);
      for (guint l = 0; l < got->len; l++)
        {
          const GArray *a = ((FrLayer *) got->pdata[l])->points, *b = ((FrLayer *) want->pdata[l])->points;
          g_assert_cmpmem (a->data, a->len * sizeof (FrPoint), b->data, b->len * sizeof (FrPoint));
        }
    }
}

/* Returns how many of the finding, the table and the figure were shown as current. */
static guint
check_part (FrWindow *window, const FrRun *run, gboolean first)
{
  FrResultPane *pane = fr_drive_get_pane (window);
  const FrTable *table = fr_tables_get_table (fr_result_pane_get_tables (pane));
  const FrFigure *figure = fr_figures_get_current (fr_result_pane_get_figures (pane));
  GtkWidget *finding = fr_drive_find (window, FR_TYPE_FINDING_VIEW, NULL);
  GtkWidget *tables =
      gtk_widget_get_ancestor (fr_drive_find (window, FR_TYPE_TABLE_VIEW, NULL), GTK_TYPE_STACK);
  gboolean has_finding =
      first && gtk_widget_get_visible (finding) && !gtk_widget_has_css_class (finding, "stale");
  gboolean has_table = table && !gtk_widget_has_css_class (tables, "stale") && run->result
                       && fr_result_find_table (run->result, table->key) == table;
  gboolean has_figure = figure && run->result && fr_result_find_figure (run->result, figure->name);
  if (!has_finding && !has_table && !has_figure)
    return 0;

  g_autoptr (FrProject) project = fr_outcome_adapt_project (fr_drive_get_project (window), run->analysis);
  g_autoptr (FrResult) fresh = fr_test_analyse (run->analysis, project);
  if (has_finding)
    g_assert_true (fr_drive_shows (finding, fresh->finding));
  if (has_table)
    {
      g_autofree char *got = fr_table_to_text (table, NULL);
      g_autofree char *want = fr_table_to_text (fr_result_find_table (fresh, table->key), NULL);
      g_assert_cmpstr (got, ==, want);
    }
  if (has_figure)
    assert_same_figure (figure, fresh);
  return has_finding + has_table + has_figure;
}

static guint
check (FrWindow *window)
{
  guint checked = 0;
  for (guint p = 0; p < FR_PANE_PARTS && FR_IS_RESULT_PANE (fr_window_get_pane (window)); p++)
    if (fr_result_pane_get_run (fr_drive_get_pane (window), p))
      checked += check_part (window, fr_result_pane_get_run (fr_drive_get_pane (window), p), p == 0);
  return checked;
}

static void
test_storm (void)
{
  const char *wanted = g_getenv ("FRESHET_STORM") ? g_getenv ("FRESHET_STORM") : "1:300";
  char *rest;
  g_autoptr (GRand) random = g_rand_new_with_seed ((guint32) g_ascii_strtoull (wanted, &rest, 10));
  guint steps = (guint) g_ascii_strtoull (rest + (*rest == ':'), NULL, 10), checked = 0;
  const char *path = fr_test_scratch ("storm.freshet");
  g_autoptr (FrProject) project = fr_test_project (
      FR_TEST_EXAMPLE, "model.draws", "200", "fit.refits", "0", "bounds.draws", "200", "bounds.significance",
      "0", "promise.records", "100", "promise.rules", "standard", NULL);

  fr_project_set_unit (project, "cfs");
  g_assert_true (fr_project_save (project, path, NULL));
  FrWindow *window = fr_drive_open (path);
  for (guint step = 1; step <= steps; step++)
    {
      blow (window, random);
      checked += check (window);
      fr_drive_idle (PICK (random, ((const guint[]){ 0, 0, 1, 5, 20 })));
      if (step % 15 == 0)
        {
          fr_drive_act (window, "pane.resume", NULL);
          fr_drive_settle (window);
          checked += check (window);
        }
    }
  g_assert_cmpuint (checked, >, steps / 15);
  g_assert_null (fr_drive_get_dialog (window));

  /* It closes with work under way. */
  fr_drive_set (window, "simulation.seed", "99");
  fr_drive_close (window);
}

void
add_storm_tests (void)
{
  g_test_add_func ("/window/storm", test_storm);
}
