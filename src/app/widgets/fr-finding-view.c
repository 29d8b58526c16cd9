#include "fr-finding-view.h"

#include "fr-widgets.h"

struct _FrFindingView
{
  GtkBox parent_instance;
  GtkWidget *finding, *aside, *warnings, *count, *messages;
};

G_DEFINE_FINAL_TYPE (FrFindingView, fr_finding_view, GTK_TYPE_BOX)

void
fr_finding_view_show (FrFindingView *self, const char *finding, const char *aside, const FrWarnings *warnings)
{
  guint count = warnings ? warnings->len : 0;
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *number = g_strdup_printf ("%u", count);
  g_autofree char *spoken = g_strdup_printf (ngettext ("%u warning", "%u warnings", count), count);

  for (guint i = 0; i < count; i++)
    g_string_append_printf (text, "%s%s%s", i ? "\n" : "", count > 1 ? "• " : "",
                            ((const FrWarning *) warnings->pdata[i])->message);
  fr_label_show_text (self->finding, finding);
  fr_label_show_text (self->aside, aside);
  g_autofree char *messages = fr_message_for_window (text->str);
  fr_label_show_text (self->messages, messages);
  fr_label_show_text (self->count, count > 1 ? number : NULL);
  fr_widget_set_label (self->warnings, spoken);
  gtk_widget_set_visible (self->warnings, count > 0);
  gtk_widget_set_visible (GTK_WIDGET (self), finding || aside || count > 0);
}

static void
fr_finding_view_class_init (FrFindingViewClass *class)
{
  fr_widget_class_set_template (class, "finding-view");
  FR_BIND (FrFindingView, finding);
  FR_BIND (FrFindingView, aside);
  FR_BIND (FrFindingView, warnings);
  FR_BIND (FrFindingView, count);
  FR_BIND (FrFindingView, messages);
}

static void
fr_finding_view_init (FrFindingView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
