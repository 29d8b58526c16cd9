/* GLib's locks and counts are futexes and atomics inside a library that ThreadSanitizer cannot see into.  The
 * linker sends our calls through these wrappers, which tell it what each call orders, and which containers
 * it reads or writes. */
#include <glib.h>

void __tsan_acquire (void *address);
void __tsan_release (void *address);
void __tsan_read1 (void *address);
void __tsan_write1 (void *address);

#define WRAP(type, name, ...)                                                                                \
  type __real_g_##name (__VA_ARGS__);                                                                        \
  type __wrap_g_##name (__VA_ARGS__);                                                                        \
  type __wrap_g_##name (__VA_ARGS__)

// clang-format off
WRAP (void, mutex_lock, GMutex *mutex)
{
  __real_g_mutex_lock (mutex);
  __tsan_acquire (mutex);
}

WRAP (void, mutex_unlock, GMutex *mutex)
{
  __tsan_release (mutex);
  __real_g_mutex_unlock (mutex);
}

WRAP (void, cond_wait, GCond *cond, GMutex *mutex)
{
  __tsan_release (mutex);
  __real_g_cond_wait (cond, mutex);
  __tsan_acquire (mutex);
}

WRAP (gpointer, once_impl, GOnce *once, GThreadFunc func, gpointer data)
{
  gpointer result = __real_g_once_impl (once, func, data);
  __tsan_acquire ((void *) &once->status);
  return result;
}

WRAP (gboolean, once_init_enter, void *location)
{
  gboolean first = __real_g_once_init_enter (location);
  __tsan_acquire (location);
  return first;
}

WRAP (void, once_init_leave, void *location, gsize result)
{
  __tsan_release (location);
  __real_g_once_init_leave (location, result);
}

static void
run_task (gpointer task, gpointer func)
{
  __tsan_acquire (task);
  ((GFunc) func) (task, NULL);
}

WRAP (GThreadPool *, thread_pool_new, GFunc func, gpointer data, int most, gboolean exclusive, GError **error)
{
  g_assert_null (data);
  return __real_g_thread_pool_new (run_task, (gpointer) func, most, exclusive, error);
}

WRAP (gboolean, thread_pool_push, GThreadPool *pool, gpointer task, GError **error)
{
  __tsan_release (task);
  return __real_g_thread_pool_push (pool, task, error);
}

/* Only the holder of the last reference is ordered after the others. */
static _Thread_local GDestroyNotify own_clear;

static void
clear_box (gpointer box)
{
  __tsan_acquire (box);
  if (own_clear)
    own_clear (box);
}

WRAP (void, atomic_rc_box_release_full, gpointer box, GDestroyNotify clear)
{
  own_clear = clear;
  __tsan_release (box);
  __real_g_atomic_rc_box_release_full (box, clear_box);
}

WRAP (void, ptr_array_unref, GPtrArray *array)
{
  __tsan_release (array);
  __tsan_acquire (array);
  __real_g_ptr_array_unref (array);
}

WRAP (void, ptr_array_add, GPtrArray *array, gpointer item)
{
  __tsan_write1 (&array->len);
  __real_g_ptr_array_add (array, item);
}

WRAP (GArray *, array_append_vals, GArray *array, gconstpointer items, guint count)
{
  __tsan_write1 (&array->len);
  return __real_g_array_append_vals (array, items, count);
}

WRAP (gboolean, hash_table_add, GHashTable *table, gpointer key)
{
  __tsan_write1 (table);
  return __real_g_hash_table_add (table, key);
}

WRAP (gboolean, hash_table_insert, GHashTable *table, gpointer key, gpointer value)
{
  __tsan_write1 (table);
  return __real_g_hash_table_insert (table, key, value);
}

WRAP (void, hash_table_remove_all, GHashTable *table)
{
  __tsan_write1 (table);
  __real_g_hash_table_remove_all (table);
}

WRAP (gpointer, hash_table_lookup, GHashTable *table, gconstpointer key)
{
  __tsan_read1 (table);
  return __real_g_hash_table_lookup (table, key);
}

WRAP (gboolean, hash_table_lookup_extended, GHashTable *table, gconstpointer key, gpointer *found, gpointer *value)
{
  __tsan_read1 (table);
  return __real_g_hash_table_lookup_extended (table, key, found, value);
}
// clang-format on
