#include "fr-switcher.h"

#include "fr-widgets.h"

struct _FrSwitcher
{
  GtkWidget parent_instance;
  char **tabs;
  char *chosen;
  GPtrArray *buttons;
  GtkWidget *more;
};

G_DEFINE_FINAL_TYPE (FrSwitcher, fr_switcher, GTK_TYPE_WIDGET)

static guint switched_signal;

static guint
find_active (FrSwitcher *self)
{
  for (guint i = 0; i < self->buttons->len; i++)
    if (g_strcmp0 (self->tabs[2 * i], self->chosen) == 0)
      return i;
  return 0;
}

const char *
fr_switcher_get_key (FrSwitcher *self)
{
  return self->buttons->len ? self->tabs[2 * find_active (self)] : NULL;
}

static void
mark_active (FrSwitcher *self)
{
  guint active = find_active (self);
  for (guint i = 0; i < self->buttons->len; i++)
    {
      fr_widget_set_class (self->buttons->pdata[i], "current", i == active);
      gtk_accessible_update_state (self->buttons->pdata[i], GTK_ACCESSIBLE_STATE_SELECTED, i == active, -1);
    }
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}

void
fr_switcher_choose (FrSwitcher *self, const char *key)
{
  char *old = self->chosen;
  self->chosen = g_strdup (key);
  g_free (old);
  mark_active (self);
  g_signal_emit (self, switched_signal, 0);
}

void
fr_switcher_step (FrSwitcher *self, int by)
{
  int count = (int) self->buttons->len;
  if (count > 0)
    fr_switcher_choose (self, self->tabs[2 * (((int) find_active (self) + by + count) % count)]);
}

static void
choose_action (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *key)
{
  fr_switcher_choose (FR_SWITCHER (widget), g_variant_get_string (key, NULL));
}

void
fr_switcher_set_tabs (FrSwitcher *self, const char *const *tabs)
{
  if (self->tabs && g_strv_equal ((const char *const *) self->tabs, tabs))
    return;

  g_autoptr (GMenu) menu = g_menu_new ();
  g_strfreev (self->tabs);
  self->tabs = g_strdupv ((char **) tabs);
  g_ptr_array_set_size (self->buttons, 0);
  for (; *tabs; tabs += 2)
    {
      GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", tabs[1], "ellipsize", PANGO_ELLIPSIZE_END,
                                       "max-width-chars", 34, NULL);
      GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "child", label, "has-frame", FALSE,
                                        "accessible-role", GTK_ACCESSIBLE_ROLE_TAB, NULL);
      g_autoptr (GMenuItem) item = g_menu_item_new (tabs[1], NULL);

      if (g_utf8_strlen (tabs[1], -1) > 30)
        gtk_widget_set_tooltip_text (button, tabs[1]);
      fr_widget_set_label (button, tabs[1]);
      gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "s", tabs[0]);
      gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "tabs.choose");
      gtk_widget_insert_before (button, GTK_WIDGET (self), self->more);
      g_ptr_array_add (self->buttons, button);
      g_menu_item_set_action_and_target (item, "tabs.choose", "s", tabs[0]);
      g_menu_append_item (menu, item);
    }
  gtk_menu_button_set_menu_model (GTK_MENU_BUTTON (self->more), G_MENU_MODEL (menu));
  mark_active (self);
}

static int
get_natural_width (GtkWidget *widget)
{
  int width;
  gtk_widget_measure (widget, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);
  return width;
}

static void
fr_switcher_measure (GtkWidget *widget, GtkOrientation orientation, int for_size G_GNUC_UNUSED, int *minimum,
                     int *natural, int *minimum_baseline G_GNUC_UNUSED, int *natural_baseline G_GNUC_UNUSED)
{
  *minimum = 0;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
       child = gtk_widget_get_next_sibling (child))
    {
      int size;
      gtk_widget_measure (child, orientation, -1, &size, NULL, NULL, NULL);
      *minimum = MAX (*minimum, size);
    }
  *natural = *minimum *= orientation == GTK_ORIENTATION_HORIZONTAL ? 2 : 1;
}

static void
fr_switcher_size_allocate (GtkWidget *widget, int width, int height, int baseline G_GNUC_UNUSED)
{
  FrSwitcher *self = FR_SWITCHER (widget);
  guint active = find_active (self);
  int total = 0, x = 0;

  for (guint i = 0; i < self->buttons->len; i++)
    total += get_natural_width (self->buttons->pdata[i]);
  int more = total > width ? get_natural_width (self->more) : 0;
  int reserved =
      self->buttons->len ? MIN (get_natural_width (self->buttons->pdata[active]), width - more) : 0;
  int room = width - more - reserved;

  for (guint i = 0; i < self->buttons->len; i++)
    {
      GtkWidget *button = self->buttons->pdata[i];
      int size = i == active ? reserved : get_natural_width (button);
      room -= i == active ? 0 : size;
      gtk_widget_set_child_visible (button, i == active || room >= 0);
      if (gtk_widget_get_child_visible (button))
        {
          gtk_widget_size_allocate (button, &(GtkAllocation){ x, 0, size, height }, -1);
          x += size;
        }
    }
  gtk_widget_set_child_visible (self->more, more > 0);
  if (more > 0)
    gtk_widget_size_allocate (self->more, &(GtkAllocation){ x, 0, more, height }, -1);
}

static void
fr_switcher_dispose (GObject *object)
{
  FrSwitcher *self = FR_SWITCHER (object);
  g_clear_pointer (&self->buttons, g_ptr_array_unref);
  g_clear_pointer (&self->more, gtk_widget_unparent);
  g_clear_pointer (&self->tabs, g_strfreev);
  g_clear_pointer (&self->chosen, g_free);
  G_OBJECT_CLASS (fr_switcher_parent_class)->dispose (object);
}

static void
fr_switcher_class_init (FrSwitcherClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = fr_switcher_dispose;
  widget_class->measure = fr_switcher_measure;
  widget_class->size_allocate = fr_switcher_size_allocate;
  gtk_widget_class_set_css_name (widget_class, "switcher");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_TAB_LIST);
  gtk_widget_class_install_action (widget_class, "tabs.choose", "s", choose_action);
  switched_signal = fr_signal_new ("switched", class);
}

static void
fr_switcher_init (FrSwitcher *self)
{
  self->buttons = g_ptr_array_new_with_free_func ((GDestroyNotify) gtk_widget_unparent);
  self->more = g_object_new (GTK_TYPE_MENU_BUTTON, "label", _ ("More"), "has-frame", FALSE, NULL);
  gtk_widget_set_parent (self->more, GTK_WIDGET (self));
}
