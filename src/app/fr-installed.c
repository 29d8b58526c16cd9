#include "fr-installed.h"

#include "fr-error.h"
#include "fr-place.h"

const FrExample fr_examples[] = {
  { "ocmulgee-macon", N_ ("Ocmulgee River at Macon"), N_ ("Forty years of real annual floods") },
  { "synthetic-river", N_ ("Synthetic river"), N_ ("Daily flows and a reservoir, which fill every pane") },
  { NULL },
};

static char *
find (const char *folder, const char *name, const char *extension, GError **error)
{
  g_autofree char *top = fr_place_get_data (), *file = g_strconcat (name, extension, NULL);
  g_autofree char *path = g_build_filename (top, folder, file, NULL), *shown = g_filename_display_name (top);

  if (g_file_test (path, G_FILE_TEST_IS_REGULAR))
    return g_steal_pointer (&path);
  fr_fail (error, FR_ERROR_INPUT, _ ("“%s” is not installed in %s."), file, shown);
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
