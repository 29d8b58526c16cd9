#include "fr-figure-style.h"

#include <math.h>

const FrFigurePreset fr_figure_presets[] = {
  { "one-column", N_ ("One column"), 85, NAN, NAN },
  { "two-column", N_ ("Two columns"), 180, NAN, NAN },
  { "slide", N_ ("Slide"), 254, 142.875, 15 },
  { NULL },
};

void
fr_figure_style_use_preset (FrFigureStyle *self, const FrFigurePreset *preset)
{
  self->width = preset->width;
  self->height = preset->height;
  self->font_size = preset->font_size;
}

/* The first choice is the default. */
static guint
find_choice (const FrChoice *choices, const char *id)
{
  for (guint i = 0; choices[i].id; i++)
    if (g_strcmp0 (choices[i].id, id) == 0)
      return i;
  return 0;
}

/* Past the last row if there is none. */
static guint
find_row (const FrValue *edits, const char *name)
{
  guint row = 0;
  while (row < edits->rows && g_strcmp0 (fr_value_get (edits, row, FR_EDIT_NAME)->text, name) != 0)
    row++;
  return row;
}

FrFigureStyle *
fr_figure_style_new (const FrProject *project, const char *name)
{
  g_autoptr (FrProject) defaults = project ? NULL : fr_project_new ();
  const FrProject *source = project ? project : defaults;
  const FrValue *edits = fr_project_get (source, "figure.edits");
  guint row = find_row (edits, name);

  FrFigureStyle *self = g_new (FrFigureStyle, 1);
  *self = (FrFigureStyle){
    .width = fr_project_get_number (source, "figure.width"),
    .height = fr_project_get_number (source, "figure.height"),
    .font = g_strdup (fr_project_get_text (source, "figure.font")),
    .font_size = fr_project_get_number (source, "figure.font-size"),
    .dpi = fr_project_get_number (source, "figure.dpi"),
    .palette = find_choice (fr_palette_choices, fr_project_get_text (source, "figure.palette")),
    .titled = fr_project_get_flag (source, "figure.titled"),
    .title = g_strdup (fr_value_get (edits, row, FR_EDIT_TITLE)->text),
    .x_label = g_strdup (fr_value_get (edits, row, FR_EDIT_X_LABEL)->text),
    .y_label = g_strdup (fr_value_get (edits, row, FR_EDIT_Y_LABEL)->text),
    .x = { fr_value_number (edits, row, FR_EDIT_X_MIN), fr_value_number (edits, row, FR_EDIT_X_MAX) },
    .y = { fr_value_number (edits, row, FR_EDIT_Y_MIN), fr_value_number (edits, row, FR_EDIT_Y_MAX) },
    .x_unit = fr_unit_find (fr_value_get (edits, row, FR_EDIT_X_UNIT)->text),
    .y_unit = fr_unit_find (fr_value_get (edits, row, FR_EDIT_Y_UNIT)->text),
    .y_scale = find_choice (fr_scale_choices, fr_value_get (edits, row, FR_EDIT_Y_SCALE)->text),
    .paper = find_choice (fr_paper_choices, fr_value_get (edits, row, FR_EDIT_PAPER)->text),
    .legend = find_choice (fr_legend_choices, fr_value_get (edits, row, FR_EDIT_LEGEND)->text),
  };
  return self;
}

FrFigureStyle *
fr_figure_style_copy (const FrFigureStyle *self)
{
  FrFigureStyle *copy = g_memdup2 (self, sizeof *self);
  copy->font = g_strdup (self->font);
  copy->title = g_strdup (self->title);
  copy->x_label = g_strdup (self->x_label);
  copy->y_label = g_strdup (self->y_label);
  return copy;
}

void
fr_figure_style_free (FrFigureStyle *self)
{
  if (!self)
    return;
  g_free (self->font);
  g_free (self->title);
  g_free (self->x_label);
  g_free (self->y_label);
  g_free (self);
}

FrRange
fr_figure_style_get_range (const FrFigureStyle *self, const FrAxis *axis, gboolean vertical)
{
  FrRange range = vertical ? self->y : self->x;
  if (axis->kind == FR_AXIS_PROBABILITY && fmax (range.min, range.max) > 1)
    return (FrRange){ 1 / range.max, 1 / range.min };

  const FrUnit *from = vertical ? self->y_unit : self->x_unit, *to = from ? fr_unit_find (axis->unit) : NULL;
  double factor = to ? from->in_si / to->in_si : 1;
  return (FrRange){ factor * range.min, factor * range.max };
}

static FrEntry
text_entry (const char *text)
{
  return (FrEntry){ text && *text ? (char *) text : NULL, NAN };
}

static FrEntry
number_entry (double number)
{
  return (FrEntry){ NULL, number };
}

static FrEntry
edited_choice (const FrChoice *choices, guint index)
{
  return text_entry (index ? choices[index].id : NULL);
}

static FrEntry
unit_entry (FrRange range, const FrUnit *saved, const FrProject *project)
{
  const FrRecord *record = fr_project_get_record (project);
  const char *chosen = fr_project_get_text (project, "record.output-unit");
  const FrUnit *unit = saved ? saved : fr_unit_find (chosen ? chosen : record ? record->unit : "m3/s");
  return text_entry (unit && !(isnan (range.min) && isnan (range.max)) ? unit->id : NULL);
}

static gboolean
is_empty (const FrEntry *entry)
{
  return !entry->text && isnan (entry->number);
}

/* The project's edits, with the row of `name` replaced, or dropped if nothing in it is edited. */
static FrValue *
replace_edits (const FrFigureStyle *self, const FrProject *project, const char *name, GError **error)
{
  const FrValue *edits = fr_project_get (project, "figure.edits");
  const FrEntry own[FR_EDIT_FIELDS] = {
    text_entry (name),
    text_entry (self->title),
    text_entry (self->x_label),
    text_entry (self->y_label),
    number_entry (self->x.min),
    number_entry (self->x.max),
    number_entry (self->y.min),
    number_entry (self->y.max),
    edited_choice (fr_scale_choices, self->y_scale),
    edited_choice (fr_paper_choices, self->paper),
    edited_choice (fr_legend_choices, self->legend),
    unit_entry (self->x, self->x_unit, project),
    unit_entry (self->y, self->y_unit, project),
  };
  gboolean edited = FALSE;
  for (guint field = FR_EDIT_TITLE; name && field < FR_EDIT_FIELDS; field++)
    edited |= !is_empty (&own[field]);

  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (FrEntry));
  guint place = find_row (edits, name);
  for (guint row = 0; row < MAX (edits->rows, place + 1); row++)
    if (row != place || edited)
      g_array_append_vals (entries, row == place ? own : fr_value_get (edits, row, 0), FR_EDIT_FIELDS);
  return fr_value_new (edits->setting, (FrEntry *) entries->data, entries->len / FR_EDIT_FIELDS, error);
}

gboolean
fr_figure_style_save (const FrFigureStyle *self, FrProject *project, const char *name, GError **error)
{
  const struct
  {
    const char *key;
    FrEntry entry;
  } shared[] = {
    { "figure.width", number_entry (self->width) },
    { "figure.height", number_entry (self->height) },
    { "figure.font", text_entry (self->font) },
    { "figure.font-size", number_entry (self->font_size) },
    { "figure.dpi", number_entry (self->dpi) },
    { "figure.palette", text_entry (fr_palette_choices[self->palette == FR_PALETTE_GREY].id) },
    { "figure.titled", number_entry (self->titled != FALSE) },
  };

  g_autoptr (GPtrArray) values = g_ptr_array_new_with_free_func ((GDestroyNotify) fr_value_unref);
  for (gsize i = 0; i <= G_N_ELEMENTS (shared); i++)
    {
      FrValue *value = i < G_N_ELEMENTS (shared)
                           ? fr_value_new (fr_setting_find (shared[i].key), &shared[i].entry,
                                           !is_empty (&shared[i].entry), error)
                           : replace_edits (self, project, name, error);
      if (!value)
        return FALSE;
      g_ptr_array_add (values, value);
    }
  for (guint i = 0; i < values->len; i++)
    fr_project_set_value (project, values->pdata[i]);
  return TRUE;
}
