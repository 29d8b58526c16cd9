/* Whatever stops a save, the earlier project is whole.  Each mishap is staged in a child process. */
#define _XOPEN_SOURCE 700

#include "fr-project-file.h"
#include "fr-test-product.h"

#include <glib/gstdio.h>

#ifdef G_OS_UNIX
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#include <utime.h>

#define NOBODY 65534
#define ROOM 700 /* bytes, less than a project needs */

typedef struct
{
  const char *folder, *path;
  FrProject *earlier, *later;
} Fixture;

static void
set_up (Fixture *self, gconstpointer unused G_GNUC_UNUSED)
{
  static int count;
  self->folder = fr_test_scratch ("folder-%d", ++count);
  self->path = fr_test_scratch ("folder-%d/river.freshet", count);
  self->earlier = fr_test_project (FR_TEST_EXAMPLE, NULL);
  self->later = fr_test_project (FR_TEST_EXAMPLE, "design.T", "20,200,2000", NULL);
  g_assert_cmpint (g_mkdir (self->folder, 0755), ==, 0);
  g_assert_true (fr_project_save (self->earlier, self->path, NULL));
}

static void
tear_down (Fixture *self, gconstpointer unused G_GNUC_UNUSED)
{
  g_chmod (self->folder, 0755);
  fr_project_free (self->earlier);
  fr_project_free (self->later);
}

static gboolean
holds (const Fixture *self, const FrProject *project)
{
  char *text;
  gsize size;
  g_assert_true (g_file_get_contents (self->path, &text, &size, NULL));
  g_autoptr (GBytes) found = g_bytes_new_take (text, size), wanted = fr_project_to_bytes (project);
  return g_bytes_equal (found, wanted);
}

/* Also dates each of them back by `age` seconds. */
static int
count_files (const Fixture *self, int age)
{
  g_autoptr (GDir) listing = g_dir_open (self->folder, 0, NULL);
  time_t then = (time_t) (g_get_real_time () / G_USEC_PER_SEC - age);
  int count = 0;

  for (const char *name; (name = g_dir_read_name (listing)); count++)
    {
      g_autofree char *path = g_build_filename (self->folder, name, NULL);
      g_utime (path, &(struct utimbuf){ then, then });
    }
  return count;
}

static pid_t
start_child (void)
{
  fflush (NULL);
  pid_t child = fork ();
  g_assert_cmpint (child, >=, 0);
  return child;
}

static int
wait_for (pid_t child)
{
  int status;
  g_assert_cmpint (waitpid (child, &status, 0), ==, child);
  return status;
}

static void
limit_room (gpointer unused G_GNUC_UNUSED)
{
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ ROOM, ROOM });
}

/* Through the command line, so that it also shows that the limit does not end the program. */
static void
test_full_disk (Fixture *self, gconstpointer unused G_GNUC_UNUSED)
{
  const char *args[] = { fr_test_get_cli (), "design", self->path, "-T", "20", "--save", self->path, NULL };
  g_autofree char *out = NULL, *err = NULL;
  int status;

  g_assert_true (g_spawn_sync (NULL, (char **) args, NULL, 0, limit_room, NULL, &out, &err, &status, NULL));
  g_assert_true (WIFEXITED (status) && WEXITSTATUS (status) == 1);
  g_assert_nonnull (strstr (err, "river.freshet cannot be written"));
  g_assert_true (holds (self, self->earlier));
  g_assert_cmpint (count_files (self, 0), ==, 1);
}

static void
test_read_only (Fixture *self, gconstpointer phrase)
{
  gboolean folder = strstr (phrase, "folder") != NULL;
  g_chmod (self->path, folder ? 0666 : 0444);
  g_chmod (self->folder, folder ? 0555 : 0777);

  pid_t child = start_child ();
  if (child == 0)
    {
      GError *error = NULL;
      if (chdir (self->folder) != 0 || (geteuid () == 0 && setuid (NOBODY) != 0))
        _exit (77);
      _exit (fr_project_save (self->later, "river.freshet", &error) || !strstr (error->message, phrase));
    }

  int status = wait_for (child);
  if (WIFEXITED (status) && WEXITSTATUS (status) == 77)
    g_test_skip ("The superuser may write anywhere, and cannot become another user here");
  else
    g_assert_cmpint (status, ==, 0);
  g_assert_true (holds (self, self->earlier));
  g_assert_cmpint (count_files (self, 0), ==, 1);
}

static void
die (int signal_number G_GNUC_UNUSED)
{
  raise (SIGKILL);
}

static void
test_kill_while_writing (Fixture *self, gconstpointer unused G_GNUC_UNUSED)
{
  pid_t child = start_child ();
  if (child == 0)
    {
      signal (SIGXFSZ, die);
      limit_room (NULL);
      _exit (fr_project_save (self->later, self->path, NULL));
    }

  int status = wait_for (child);
  g_assert_true (WIFSIGNALED (status) && WTERMSIG (status) == SIGKILL);
  g_assert_true (holds (self, self->earlier));

  /* A fresh draft may be another program's; an old one is litter. */
  g_assert_true (fr_project_save (self->later, self->path, NULL));
  g_assert_cmpint (count_files (self, 3600), ==, 2);
  g_assert_true (fr_project_save (self->later, self->path, NULL));
  g_assert_cmpint (count_files (self, 0), ==, 1);
  g_assert_true (holds (self, self->later));
}

static void
test_kill_at_any_time (Fixture *self, gconstpointer unused G_GNUC_UNUSED)
{
  for (gulong round = 0; round < 25; round++)
    {
      pid_t child = start_child ();
      if (child == 0)
        {
          for (int i = 0; i < 100000; i++)
            if (!fr_project_save (i % 2 ? self->earlier : self->later, self->path, NULL))
              break;
          _exit (1);
        }
      g_usleep (1000 + 370 * round);
      kill (child, SIGKILL);
      g_assert_true (WIFSIGNALED (wait_for (child)));
      g_assert_true (holds (self, self->earlier) || holds (self, self->later));
    }
}

static void
test_permissions (Fixture *self, gconstpointer unused G_GNUC_UNUSED)
{
  static const unsigned modes[] = { 0600, 0664 };
  for (gsize i = 0; i < G_N_ELEMENTS (modes); i++)
    {
      GStatBuf status;
      g_chmod (self->path, modes[i]);
      g_assert_true (fr_project_save (self->later, self->path, NULL));
      g_assert_cmpint (g_stat (self->path, &status), ==, 0);
      g_assert_cmpuint (status.st_mode & 0777, ==, modes[i]);
    }
}

#else
static void
test_elsewhere (void)
{
  g_test_skip ("These mishaps are staged with POSIX calls");
}
#endif

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
#ifdef G_OS_UNIX
  g_test_add ("/saving/full-disk", Fixture, NULL, set_up, test_full_disk, tear_down);
  g_test_add ("/saving/read-only-folder", Fixture, "its folder is read-only", set_up, test_read_only,
              tear_down);
  g_test_add ("/saving/read-only-file", Fixture, "it is read-only", set_up, test_read_only, tear_down);
  g_test_add ("/saving/kill-while-writing", Fixture, NULL, set_up, test_kill_while_writing, tear_down);
  g_test_add ("/saving/kill-at-any-time", Fixture, NULL, set_up, test_kill_at_any_time, tear_down);
  g_test_add ("/saving/permissions", Fixture, NULL, set_up, test_permissions, tear_down);
#else
  g_test_add_func ("/saving", test_elsewhere);
#endif
  return g_test_run ();
}
