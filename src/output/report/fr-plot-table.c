#include "fr-plot-table.h"

#include "fr-error.h"

enum
{
  SERIES,
  DRAWN,
  NAME,
  X,
  PERIOD,
  CATEGORY,
  Y,
  Y_CATEGORY,
  X2,
  Y2,
  COLUMNS
};

static const struct
{
  const char *label;
  gboolean x, y, x2, y2; /* what its points have */
} kinds[] = {
  [FR_LAYER_LINE] = { N_ ("line"), TRUE, TRUE },
  [FR_LAYER_POINTS] = { N_ ("points"), TRUE, TRUE },
  [FR_LAYER_BAND] = { N_ ("band"), TRUE, TRUE, FALSE, TRUE },
  [FR_LAYER_REGION] = { N_ ("outline"), TRUE, TRUE },
  [FR_LAYER_BOXES] = { N_ ("boxes"), TRUE, TRUE, TRUE, TRUE },
  [FR_LAYER_RANGES] = { N_ ("ranges"), TRUE, TRUE, TRUE, TRUE },
  [FR_LAYER_VLINES] = { N_ ("vertical lines"), TRUE },
  [FR_LAYER_HLINES] = { N_ ("horizontal lines"), FALSE, TRUE },
  [FR_LAYER_SPANS] = { N_ ("spans"), TRUE, FALSE, TRUE },
};

static const char *
get_label (const FrAxis *axis, const char *otherwise)
{
  if (axis->kind == FR_AXIS_PROBABILITY)
    return _ ("Annual exceedance probability");
  return axis->label && *axis->label && axis->kind != FR_AXIS_CATEGORY ? axis->label : otherwise;
}

static FrColumn
describe_axis (const FrAxis *axis, const char *key, const char *label)
{
  FrQuantity quantity = axis->kind == FR_AXIS_TIME   ? FR_QUANTITY_TIME
                        : axis->kind == FR_AXIS_YEAR ? FR_QUANTITY_GIVEN
                                                     : FR_QUANTITY_NUMBER;
  return (FrColumn){ key, label, quantity,
                     axis->kind == FR_AXIS_PROBABILITY || axis->kind == FR_AXIS_CATEGORY ? NULL
                                                                                         : axis->unit };
}

static const char *
get_category (const FrAxis *axis, double from, double to)
{
  double place = round (isnan (to) ? from : (from + to) / 2);
  gboolean named = axis->kind == FR_AXIS_CATEGORY && axis->categories && place >= 0
                   && place < g_strv_length (axis->categories);
  return named ? axis->categories[(guint) place] : NULL;
}

static void
add_layer (const FrPlot *plot, guint index, GArray *cells)
{
  const FrLayer *layer = plot->layers->pdata[index];
  const double none = NAN;
  for (guint i = 0; i < layer->points->len; i++)
    {
      FrPoint at = g_array_index (layer->points, FrPoint, i);
      at = (FrPoint){ kinds[layer->kind].x ? at.x : none, kinds[layer->kind].y ? at.y : none,
                      kinds[layer->kind].x2 ? at.x2 : none, kinds[layer->kind].y2 ? at.y2 : none };
      const FrCell row[COLUMNS] = {
        [SERIES] = FR_TEXT (layer->label),
        [DRAWN] = FR_TEXT (_ (kinds[layer->kind].label)),
        [NAME] = FR_TEXT (layer->names && i < layer->names->len ? layer->names->pdata[i] : NULL),
        [X] = { at.x },
        [PERIOD] = { plot->x.kind == FR_AXIS_PROBABILITY ? 1 / at.x : none },
        [CATEGORY] = FR_TEXT (get_category (&plot->x, at.x, at.x2)),
        [Y] = { at.y },
        [Y_CATEGORY] = FR_TEXT (get_category (&plot->y, at.y, at.y2)),
        [X2] = { at.x2 },
        [Y2] = { at.y2 },
      };
      g_array_append_vals (cells, row, COLUMNS);
    }
}

FrTable *
fr_plot_tabulate (const FrPlot *plot, const char *title)
{
  g_autoptr (GArray) cells = g_array_new (FALSE, FALSE, sizeof (FrCell));
  g_autofree char *x2 = g_strdup_printf (_ ("%s, other end"), get_label (&plot->x, "x"));
  g_autofree char *y2 = g_strdup_printf (_ ("%s, other end"), get_label (&plot->y, "y"));
  const FrColumn all[COLUMNS] = {
    [SERIES] = { "series", N_ ("Series"), FR_QUANTITY_TEXT },
    [DRAWN] = { "kind", N_ ("Drawn as"), FR_QUANTITY_TEXT },
    [NAME] = { "name", N_ ("Label"), FR_QUANTITY_TEXT },
    [X] = describe_axis (&plot->x, "x", get_label (&plot->x, "x")),
    [PERIOD] = { "T", N_ ("Return period"), FR_QUANTITY_NUMBER, N_ ("years") },
    [CATEGORY] = { "x_category", plot->x.label ? plot->x.label : N_ ("Category"), FR_QUANTITY_TEXT,
                   plot->x.unit },
    [Y] = describe_axis (&plot->y, "y", get_label (&plot->y, "y")),
    [Y_CATEGORY] = { "y_category", plot->y.label ? plot->y.label : N_ ("Category"), FR_QUANTITY_TEXT,
                     plot->y.unit },
    [X2] = describe_axis (&plot->x, "x2", x2),
    [Y2] = describe_axis (&plot->y, "y2", y2),
  };
  gboolean used[COLUMNS] = { [SERIES] = TRUE };

  for (guint i = 0; i < plot->layers->len; i++)
    add_layer (plot, i, cells);
  for (guint i = 0; i < cells->len; i++)
    used[i % COLUMNS] |=
        g_array_index (cells, FrCell, i).text || !isnan (g_array_index (cells, FrCell, i).number);

  FrColumn columns[COLUMNS + 1] = { { NULL } };
  for (guint c = 0, width = 0; c < COLUMNS; c++)
    if (used[c])
      columns[width++] = all[c];
  FrTable *table = fr_table_new ("points", title, columns, NULL);
  for (guint first = 0; first < cells->len; first += COLUMNS)
    {
      FrCell row[COLUMNS];
      for (guint c = 0, width = 0; c < COLUMNS; c++)
        if (used[c])
          row[width++] = g_array_index (cells, FrCell, first + c);
      fr_table_add_row (table, row, table->width);
    }
  return table;
}
