#include "fr-place.h"

#include "fr-folders.h"

#if defined(G_OS_WIN32)
#include <windows.h>
#elif defined(__APPLE__)
#include <limits.h>
#include <mach-o/dyld.h>
#include <stdlib.h>
#endif

typedef struct
{
  const char *data, *locale; /* absolute, or from the program's folder */
} Layout;

static const Layout layouts[] = {
  { "../share/freshet", "../share/locale" },                     /* a prefix, or the Windows folder */
  { "../Resources/share/freshet", "../Resources/share/locale" }, /* Freshet.app */
  { "../../data", "../../po" },                                  /* a build tree */
  { FR_DATA_DIR, FR_LOCALE_DIR },
};

/* NULL if it is not known. */
static char *
find_program_folder (void)
{
#if defined(G_OS_WIN32)
  wchar_t path[4096];
  DWORD length = GetModuleFileNameW (NULL, path, G_N_ELEMENTS (path));
  g_autofree char *program = g_utf16_to_utf8 (path, length, NULL, NULL, NULL);
  return program && length ? g_path_get_dirname (program) : NULL;
#elif defined(__APPLE__)
  char path[PATH_MAX], real[PATH_MAX];
  uint32_t size = sizeof path;
  return _NSGetExecutablePath (path, &size) == 0 && realpath (path, real) ? g_path_get_dirname (real) : NULL;
#else
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  return program ? g_path_get_dirname (program) : NULL;
#endif
}

static const Layout *
find_layout (const char *program)
{
  const Layout *last = &layouts[G_N_ELEMENTS (layouts) - 1];
  for (const Layout *layout = layouts; program && layout < last; layout++)
    {
      g_autofree char *data = g_canonicalize_filename (layout->data, program);
      g_autofree char *mark = g_build_filename (data, "examples", "ocmulgee-macon.freshet", NULL);
      if (g_file_test (mark, G_FILE_TEST_EXISTS))
        return layout;
    }
  return last;
}

char *
fr_place_get_data (void)
{
  g_autofree char *program = find_program_folder ();
  return g_canonicalize_filename (find_layout (program)->data, program);
}

char *
fr_place_get_locale (void)
{
  g_autofree char *program = find_program_folder ();
  return g_canonicalize_filename (find_layout (program)->locale, program);
}
