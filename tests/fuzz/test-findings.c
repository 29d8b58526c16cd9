/* Replays the fuzzers' seeds, and every input that once broke something. */
#include "fr-fuzz.h"
#include "fr-test.h"

static void
replay (const char *folder, void (*check) (const guint8 *, gsize))
{
  g_autoptr (GDir) dir = g_dir_open (fr_test_source ("tests/%s", folder), 0, NULL);
  guint count = 0;
  for (const char *name; (name = g_dir_read_name (dir)); count++)
    {
      g_autofree char *data = NULL;
      gsize size;
      g_test_message ("%s", name);
      g_assert_true (g_file_get_contents (fr_test_source ("tests/%s/%s", folder, name), &data, &size, NULL));
      check ((const guint8 *) data, size);
      for (gsize eighth = 0; eighth < 8; eighth++)
        check ((const guint8 *) data, size * eighth / 8);
    }
  g_assert_cmpuint (count, >, 0);
}

static void
test_import (void)
{
  replay ("import/samples", fr_fuzz_import);
  replay ("fuzz/samples/import", fr_fuzz_import);
}

static void
test_project (void)
{
  replay ("fuzz/samples/project", fr_fuzz_project);
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_func ("/findings/import", test_import);
  g_test_add_func ("/findings/project", test_project);
  return g_test_run ();
}
