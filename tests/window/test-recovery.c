/* Unsaved work outlives a process that is killed. */
#include "fr-memory.h"
#include "fr-project-file.h"
#include "test-window.h"

#include <stdlib.h>

void
run_victim (const char *state, const char *project)
{
  fr_drive_start (state);
  FrWindow *window = fr_drive_open (project);
  fr_drive_toggle (window, 2, FALSE);
  fr_drive_type (window, "record.name", "Nearly lost");
  fr_drive_idle (60000);
  exit (EXIT_FAILURE);
}

static guint
count_copies (const char *suffix)
{
  g_autofree char *path = fr_memory_build_path ("unsaved");
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);
  guint count = 0;
  for (const char *name; folder && (name = g_dir_read_name (folder));)
    count += g_str_has_suffix (name, suffix);
  return count;
}

static FrWindow *
start_again (void)
{
  GApplication *application = g_application_get_default ();
  g_application_activate (application);
  g_assert_cmpuint (g_list_length (gtk_application_get_windows (GTK_APPLICATION (application))), ==, 1);
  FrWindow *window = gtk_application_get_windows (GTK_APPLICATION (application))->data;
  fr_drive_settle (window);
  return window;
}

static void
test_kill (gconstpointer program)
{
  const char *path = fr_test_scratch ("victim.freshet");
  g_autoptr (FrProject) project = fr_test_project (FR_TEST_EXAMPLE, NULL);
  g_autoptr (GError) error = NULL;

  /* GTK 4.8 leaks a list when another process asks what this one has on the clipboard. */
  gdk_clipboard_set_content (gdk_display_get_clipboard (gdk_display_get_default ()), NULL);
  gdk_clipboard_set_content (gdk_display_get_primary_clipboard (gdk_display_get_default ()), NULL);
  gdk_display_sync (gdk_display_get_default ());

  g_assert_true (fr_project_save (project, path, NULL));
  g_assert_cmpuint (count_copies (""), ==, 0);
  g_autoptr (GSubprocess) victim =
      g_subprocess_new (0, &error, program, VICTIM_FLAG, g_get_user_state_dir (), path, NULL);
  g_assert_no_error (error);
  FR_DRIVE_UNTIL (count_copies (".freshet") == 1);

  /* The work of a process that lives is not taken from it. */
  FrWindow *window = start_again ();
  g_assert_null (fr_window_get_document (window));
  fr_drive_close (window);

  g_subprocess_force_exit (victim);
  g_assert_true (g_subprocess_wait (victim, NULL, NULL));
  window = start_again ();
  FrDocument *document = fr_window_get_document (window);
  g_assert_true (fr_document_is_modified (document));
  g_assert_cmpstr (fr_document_get_path (document), ==, path);
  g_assert_cmpstr (fr_project_get_record (fr_drive_get_project (window))->name, ==, "Nearly lost");
  g_assert_true (fr_project_lists (fr_drive_get_project (window), "record.exclude", 1912));
  g_assert_cmpuint (count_copies (".freshet"), ==, 1);

  fr_drive_press (window, "Save");
  fr_drive_settle (window);
  g_assert_cmpuint (count_copies (""), ==, 0);
  fr_drive_close (window);
}

void
add_recovery_tests (const char *program)
{
  g_test_add_data_func ("/window/recovery/kill", program, test_kill);
}
