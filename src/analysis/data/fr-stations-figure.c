/* The stations of a file side by side, as in Botto et al. (2014, 2017). */
#include "fr-design.h"
#include "fr-stations.h"

static gboolean
build (const FrResult *result, FrFigure *figure, FrJob *job G_GNUC_UNUSED, GError **error G_GNUC_UNUSED)
{
  const FrTable *stations = fr_result_find_table (result, "stations"),
                *floods = fr_result_find_table (result, "floods");
  FrPlot *gains = fr_figure_add_plot (figure, NULL), *agreement = fr_figure_add_plot (figure, NULL);
  FrLook look = { FR_BLUE, .weight = stations->rows > 100 ? FR_THIN : FR_NORMAL };
  FrLayer *gamma = fr_plot_add_layer (gains, FR_LAYER_POINTS, NULL, look);
  FrLayer *pairs = fr_plot_add_layer (agreement, FR_LAYER_POINTS, NULL, look);
  double period = fr_design_choose_period (result->project), least = HUGE_VAL, greatest = 0;

  for (guint row = 0, station = 0; row < floods->rows; row++)
    {
      if (fr_table_get_number (floods, row, "T") != period)
        continue;
      while (station + 1 < stations->rows
             && !g_str_equal (fr_table_get (stations, station, 0).text, fr_table_get (floods, row, 0).text))
        station++;

      double exact = fr_table_get_number (floods, row, "uncode"),
             corrected = fr_table_get_number (floods, row, "corrected");
      fr_layer_add (gamma, fr_table_get_number (stations, station, "n"),
                    fr_table_get_number (floods, row, "gamma"));
      if (exact > 0 && corrected > 0)
        {
          fr_layer_add (pairs, exact, corrected);
          least = fmin (least, fmin (exact, corrected));
          greatest = fmax (greatest, fmax (exact, corrected));
        }
    }

  g_autofree char *title = g_strdup_printf (_ ("%s-year flood"), FR_NUMBER (period));
  g_free (figure->title);
  figure->title = g_strdup_printf ("%s: %s", _ (fr_figure_stations.title), title);
  fr_axis_set (&gains->x, FR_AXIS_LINEAR, _ ("Record length"), "n", _ ("years"));
  fr_axis_set (&gains->y, FR_AXIS_LINEAR, _ ("Gain in confidence"), "γ", NULL);
  fr_axis_set (&agreement->x, FR_AXIS_LOG, _ ("Exact UNCODE flood"), NULL,
               fr_result_get_unit_symbol (result));
  fr_axis_set (&agreement->y, FR_AXIS_LOG, _ ("Corrected flood"), NULL, fr_result_get_unit_symbol (result));
  fr_figure_set_caption (
      figure, _ ("Each point is a station: its gain in confidence probability against the length of its "
                 "record, and its flood by the correction factor against the exact UNCODE flood."));
  if (pairs->points->len == 0)
    {
      g_ptr_array_remove (figure->plots, agreement);
      return TRUE;
    }

  FrLayer *equal = fr_plot_add_layer (agreement, FR_LAYER_LINE, _ ("Equal"),
                                      (FrLook){ FR_INK, FR_DASHED, .weight = FR_THIN });
  fr_layer_add (equal, least, least);
  fr_layer_add (equal, greatest, greatest);
  figure->columns = 2;
  return TRUE;
}

const FrFigureSource fr_figure_stations = { "stations", N_ ("Stations"), build };
