#include "fr-site.h"

const char *
fr_site_lacks (const FrProject *project, const char **message)
{
  FrReservoirUnits units = fr_project_get_reservoir_units (project, NULL);
  if (fr_project_get (project, "reservoir.reservoir")->rows == 0)
    {
      *message = _ ("This needs the reservoir's table of level, storage and outflow (--reservoir).");
      return "reservoir.reservoir";
    }
  if (!units.storage)
    {
      *message =
          _ ("The reservoir table does not say what unit its storage is in. Choose one (--storage-unit).");
      return "reservoir.storage-unit";
    }
  if (!units.outflow)
    {
      *message =
          _ ("The reservoir table does not say what unit its outflow is in. Choose one (--outflow-unit).");
      return "reservoir.outflow-unit";
    }
  return NULL;
}

const char *
fr_site_lacks_unit (const FrRecord *record, const char **message)
{
  if (!record || fr_unit_find (record->unit))
    return NULL;
  *message = _ (
      "Flows cannot be turned into volumes without their unit. Set it (--unit) to m3/s, cfs, L/s or ML/day.");
  return "record.unit";
}

static FrReservoir *
make_reservoir (const FrSite *self, const FrUnit *outflow, FrResult *result, GError **error)
{
  const FrValue *table = fr_project_get (result->project, "reservoir.reservoir");
  g_autofree FrStage *stages = g_new (FrStage, table->rows);
  for (guint row = 0; row < table->rows; row++)
    stages[row] =
        (FrStage){ fr_value_number (table, row, 0), fr_value_number (table, row, 1) * self->storage->in_si,
                   fr_value_number (table, row, 2) * outflow->in_si };

  double start = fr_project_get_number (result->project, "reservoir.start-level");
  double bottom = fr_value_number (table, 0, 0), top = fr_value_number (table, table->rows - 1, 0);
  if (start < bottom || start >= top)
    {
      fr_fail (
          error, FR_ERROR_INPUT,
          _ ("The starting level, %s, must lie within the reservoir table, from %s up to but not at %s."),
          FR_LEVEL (self, start), FR_LEVEL (self, bottom), FR_LEVEL (self, top));
      return NULL;
    }
  if (isnan (start) && fr_value_number (table, 1, 2) == 0)
    fr_warn (result->warnings, "starts_empty",
             _ ("The reservoir is taken to start empty, at %s, although it does not drain so low by itself. "
                "Levels "
                "are too low unless it really is empty: set the starting level (--start-level)."),
             FR_LEVEL (self, bottom));
  return fr_reservoir_new (stages, table->rows, isnan (start) ? bottom : start);
}

static void
name_level (FrSite *self, const char *id, const char *label, double level)
{
  if (!isnan (level))
    g_array_append_vals (self->named, &(FrNamedLevel){ id, label, level }, 1);
}

FrSite *
fr_site_new (FrResult *result, const FrUnit *flow, GError **error)
{
  const FrProject *project = result->project;
  const FrValue *others = fr_project_get (project, "reservoir.level");
  FrReservoirUnits units = fr_project_get_reservoir_units (project, result->warnings);
  g_autoptr (FrSite) self = g_new (FrSite, 1);

  *self = (FrSite){ NULL,
                    flow,
                    units.storage,
                    units.level,
                    g_array_new (FALSE, FALSE, sizeof (FrNamedLevel)),
                    fr_project_get_number (project, "reservoir.crest") };
  self->reservoir = make_reservoir (self, units.outflow, result, error);
  if (!self->reservoir)
    return NULL;

  name_level (self, "crest", _ ("Dam crest"), self->crest);
  name_level (self, "spillway", _ ("Spillway crest"), fr_project_get_number (project, "reservoir.spillway"));
  for (guint row = 0; row < others->rows; row++)
    name_level (self, fr_value_get (others, row, 0)->text, fr_value_get (others, row, 0)->text,
                fr_value_number (others, row, 1));

  fr_result_set_unit (result, flow->id);
  fr_result_add_text (result, "level_unit", NULL, units.level ? units.level->id : NULL, NULL);
  fr_result_add_text (result, "volume_unit", NULL, units.storage->id, NULL);
  fr_result_add_value (result, (FrColumn) FR_LEVEL_COLUMN (self, "start_level", N_ ("Starting level")),
                       (FrCell){ self->reservoir->start.level });
  return g_steal_pointer (&self);
}

void
fr_site_free (FrSite *self)
{
  if (!self)
    return;
  fr_reservoir_free (self->reservoir);
  g_array_unref (self->named);
  g_free (self);
}

double
fr_site_known_level (const FrSite *self, double level)
{
  return level <= fr_reservoir_top (self->reservoir) ? level : (double) NAN;
}

void
fr_site_mark_levels (const FrSite *self, FrPlot *plot, gboolean loose)
{
  fr_axis_set (&plot->y, FR_AXIS_LINEAR, _ ("Reservoir level"), NULL, fr_site_level_symbol (self));
  for (guint i = 0; i < self->named->len; i++)
    {
      const FrNamedLevel *named = &g_array_index (self->named, FrNamedLevel, i);
      FrLook look = { FR_INK, FR_LONG_DASH, .weight = FR_THIN,
                      .loose = loose || named->level < self->reservoir->stages[0].level
                               || named->level > fr_reservoir_top (self->reservoir) };
      fr_layer_add_named (fr_plot_add_layer (plot, FR_LAYER_HLINES, NULL, look), NAN, named->level,
                          named->label);
    }
}

void
fr_site_draw (const FrSite *self, FrFigure *figure)
{
  figure->columns = 2;
  for (int outflow = 0; outflow < 2; outflow++)
    {
      const FrUnit *unit = outflow ? self->flow : self->storage;
      FrPlot *plot = fr_figure_add_plot (figure, NULL);
      FrLayer *line = fr_plot_add_layer (plot, FR_LAYER_LINE, NULL, (FrLook){ FR_BLUE });
      fr_axis_set (&plot->x, FR_AXIS_LINEAR, outflow ? _ ("Outflow") : _ ("Storage"), NULL, unit->symbol);
      for (guint row = 0; row < self->reservoir->rows; row++)
        {
          FrStage stage = self->reservoir->stages[row];
          fr_layer_add (line, (outflow ? stage.outflow : stage.storage) / unit->in_si, stage.level);
        }
      fr_site_mark_levels (self, plot, FALSE);
    }
  fr_figure_set_caption (figure, _ ("The reservoir's storage and outflow at each level."));
}

void
fr_site_explain_routing (FrResult *result)
{
  fr_result_add_method (
      result, _ ("Floods are routed through a level pool by the modified Puls method. Storage and outflow "
                 "are read linearly between the rows of the reservoir table, and the outflow depends on "
                 "the level alone. Wind, waves and blockage of the outlets are not allowed for."));
}
