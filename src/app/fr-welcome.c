#include "fr-welcome.h"

#include "fr-installed.h"
#include "fr-memory.h"
#include "fr-widgets.h"

#define RECENT_SHOWN 4

struct _FrWelcome
{
  GtkBox parent_instance;
  GtkWidget *examples, *recent, *recent_column;
};

G_DEFINE_FINAL_TYPE (FrWelcome, fr_welcome, GTK_TYPE_BOX)

/* A path need not be UTF-8, which an action's string must be. */
static char *
get_target (const char *path)
{
  return g_filename_to_uri (path, NULL, NULL);
}

static void
add_item (GMenu *menu, const char *label, const char *action, const char *target)
{
  g_autoptr (GString) plain = g_string_new (label);
  g_string_replace (plain, "_", "__", 0);
  g_autoptr (GMenuItem) item = g_menu_item_new (plain->str, NULL);
  g_menu_item_set_action_and_target (item, action, "s", target);
  g_menu_append_item (menu, item);
}

void
fr_welcome_fill_menu (GMenu *menu)
{
  g_auto (GStrv) paths = fr_memory_get_recent ();
  g_autoptr (GMenu) recent = g_menu_new ();
  g_autoptr (GMenu) examples = g_menu_new ();

  for (char **path = paths; *path; path++)
    {
      g_autofree char *name = g_filename_display_basename (*path), *target = get_target (*path);
      add_item (recent, name, "win.open-file", target);
    }
  for (const FrExample *example = fr_examples; example->id; example++)
    add_item (examples, _ (example->title), "win.example", example->id);
  g_menu_remove_all (menu);
  if (*paths)
    g_menu_append_section (menu, _ ("Recent files"), G_MENU_MODEL (recent));
  g_menu_append_section (menu, _ ("Examples"), G_MENU_MODEL (examples));
}

static void
add_row (GtkWidget *list, const char *title, const char *detail, const char *action, const char *target)
{
  GtkWidget *lines = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", lines, NULL);

  for (int i = 0; i < 2; i++)
    gtk_box_append (GTK_BOX (lines),
                    g_object_new (GTK_TYPE_LABEL, "label", i ? detail : title, "xalign", 0.0, "ellipsize",
                                  PANGO_ELLIPSIZE_MIDDLE, "max-width-chars", 1, NULL));
  g_object_set (gtk_widget_get_last_child (lines), "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "lines",
                2, NULL);
  gtk_widget_add_css_class (gtk_widget_get_last_child (lines), "caption");
  fr_widget_set_label (row, title);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (row), "s", target);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (row), action);
  gtk_list_box_append (GTK_LIST_BOX (list), row);
}

static void
fr_welcome_class_init (FrWelcomeClass *class)
{
  fr_widget_class_set_template (class, "welcome");
  FR_BIND (FrWelcome, examples);
  FR_BIND (FrWelcome, recent);
  FR_BIND (FrWelcome, recent_column);
}

static void
fr_welcome_init (FrWelcome *self)
{
  g_auto (GStrv) paths = fr_memory_get_recent ();

  gtk_widget_init_template (GTK_WIDGET (self));
  for (const FrExample *example = fr_examples; example->id; example++)
    add_row (self->examples, _ (example->title), _ (example->summary), "win.example", example->id);
  for (guint i = 0; paths[i] && i < RECENT_SHOWN; i++)
    {
      g_autofree char *folder = g_path_get_dirname (paths[i]), *shown = g_filename_display_name (folder);
      g_autofree char *name = g_filename_display_basename (paths[i]), *target = get_target (paths[i]);
      add_row (self->recent, name, shown, "win.open-file", target);
    }
  gtk_widget_set_visible (self->recent_column, *paths != NULL);
}
