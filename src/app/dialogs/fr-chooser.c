#include "fr-chooser.h"

#include "fr-memory.h"
#include "fr-question.h"
#include "fr-widgets.h"

typedef struct
{
  GtkWidget *owner; /* a weak pointer */
  char *suffix;
  FrChosenFunc chosen;
} Choice;

static char *last_folder;

/* The chooser has asked about replacing the name as typed, but not about that name with its extension. */
static char *
complete (const Choice *choice, GFile *file, GError **error)
{
  g_autofree char *path = g_file_get_path (file);
  if (!path)
    {
      fr_fail (error, FR_ERROR_INPUT, _ ("Only files on this computer, or on a mounted drive, can be used."));
      return NULL;
    }

  g_autofree char *lower = g_ascii_strdown (path, -1);
  if (!choice->suffix || g_str_has_suffix (lower, choice->suffix))
    return g_steal_pointer (&path);

  /* A sandbox is given the chosen name alone, and would hide a file of any other. */
  if (g_file_test ("/.flatpak-info", G_FILE_TEST_EXISTS))
    {
      fr_fail (error, FR_ERROR_OUTPUT, _ ("The name of the file must end in “%s”."), choice->suffix);
      return NULL;
    }

  g_autofree char *whole = g_strconcat (path, choice->suffix, NULL),
                  *name = g_filename_display_basename (whole);
  if (!g_file_test (whole, G_FILE_TEST_EXISTS))
    return g_steal_pointer (&whole);
  fr_fail (error, FR_ERROR_OUTPUT, _ ("“%s” exists. To replace it, choose it by its full name."), name);
  return NULL;
}

static void
response_cb (GtkNativeDialog *chooser, int response, Choice *choice)
{
  g_autoptr (GtkWidget) owner = choice->owner ? g_object_ref (choice->owner) : NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (GFile) file = response == GTK_RESPONSE_ACCEPT && owner && gtk_widget_get_realized (owner)
                               ? gtk_file_chooser_get_file (GTK_FILE_CHOOSER (chooser))
                               : NULL;
  g_autofree char *path = file ? complete (choice, file, &error) : NULL;

  if (path)
    {
      g_free (last_folder);
      last_folder = g_path_get_dirname (path);
      choice->chosen (owner, path);
    }
  else if (error)
    fr_alert (owner, _ ("The File Cannot Be Used"), error);
  g_clear_weak_pointer (&choice->owner);
  g_free (choice->suffix);
  g_free (choice);
  g_object_unref (chooser);
}

static GtkFileChooser *
chooser_new (gpointer owner, const char *title, GtkFileChooserAction action, const char *suffix,
             FrChosenFunc chosen)
{
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (title, GTK_WINDOW (gtk_widget_get_root (owner)), action, NULL, NULL);
  g_auto (GStrv) recent = fr_memory_get_recent ();
  Choice *choice = g_new (Choice, 1);

  if (!last_folder && recent[0])
    last_folder = g_path_get_dirname (recent[0]);
  if (last_folder && g_file_test (last_folder, G_FILE_TEST_IS_DIR))
    {
      g_autoptr (GFile) folder = g_file_new_for_path (last_folder);
      gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (chooser), folder, NULL);
    }
  *choice = (Choice){ NULL, g_strdup (suffix), chosen };
  g_set_weak_pointer (&choice->owner, owner);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  g_signal_connect (chooser, "response", G_CALLBACK (response_cb), choice);
  return GTK_FILE_CHOOSER (chooser);
}

void
fr_choose_file (gpointer owner, const char *title, FrChosenFunc chosen)
{
  gtk_native_dialog_show (
      GTK_NATIVE_DIALOG (chooser_new (owner, title, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, chosen)));
}

void
fr_choose_folder (gpointer owner, const char *title, FrChosenFunc chosen)
{
  gtk_native_dialog_show (
      GTK_NATIVE_DIALOG (chooser_new (owner, title, GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER, NULL, chosen)));
}

void
fr_choose_new_file (gpointer owner, const char *title, const char *name, const char *extension,
                    FrChosenFunc chosen)
{
  g_autofree char *suffix = g_strconcat (".", extension, NULL), *offered = g_strconcat (name, suffix, NULL);
  GtkFileChooser *chooser = chooser_new (owner, title, GTK_FILE_CHOOSER_ACTION_SAVE, suffix, chosen);
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, suffix);
  gtk_file_filter_add_suffix (filter, extension);
  gtk_file_chooser_add_filter (chooser, filter);
  gtk_file_chooser_set_current_name (chooser, g_strdelimit (offered, "/\\:", '-'));
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}
