#include "fr-installed.h"

#include "fr-error.h"

const FrExample fr_examples[] = {
  { "ocmulgee-macon", N_ ("Ocmulgee River at Macon"), N_ ("Forty years of real annual floods") },
  { "synthetic-river", N_ ("Synthetic river"), N_ ("Daily flows and a reservoir, which fill every pane") },
  { NULL },
};

static char *
find_program_folder (void)
{
#ifdef G_OS_WIN32
  g_autofree char *top = g_win32_get_package_installation_directory_of_module (NULL);
  return g_build_filename (top, "bin", NULL);
#else
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  if (!program && g_get_prgname ())
    program = g_find_program_in_path (g_get_prgname ());
  return g_path_get_dirname (program ? program : ".");
#endif
}

/* Beside the program first, so that a moved installation and a build tree use their own files. */
static char *
find (const char *folder, const char *name, const char *extension, GError **error)
{
  static const char *const beside[] = { "../share/freshet", "../Resources/share/freshet", "../../data",
                                        "../../docs" };
  g_autofree char *program = find_program_folder (), *file = g_strconcat (name, extension, NULL);

  for (gsize i = 0; i <= G_N_ELEMENTS (beside); i++)
    {
      g_autofree char *top =
          g_canonicalize_filename (i < G_N_ELEMENTS (beside) ? beside[i] : FR_DATA_DIR, program);
      g_autofree char *path = g_build_filename (top, folder, file, NULL);
      if (g_file_test (path, G_FILE_TEST_IS_REGULAR))
        return g_steal_pointer (&path);
    }
  fr_fail (error, FR_ERROR_INPUT, _ ("“%s” is not installed in %s."), file, FR_DATA_DIR);
  return NULL;
}

char *
fr_installed_find_example (const char *id, GError **error)
{
  g_autoptr (GString) ids = g_string_new (NULL);
  for (const FrExample *example = fr_examples; example->id; example++)
    {
      if (g_str_equal (example->id, id))
        return find ("examples", id, ".freshet", error);
      g_string_append_printf (ids, "%s%s", ids->len ? ", " : "", example->id);
    }
  fr_fail (error, FR_ERROR_INPUT, _ ("“%s” is not one of: %s."), id, ids->str);
  return NULL;
}

char *
fr_installed_find_manual (const char *page, GError **error)
{
  return find ("manual", page, ".html", error);
}
