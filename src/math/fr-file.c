#include "fr-file.h"

#include "fr-error.h"

#include <glib/gstdio.h>

#define MOST_LINKS 16
#define WRITABLE 2 /* W_OK, which C does not define */

/* Renaming onto a link would replace the link instead of its file. */
static char *
follow_links (const char *path)
{
  char *target = g_strdup (path);
  for (int i = 0; i < MOST_LINKS && g_file_test (target, G_FILE_TEST_IS_SYMLINK); i++)
    {
      g_autofree char *link = g_file_read_link (target, NULL), *parent = g_path_get_dirname (target);
      if (!link)
        break;
      g_free (target);
      target = g_path_is_absolute (link) ? g_steal_pointer (&link) : g_build_filename (parent, link, NULL);
    }
  return target;
}

gboolean
fr_file_write (const char *path, GBytes *bytes, GError **error)
{
  g_autofree char *target = follow_links (path), *name = g_filename_display_name (path);
  g_autofree char *folder = g_path_get_dirname (target);
  g_autoptr (GError) cause = NULL;
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  gboolean exists = g_file_test (target, G_FILE_TEST_EXISTS);

  if (!*path || (exists && !g_file_test (target, G_FILE_TEST_IS_REGULAR)))
    return fr_fail (error, FR_ERROR_OUTPUT, _ ("%s cannot be written: it is not an ordinary file."), name);
  if (!g_file_test (folder, G_FILE_TEST_IS_DIR))
    return fr_fail (error, FR_ERROR_OUTPUT, _ ("%s cannot be written: its folder does not exist."), name);
  if (exists && g_access (target, WRITABLE) != 0)
    return fr_fail (error, FR_ERROR_OUTPUT, _ ("%s cannot be written: it is read-only."), name);
  if (!g_file_set_contents_full (target, data ? data : "", (gssize) size,
                                 G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE, 0666, &cause))
    return fr_fail (error, FR_ERROR_OUTPUT, _ ("%s cannot be written: %s"), name, cause->message);
  return TRUE;
}
