/* How long the window takes from a change of a slider to new curves, against a redraw of the same figure.
 * Both run from the call until the picture is ready for the next frame, and they take turns, so that a busy
 * machine slows both.  Prints rows of a Markdown table with the medians. */
#include "fr-drive.h"

#include <gsl/gsl_statistics_double.h>

#define ROUNDS 31

static void
count_cb (guint *count)
{
  (*count)++;
}

static void
measure (FrWindow *window, const char *key, const char *figure, const char *label)
{
  FrFigures *figures = fr_result_pane_get_figures (fr_drive_get_pane (window));
  FrFigureView *view = fr_figures_get_view (figures);
  GtkRange *slider = fr_drive_find (window, GTK_TYPE_SCALE, key);
  double changes[ROUNDS], redraws[ROUNDS], first = gtk_range_get_value (slider) - 10;
  guint drawn = 0;
  gulong handler =
      g_signal_connect_swapped (fr_figure_view_get_canvas (view), "drawn", G_CALLBACK (count_cb), &drawn);

  fr_drive_act (window, "pane.figure", figure);
  for (int round = 0; round < ROUNDS; round++)
    {
      fr_drive_settle (window);
      gint64 start = g_get_monotonic_time ();
      gtk_range_set_value (slider, first + round);
      FR_DRIVE_UNTIL (fr_figures_get_current (figures));
      changes[round] = (double) (g_get_monotonic_time () - start) / 1000;

      fr_drive_settle (window);
      start = g_get_monotonic_time ();
      drawn = 0;
      fr_figure_view_reset_zoom (view);
      FR_DRIVE_UNTIL (drawn);
      redraws[round] = (double) (g_get_monotonic_time () - start) / 1000;
    }
  g_signal_handler_disconnect (fr_figure_view_get_canvas (view), handler);
  fr_drive_act (window, "win.undo", NULL);
  fr_drive_settle (window);

  double change = gsl_stats_median (changes, 1, ROUNDS), redraw = gsl_stats_median (redraws, 1, ROUNDS);
  g_print ("| %s | %.1f ms | %.1f ms | %.1f |\n", label, change, redraw, change / redraw);
}

int
main (void)
{
  if (!fr_drive_start (NULL))
    g_error ("There is no display");

  FrWindow *window = fr_drive_open_example ("ocmulgee-macon");
  g_print ("| Slider | To new curves | One redraw | Redraws |\n|---|--:|--:|--:|\n");
  measure (window, "design.design-period", "cost", "Return period");
  measure (window, "design.record-length", "record-length", "Record length");
  fr_drive_close (window);
  fr_drive_stop ();
  return 0;
}
