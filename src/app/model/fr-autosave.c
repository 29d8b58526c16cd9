/* A copy is three files: ID.freshet, ID.home with the path of the project's own file, and ID.lock.  The
 * system drops the lock when its holder dies, which is how an abandoned copy is told from a live one. */
#include "fr-autosave.h"

#include "fr-memory.h"
#include "fr-project-file.h"
#include "fr-worker.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#ifdef G_OS_WIN32
#include <io.h>
#include <sys/locking.h>
#define try_lock(fd) (_locking (fd, _LK_NBLCK, 1) == 0)
#else
#include <sys/file.h>
#define try_lock(fd) (flock (fd, LOCK_EX | LOCK_NB) == 0)
#endif

#define LEAST_DELAY_MS 1000

struct FrCopy
{
  char *project, *home, *lock;
  int lock_fd;
  gboolean discard; /* its files go with the last reference, so after any write that is under way */
};

struct FrAutosave
{
  FrDocument *document;
  FrCopy *copy;
  FrWorker *worker;
  guint timer, delay;
  void (*failed) (gpointer owner, const GError *error);
  gpointer owner;
};

static void
copy_clear (gpointer data)
{
  FrCopy *self = data;
  if (self->discard)
    {
      g_remove (self->project);
      g_remove (self->home);
    }
  if (self->lock_fd >= 0)
    g_close (self->lock_fd, NULL);
  if (self->discard)
    g_remove (self->lock);
  g_free (self->project);
  g_free (self->home);
  g_free (self->lock);
}

FrCopy *
fr_copy_ref (FrCopy *self)
{
  return g_rc_box_acquire (self);
}

void
fr_copy_unref (FrCopy *self)
{
  g_rc_box_release_full (self, copy_clear);
}

static FrCopy *
copy_new (const char *id, gboolean *locked)
{
  g_autofree char *folder = fr_memory_build_path ("unsaved"), *stem = g_build_filename (folder, id, NULL);
  FrCopy *self = g_rc_box_new0 (FrCopy);

  g_mkdir_with_parents (folder, 0700);
  self->project = g_strconcat (stem, ".freshet", NULL);
  self->home = g_strconcat (stem, ".home", NULL);
  self->lock = g_strconcat (stem, ".lock", NULL);
  self->lock_fd = g_open (self->lock, O_RDWR | O_CREAT, 0600);
  *locked = self->lock_fd >= 0 && try_lock (self->lock_fd);
  return self;
}

GPtrArray *
fr_copy_find_abandoned (void)
{
  GPtrArray *found = g_ptr_array_new_with_free_func ((GDestroyNotify) fr_copy_unref);
  g_autofree char *path = fr_memory_build_path ("unsaved");
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

  for (const char *name; folder && (name = g_dir_read_name (folder));)
    if (g_str_has_suffix (name, ".freshet"))
      {
        g_autofree char *id = g_strndup (name, strlen (name) - strlen (".freshet"));
        gboolean locked;
        FrCopy *copy = copy_new (id, &locked);
        if (locked)
          g_ptr_array_add (found, copy);
        else
          fr_copy_unref (copy);
      }
  return found;
}

FrProject *
fr_copy_load (const FrCopy *self, char **home, GError **error)
{
  FrProject *project = fr_project_load (self->project, error);
  if (!project)
    {
      g_autofree char *aside = g_strconcat (self->project, ".unreadable", NULL);
      g_rename (self->project, aside);
    }
  else if (g_file_get_contents (self->home, home, NULL, NULL) && !**home)
    g_clear_pointer (home, g_free);
  return project;
}

typedef struct
{
  FrCopy *copy;
  FrProject *project;
  char *home;
  gint64 microseconds;
} Write;

static void
write_free (gpointer data)
{
  Write *write = data;
  fr_copy_unref (write->copy);
  fr_project_free (write->project);
  g_free (write->home);
  g_free (write);
}

static gpointer
write_copy (gpointer input, FrJob *job G_GNUC_UNUSED, GError **error)
{
  Write *write = input;
  gint64 start = g_get_monotonic_time ();
  if (g_file_set_contents (write->copy->home, write->home, -1, error))
    fr_project_save (write->project, write->copy->project, error);
  write->microseconds = g_get_monotonic_time () - start;
  return NULL;
}

static void
written (gpointer owner, gpointer input, gpointer output G_GNUC_UNUSED, const GError *error)
{
  FrAutosave *self = owner;

  /* A very long series is copied less often, so that copying takes a tenth of the time at most. */
  self->delay = (guint) CLAMP (((Write *) input)->microseconds / 100, LEAST_DELAY_MS, 120000);
  if (error && self->failed)
    {
      self->failed (self->owner, error);
      self->failed = NULL;
    }
}

static const FrWorkType write_work = { write_copy, write_free, NULL, written };

static gboolean
timer_cb (gpointer data)
{
  FrAutosave *self = data;
  const char *home = fr_document_get_path (self->document);
  Write *write = g_new (Write, 1);

  if (!self->copy)
    {
      g_autofree char *id = g_uuid_string_random ();
      self->copy = copy_new (id, &(gboolean){ FALSE });
    }
  *write = (Write){ fr_copy_ref (self->copy), fr_project_copy (fr_document_get_project (self->document)),
                    g_strdup (home ? home : "") };
  fr_worker_follow (self->worker, write);
  self->timer = 0;
  return G_SOURCE_REMOVE;
}

static void
discard (FrAutosave *self)
{
  g_clear_handle_id (&self->timer, g_source_remove);
  fr_worker_cancel (self->worker);
  if (self->copy)
    self->copy->discard = TRUE;
  g_clear_pointer (&self->copy, fr_copy_unref);
}

static void
changed_cb (FrAutosave *self)
{
  if (!fr_document_is_modified (self->document))
    discard (self);
  else if (!self->timer)
    self->timer = g_timeout_add (self->delay, timer_cb, self);
}

FrAutosave *
fr_autosave_new (FrDocument *document, void (*failed) (gpointer owner, const GError *error), gpointer owner)
{
  FrAutosave *self = g_new (FrAutosave, 1);
  *self = (FrAutosave){ g_object_ref (document), .worker = fr_worker_new (&write_work, self),
                        .delay = LEAST_DELAY_MS, .failed = failed, .owner = owner };
  g_signal_connect_swapped (document, "changed", G_CALLBACK (changed_cb), self);
  g_signal_connect_swapped (document, "saved", G_CALLBACK (changed_cb), self);
  changed_cb (self);
  return self;
}

void
fr_autosave_adopt (FrAutosave *self, FrCopy *copy)
{
  discard (self);
  self->copy = fr_copy_ref (copy);
}

void
fr_autosave_free (FrAutosave *self)
{
  discard (self);
  fr_worker_free (self->worker);
  g_signal_handlers_disconnect_by_data (self->document, self);
  g_object_unref (self->document);
  g_free (self);
}
