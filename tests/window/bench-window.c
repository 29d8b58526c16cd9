/* How long the window takes from a change of a slider to new curves, against a redraw of the same figure.
 * Both run from the call until the picture is ready for the next frame, and they take turns, so that a busy
 * machine slows both.  Prints rows of a Markdown table with the medians.  With --processor it counts the
 * processor time of all threads instead, which a busy machine changes less. */
#include "fr-drive.h"

#include <gsl/gsl_statistics_double.h>
#include <time.h>

#define ROUNDS 31

static gboolean by_processor;

static double
get_milliseconds (void)
{
  return by_processor ? 1000.0 * (double) clock () / CLOCKS_PER_SEC : (double) g_get_monotonic_time () / 1000;
}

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
      double start = get_milliseconds ();
      gtk_range_set_value (slider, first + round);
      FR_DRIVE_UNTIL (fr_figures_get_current (figures));
      changes[round] = get_milliseconds () - start;

      fr_drive_settle (window);
      start = get_milliseconds ();
      drawn = 0;
      fr_figure_view_reset_zoom (view);
      FR_DRIVE_UNTIL (drawn);
      redraws[round] = get_milliseconds () - start;
    }
  g_signal_handler_disconnect (fr_figure_view_get_canvas (view), handler);
  fr_document_undo (fr_window_get_document (window));
  fr_drive_settle (window);

  double change = gsl_stats_median (changes, 1, ROUNDS), redraw = gsl_stats_median (redraws, 1, ROUNDS);
  g_print ("| %s | %.1f ms | %.1f ms | %.1f |\n", label, change, redraw, change / redraw);
}

int
main (int argc, char **argv)
{
  by_processor = argc > 1 && g_str_equal (argv[1], "--processor");
  if (!fr_drive_start (NULL))
    g_error ("There is no display");

  /* As for a user, whose stale figure fades only after a tenth of a second. */
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", TRUE, NULL);

  FrWindow *window = fr_drive_open_example ("ocmulgee-macon");
  g_print ("| Slider | To new curves | One redraw | Redraws |\n|---|--:|--:|--:|\n");
  measure (window, "design.design-period", "cost", "Return period");
  measure (window, "design.record-length", "record-length", "Record length");
  fr_drive_close (window);
  fr_drive_stop ();
  return 0;
}
