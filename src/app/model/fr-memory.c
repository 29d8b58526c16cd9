#include "fr-memory.h"

#define GROUP "Freshet"
#define MAX_RECENT 8

char *
fr_memory_build_path (const char *name)
{
  g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "freshet", NULL);
  g_mkdir_with_parents (folder, 0700);
  return g_build_filename (folder, name, NULL);
}

/* The file is read each time, since another process may have written it. */
static GKeyFile *
load (void)
{
  g_autofree char *path = fr_memory_build_path ("state.ini");
  GKeyFile *file = g_key_file_new ();
  g_key_file_load_from_file (file, path, G_KEY_FILE_NONE, NULL);
  return file;
}

static void
store (GKeyFile *file)
{
  g_autofree char *path = fr_memory_build_path ("state.ini"), *text = g_key_file_to_data (file, NULL, NULL);
  g_file_set_contents (path, text, -1, NULL);
}

int
fr_memory_get_number (const char *key, int fallback)
{
  g_autoptr (GKeyFile) file = load ();
  g_autoptr (GError) error = NULL;
  int number = g_key_file_get_integer (file, GROUP, key, &error);
  return error ? fallback : number;
}

void
fr_memory_set_number (const char *key, int number)
{
  if (fr_memory_get_number (key, !number) == number)
    return;
  g_autoptr (GKeyFile) file = load ();
  g_key_file_set_integer (file, GROUP, key, number);
  store (file);
}

/* Files are kept as URIs, since a path need not be UTF-8. */
char **
fr_memory_get_recent (void)
{
  g_autoptr (GKeyFile) file = load ();
  g_auto (GStrv) uris = g_key_file_get_string_list (file, GROUP, "recent", NULL, NULL);
  g_autoptr (GStrvBuilder) paths = g_strv_builder_new ();

  for (char **uri = uris; uri && *uri; uri++)
    {
      g_autofree char *path = g_filename_from_uri (*uri, NULL, NULL);
      if (path)
        g_strv_builder_add (paths, path);
    }
  return g_strv_builder_end (paths);
}

void
fr_memory_add_recent (const char *path)
{
  g_autoptr (GKeyFile) file = load ();
  g_auto (GStrv) old = g_key_file_get_string_list (file, GROUP, "recent", NULL, NULL);
  g_autofree char *absolute = g_canonicalize_filename (path, NULL);
  g_autofree char *added = g_filename_to_uri (absolute, NULL, NULL);
  const char *uris[MAX_RECENT] = { added };
  gsize count = 1;

  if (!added)
    return;
  for (char **uri = old; uri && *uri && count < MAX_RECENT; uri++)
    if (!g_str_equal (*uri, added))
      uris[count++] = *uri;
  g_key_file_set_string_list (file, GROUP, "recent", uris, count);
  store (file);
}
