#include "fr-file.h"

#include "fr-error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>

#ifdef G_OS_UNIX
#include <unistd.h> /* for g_fsync */
#endif

#define MOST_LINKS 16
#define WRITABLE 2 /* W_OK, which C does not define */
#define DRAFT ".freshet-saving-"
#define ABANDONED 600 /* seconds, after which nobody is still writing a draft */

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

/* A process that is killed while it saves leaves its draft behind. */
static void
remove_old_drafts (const char *folder)
{
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  for (const char *name; listing && (name = g_dir_read_name (listing));)
    {
      g_autofree char *path = g_str_has_prefix (name, DRAFT) ? g_build_filename (folder, name, NULL) : NULL;
      GStatBuf status;
      if (path && g_stat (path, &status) == 0
          && status.st_mtime + ABANDONED < g_get_real_time () / G_USEC_PER_SEC)
        g_remove (path);
    }
}

/* Makes a new name outlast a power cut, on systems that can. */
static void
flush_folder (const char *folder)
{
  int descriptor = g_open (folder, O_RDONLY, 0);
  if (descriptor < 0)
    return;
  g_fsync (descriptor);
  g_close (descriptor, NULL);
}

/* Writes a draft beside the target, and renames it.  Returns why that failed, or NULL. */
static char *
replace (const char *target, const char *folder, GBytes *bytes)
{
  g_autofree char *draft = g_build_filename (folder, DRAFT "XXXXXX", NULL);
  g_autoptr (GError) cause = NULL;
  GStatBuf earlier;
  gboolean exists = g_stat (target, &earlier) == 0;
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  int descriptor = g_mkstemp_full (draft, O_WRONLY, exists ? 0600 : 0666);
  if (descriptor < 0)
    return g_strdup (errno == EACCES || errno == EROFS ? _ ("its folder is read-only") : g_strerror (errno));
  g_close (descriptor, NULL);

  char *reason = NULL;
  if (!g_file_set_contents_full (draft, data ? data : "", (gssize) size, G_FILE_SET_CONTENTS_DURABLE, 0600,
                                 &cause))
    reason = g_strdup (cause->code == G_FILE_ERROR_NOSPC ? _ ("the disk is full") : cause->message);
  if (!reason && exists)
    g_chmod (draft, earlier.st_mode & 0777);
  if (!reason && g_rename (draft, target) != 0)
    reason = g_strdup (g_strerror (errno));
  if (reason)
    g_remove (draft);
  else
    flush_folder (folder);
  return reason;
}

gboolean
fr_file_write (const char *path, GBytes *bytes, GError **error)
{
  g_autofree char *target = follow_links (path), *name = g_filename_display_name (path);
  g_autofree char *folder = g_path_get_dirname (target);
  gboolean exists = g_file_test (target, G_FILE_TEST_EXISTS);

  if (!*path || (exists && !g_file_test (target, G_FILE_TEST_IS_REGULAR)))
    return fr_fail (error, FR_ERROR_OUTPUT, _ ("%s cannot be written: it is not an ordinary file."), name);
  if (!g_file_test (folder, G_FILE_TEST_IS_DIR))
    return fr_fail (error, FR_ERROR_OUTPUT, _ ("%s cannot be written: its folder does not exist."), name);
  if (exists && g_access (target, WRITABLE) != 0)
    return fr_fail (error, FR_ERROR_OUTPUT, _ ("%s cannot be written: it is read-only."), name);

  remove_old_drafts (folder);
  g_autofree char *reason = replace (target, folder, bytes);
  return !reason || fr_fail (error, FR_ERROR_OUTPUT, _ ("%s cannot be written: %s."), name, reason);
}
