#include "fr-figure-edits.h"

#include "fr-field-input.h"
#include "fr-figure-style.h"
#include "fr-number.h"
#include "fr-widgets.h"

struct _FrFigureEdits
{
  GtkBox parent_instance;
  FrDocument *document;
  const FrFigure *figure;
  FrFieldInput *inputs[FR_EDIT_FIELDS];
  GtkWidget *problem;
};

G_DEFINE_FINAL_TYPE (FrFigureEdits, fr_figure_edits, GTK_TYPE_BOX)

static const FrField text_field = { FR_FIELD_TEXT };
static const FrSetting number_limit = { "limit", N_ ("Range"), .empty = "auto",
                                        .fields = { { FR_FIELD_NUMBER, "X", NULL, -1e300, 1e300 } } };
static const FrSetting period_limit = { "limit", N_ ("Range"), .empty = "auto",
                                        .fields = {
                                            { FR_FIELD_NUMBER, "T", NULL, 1, 1e12, .above_min = TRUE } } };

static const char *
get_text (FrFigureEdits *self, FrEditField field)
{
  return fr_field_input_get (self->inputs[field]).text;
}

static void
read_text (FrFigureEdits *self, FrEditField field, char **text)
{
  g_free (*text);
  *text = g_strdup (get_text (self, field));
}

static guint
read_choice (FrFigureEdits *self, FrEditField field, const FrChoice *choices)
{
  guint index = 0;
  while (!g_str_equal (choices[index].id, get_text (self, field)))
    index++;
  return index;
}

/* The user sees a probability as a return period, so its ends change places, and a time as a date. */
static char *
format_limit (const FrAxis *axis, FrRange range, gboolean upper)
{
  gboolean periods = axis->kind == FR_AXIS_PROBABILITY;
  double limit = upper != periods ? range.max : range.min;
  if (axis->kind == FR_AXIS_TIME && fabs (limit) < 1e11)
    return fr_typed_from_time ((gint64) limit,
                               fmod (limit, FR_DAY) == 0 ? FR_PRECISION_DAY : FR_PRECISION_SECOND);
  return fr_typed_from_number (periods ? round (1e6 / limit) / 1e6 : limit);
}

static gboolean
read_limit (const FrAxis *axis, const char *text, double *limit, GError **error)
{
  gboolean periods = axis->kind == FR_AXIS_PROBABILITY;
  gint64 time = 0;

  if (axis->kind == FR_AXIS_TIME && *text)
    {
      gboolean good = fr_typed_to_time (text, &time, NULL, error);
      *limit = (double) time;
      return good;
    }
  g_autoptr (FrValue) value =
      fr_typed_to_value (periods ? &period_limit : &number_limit, &(FrEntry){ (char *) text }, 1, error);
  if (value)
    *limit = periods ? 1 / fr_value_number (value, 0, 0) : fr_value_number (value, 0, 0);
  return value != NULL;
}

static gboolean
read_range (FrFigureEdits *self, const FrAxis *axis, FrEditField first, FrRange *range, GError **error)
{
  gboolean periods = axis->kind == FR_AXIS_PROBABILITY;
  return read_limit (axis, get_text (self, first), periods ? &range->max : &range->min, error)
         && read_limit (axis, get_text (self, first + 1), periods ? &range->min : &range->max, error);
}

static void
edited_cb (FrFigureEdits *self)
{
  g_autoptr (FrProject) next = fr_project_copy (fr_document_get_project (self->document));
  g_autoptr (FrFigureStyle) style = fr_figure_style_new (next, self->figure->name);
  g_autoptr (GError) error = NULL;
  const FrPlot *plot = self->figure->plots->pdata[0];

  read_text (self, FR_EDIT_TITLE, &style->title);
  read_text (self, FR_EDIT_X_LABEL, &style->x_label);
  read_text (self, FR_EDIT_Y_LABEL, &style->y_label);
  style->y_scale = read_choice (self, FR_EDIT_Y_SCALE, fr_scale_choices);
  style->paper = read_choice (self, FR_EDIT_PAPER, fr_paper_choices);
  style->legend = read_choice (self, FR_EDIT_LEGEND, fr_legend_choices);
  style->x_unit = style->y_unit = NULL;
  if (read_range (self, &plot->x, FR_EDIT_X_MIN, &style->x, &error)
      && read_range (self, &plot->y, FR_EDIT_Y_MIN, &style->y, &error)
      && fr_figure_style_save (style, next, self->figure->name, &error))
    fr_document_commit (self->document, _ ("Figure style"), next);
  fr_label_show_text (self->problem, error ? error->message : NULL);
}

static GtkWidget *
input_new (FrFigureEdits *self, FrEditField which, const char *text, const char *blank)
{
  const FrField *declared = &fr_setting_find ("figure.edits")->fields[which];
  GtkWidget *input = fr_field_input_new (declared->type == FR_FIELD_CHOICE ? declared : &text_field,
                                         _ (declared->label), blank);

  gtk_widget_set_name (input, declared->name);
  self->inputs[which] = FR_FIELD_INPUT (input);
  fr_field_input_set (self->inputs[which], text ? text : "", NULL);
  g_signal_connect_swapped (input, "edited", G_CALLBACK (edited_cb), self);
  return input;
}

static GtkWidget *
add_row (FrFigureEdits *self, FrEditField which, const char *text, const char *blank)
{
  GtkWidget *row = fr_labelled_new (_ (fr_setting_find ("figure.edits")->fields[which].label),
                                    input_new (self, which, text, blank));
  gtk_box_append (GTK_BOX (self), row);
  return row;
}

static void
add_range (FrFigureEdits *self, const char *label, const FrAxis *axis, FrEditField first, FrRange range)
{
  GtkWidget *line = g_object_new (GTK_TYPE_BOX, "spacing", 6, "homogeneous", TRUE, NULL);
  const char *unit = axis->kind == FR_AXIS_PROBABILITY ? _ ("years")
                     : axis->kind == FR_AXIS_TIME      ? _ ("dates")
                                                       : axis->unit;
  g_autofree char *heading = unit ? g_strdup_printf ("%s (%s)", label, unit) : g_strdup (label);
  g_autofree char *from = format_limit (axis, range, FALSE), *to = format_limit (axis, range, TRUE);
  GtkWidget *row = fr_labelled_new (heading, line);

  gtk_box_append (GTK_BOX (line), input_new (self, first, from, _ ("From")));
  gtk_box_append (GTK_BOX (line), input_new (self, first + 1, to, _ ("To")));
  gtk_widget_set_visible (row, axis->kind != FR_AXIS_CATEGORY);
  gtk_box_append (GTK_BOX (self), row);
}

GtkWidget *
fr_figure_edits_new (FrDocument *document, const FrFigure *figure)
{
  FrFigureEdits *self =
      g_object_new (FR_TYPE_FIGURE_EDITS, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 10, NULL);
  g_autoptr (FrFigureStyle) style = fr_figure_style_new (fr_document_get_project (document), figure->name);
  const FrPlot *plot = figure->plots->pdata[0];

  self->document = document;
  self->figure = figure;
  self->problem = fr_label_new (NULL, "problem");
  add_row (self, FR_EDIT_TITLE, style->title, figure->title);
  add_row (self, FR_EDIT_X_LABEL, style->x_label, plot->x.label ? plot->x.label : _ ("Automatic"));
  add_row (self, FR_EDIT_Y_LABEL, style->y_label, plot->y.label ? plot->y.label : _ ("Automatic"));
  add_range (self, _ ("Horizontal range"), &plot->x, FR_EDIT_X_MIN,
             fr_figure_style_get_range (style, &plot->x, FALSE));
  add_range (self, _ ("Vertical range"), &plot->y, FR_EDIT_Y_MIN,
             fr_figure_style_get_range (style, &plot->y, TRUE));
  gtk_box_append (GTK_BOX (self), self->problem);
  fr_label_show_text (self->problem, NULL);
  gtk_widget_set_visible (add_row (self, FR_EDIT_Y_SCALE, fr_scale_choices[style->y_scale].id, NULL),
                          plot->y.kind == FR_AXIS_LINEAR || plot->y.kind == FR_AXIS_LOG);
  gtk_widget_set_visible (add_row (self, FR_EDIT_PAPER, fr_paper_choices[style->paper].id, NULL),
                          plot->x.kind == FR_AXIS_PROBABILITY || plot->y.kind == FR_AXIS_PROBABILITY);
  add_row (self, FR_EDIT_LEGEND, fr_legend_choices[style->legend].id, NULL);
  return GTK_WIDGET (self);
}

static void
fr_figure_edits_class_init (FrFigureEditsClass *class G_GNUC_UNUSED)
{
}

static void
fr_figure_edits_init (FrFigureEdits *self G_GNUC_UNUSED)
{
}
