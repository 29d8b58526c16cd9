#include "fr-export-dialog.h"

#include "fr-canvas.h"
#include "fr-chooser.h"
#include "fr-figure-edits.h"
#include "fr-figure-export.h"
#include "fr-figure-exports.h"
#include "fr-memory.h"
#include "fr-settings-panel.h"
#include "fr-widgets.h"

struct _FrExportDialog
{
  GtkWindow parent_instance;
  FrCanvas *preview;
  FrSettingsPanel *shared, *own;
  GtkWidget *size, *formats, *presets, *zoomed;

  FrDocument *document, *draft;
  FrFigure *figure;
  const FrAnalysis *analysis;
  FrZoom zoom;
  gboolean showing;
};

G_DEFINE_FINAL_TYPE (FrExportDialog, fr_export_dialog, GTK_TYPE_WINDOW)

static FrFigureStyle *
get_style (FrExportDialog *self)
{
  FrFigureStyle *style = fr_figure_style_new (fr_document_get_project (self->draft), self->figure->name);
  if (gtk_check_button_get_active (GTK_CHECK_BUTTON (self->zoomed)))
    style->zoom = self->zoom;
  return style;
}

static gboolean
is_same (double a, double b)
{
  return a == b || (isnan (a) && isnan (b));
}

static void
show_draft (FrExportDialog *self)
{
  g_autoptr (FrFigureStyle) style = get_style (self);
  const FrFigurePreset *preset = fr_figure_presets;

  while (preset->id && !(preset->width == style->width && is_same (preset->height, style->height)))
    preset++;
  self->showing = TRUE;
  gtk_drop_down_set_selected (GTK_DROP_DOWN (self->presets), (guint) (preset - fr_figure_presets));
  self->showing = FALSE;
  fr_canvas_show (self->preview, self->figure, style);
}

static void
drawn_cb (FrExportDialog *self)
{
  const FrDrawing *drawing = fr_canvas_get_drawing (self->preview);
  const GError *error = fr_canvas_get_error (self->preview);
  g_autofree char *size =
      g_strdup_printf (_ ("%s × %s mm"), FR_DIGITS (fr_drawing_get_width (drawing) / FR_POINTS_PER_MM, 4),
                       FR_DIGITS (fr_drawing_get_height (drawing) / FR_POINTS_PER_MM, 4));
  fr_label_show_text (self->size, error ? error->message : size);
}

static void
preset_cb (FrExportDialog *self)
{
  const FrFigurePreset *preset =
      &fr_figure_presets[gtk_drop_down_get_selected (GTK_DROP_DOWN (self->presets))];
  if (self->showing || !preset->id)
    return;

  g_autoptr (FrProject) next = fr_project_copy (fr_document_get_project (self->draft));
  g_autoptr (FrFigureStyle) style = get_style (self);
  fr_figure_style_use_preset (style, preset);
  if (fr_figure_style_save (style, next, self->figure->name, NULL))
    fr_document_commit (self->draft, _ (preset->label), next);
}

static guint
get_format (FrExportDialog *self)
{
  return gtk_drop_down_get_selected (GTK_DROP_DOWN (self->formats));
}

static void
keep_and_close (FrExportDialog *self)
{
  g_autoptr (FrProject) next = fr_project_copy (fr_document_get_project (self->document));
  g_autoptr (FrFigureStyle) style = get_style (self);

  if (fr_figure_style_save (style, next, self->figure->name, NULL))
    fr_document_commit (self->document, _ ("Figure style"), next);
  fr_memory_set_number ("figure-format", (int) get_format (self));
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
export_to (gpointer owner, const char *path)
{
  FrExportDialog *self = owner;
  g_autoptr (FrFigureStyle) style = get_style (self);
  fr_export_figure (owner, self->figure, style, path);
  keep_and_close (self);
}

static void
export_all_to (gpointer owner, const char *folder)
{
  FrExportDialog *self = owner;
  g_autofree char *name = fr_document_get_name (self->document);
  fr_export_all_figures (owner, fr_document_get_project (self->draft), self->analysis, folder, name,
                         fr_figure_formats[get_format (self)].id);
  keep_and_close (self);
}

static void
keep_action (GtkWidget *widget, const char *name, GVariant *parameter G_GNUC_UNUSED)
{
  FrExportDialog *self = FR_EXPORT_DIALOG (widget);
  fr_window_finish_typing (GTK_WINDOW (self));
  g_autoptr (FrFigureStyle) style = get_style (self);
  if (g_str_equal (name, "export.copy"))
    fr_export_to_clipboard (widget, self->figure, style);
  keep_and_close (self);
}

static void
file_action (GtkWidget *widget, const char *action G_GNUC_UNUSED, GVariant *path)
{
  FrExportDialog *self = FR_EXPORT_DIALOG (widget);
  g_autofree char *project = fr_document_get_name (self->document);
  g_autofree char *name = g_strconcat (project, "-", self->figure->name, NULL);

  fr_window_finish_typing (GTK_WINDOW (self));
  if (path)
    export_to (self, g_variant_get_string (path, NULL));
  else
    fr_choose_new_file (self, _ ("Export the Figure"), name, fr_figure_formats[get_format (self)].id,
                        export_to);
}

static void
all_action (GtkWidget *widget, const char *action G_GNUC_UNUSED, GVariant *folder)
{
  fr_window_finish_typing (GTK_WINDOW (widget));
  if (folder)
    export_all_to (widget, g_variant_get_string (folder, NULL));
  else
    fr_choose_folder (widget, _ ("Choose Where to Make the Folder of Figures"), export_all_to);
}

static GtkWidget *
add_drop_down (FrExportDialog *self, const char *label, GtkStringList *items)
{
  GtkWidget *drop_down = fr_drop_down_new (items);
  fr_widget_set_label (drop_down, label);
  fr_settings_panel_add (self->shared, fr_labelled_new (label, drop_down));
  return drop_down;
}

static void
add_choices (FrExportDialog *self)
{
  GtkStringList *formats = gtk_string_list_new (NULL), *presets = gtk_string_list_new (NULL);
  for (const FrChoice *format = fr_figure_formats; format->id; format++)
    gtk_string_list_append (formats, _ (format->label));
  for (const FrFigurePreset *preset = fr_figure_presets; preset->id; preset++)
    gtk_string_list_append (presets, _ (preset->label));
  gtk_string_list_append (presets, _ ("Custom"));

  fr_settings_panel_add_heading (self->shared, _ ("All figures"));
  self->formats = add_drop_down (self, _ ("Format"), formats);
  self->presets = add_drop_down (self, C_ ("figure", "Size"), presets);
  gtk_drop_down_set_selected (GTK_DROP_DOWN (self->formats),
                              (guint) CLAMP (fr_memory_get_number ("figure-format", 0), 0, FR_FIGURE_PNG));
  g_signal_connect_swapped (self->presets, "notify::selected", G_CALLBACK (preset_cb), self);
  for (const FrSetting *setting = fr_scope_figure.settings; setting->name; setting++)
    if (setting->place != FR_ELSEWHERE)
      fr_settings_panel_add (self->shared, fr_setting_row_new (self->draft, &fr_scope_figure, setting));
}

void
fr_export_dialog_open (GtkWidget *parent, FrDocument *document, FrFigure *figure, const FrAnalysis *analysis,
                       const FrZoom *zoom)
{
  FrExportDialog *self = g_object_new (FR_TYPE_EXPORT_DIALOG, NULL);
  self->document = g_object_ref (document);
  self->draft = fr_document_new (fr_document_get_project (document), NULL, FALSE);
  self->figure = fr_figure_ref (figure);
  self->analysis = analysis;
  self->zoom = *zoom;

  add_choices (self);
  fr_settings_panel_add_heading (self->own, _ ("This figure"));
  if (figure->plots->len > 0)
    fr_settings_panel_add (self->own, fr_figure_edits_new (self->draft, figure));
  g_object_set (self->zoomed, "visible", zoom->active, "active", zoom->active, NULL);
  fr_widget_set_label (GTK_WIDGET (self->preview), _ ("Preview"));
  g_signal_connect_object (self->draft, "changed", G_CALLBACK (show_draft), self, G_CONNECT_SWAPPED);
  show_draft (self);
  fr_dialog_present (GTK_WINDOW (self), parent);
}

static void
fr_export_dialog_dispose (GObject *object)
{
  FrExportDialog *self = FR_EXPORT_DIALOG (object);
  if (self->draft)
    g_signal_handlers_disconnect_by_data (self->draft, self);
  G_OBJECT_CLASS (fr_export_dialog_parent_class)->dispose (object);
  g_clear_object (&self->document);
  g_clear_object (&self->draft);
  g_clear_pointer (&self->figure, fr_figure_unref);
}

static void
fr_export_dialog_class_init (FrExportDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = fr_export_dialog_dispose;
  g_type_ensure (FR_TYPE_CANVAS);
  g_type_ensure (FR_TYPE_SETTINGS_PANEL);
  fr_widget_class_set_template (class, "export-dialog");
  FR_BIND (FrExportDialog, preview);
  FR_BIND (FrExportDialog, shared);
  FR_BIND (FrExportDialog, own);
  FR_BIND (FrExportDialog, size);
  FR_BIND (FrExportDialog, zoomed);
  FR_BIND_CALLBACK (drawn_cb);
  FR_BIND_CALLBACK (show_draft);
  gtk_widget_class_install_action (widget_class, "export.keep", NULL, keep_action);
  gtk_widget_class_install_action (widget_class, "export.copy", NULL, keep_action);
  gtk_widget_class_install_action (widget_class, "export.file", NULL, file_action);
  gtk_widget_class_install_action (widget_class, "export.file-to", "s", file_action);
  gtk_widget_class_install_action (widget_class, "export.all", NULL, all_action);
  gtk_widget_class_install_action (widget_class, "export.all-to", "s", all_action);
}

static void
fr_export_dialog_init (FrExportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
