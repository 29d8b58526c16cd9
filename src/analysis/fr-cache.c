#include "fr-cache.h"

#include <string.h>

static gboolean
matches (const FrCache *self, guint slot, const FrProject *project, const char *tag)
{
  const FrProject *stored = self->slots[slot].project;
  if (!stored || fr_project_get_record (stored) != fr_project_get_record (project)
      || g_strcmp0 (self->slots[slot].tag, tag) != 0)
    return FALSE;

  g_autoptr (FrProject) masked = fr_project_copy (project);
  for (const char *const *key = self->ignored; key && *key; key++)
    fr_project_set_value (masked, fr_project_get (stored, *key));
  return fr_project_equal_in (stored, masked, self->scopes);
}

static void
move_to_front (FrCache *self, guint slot)
{
  char moved[sizeof *self->slots];
  memcpy (moved, &self->slots[slot], sizeof moved);
  memmove (&self->slots[1], &self->slots[0], slot * sizeof moved);
  memcpy (&self->slots[0], moved, sizeof moved);
}

gpointer
fr_cache_lookup (FrCache *self, const FrProject *project, const char *tag)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);
  for (guint slot = 0; slot < FR_CACHE_SLOTS; slot++)
    if (matches (self, slot, project, tag))
      {
        move_to_front (self, slot);
        return g_atomic_rc_box_acquire (self->slots[0].value);
      }
  return NULL;
}

void
fr_cache_store (FrCache *self, const FrProject *project, const char *tag, gpointer value)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);
  move_to_front (self, FR_CACHE_SLOTS - 1);
  fr_project_free (self->slots[0].project);
  g_free (self->slots[0].tag);
  g_clear_pointer (&self->slots[0].value, self->unref);
  self->slots[0].project = fr_project_copy (project);
  self->slots[0].tag = g_strdup (tag);
  self->slots[0].value = g_atomic_rc_box_acquire (value);
}
