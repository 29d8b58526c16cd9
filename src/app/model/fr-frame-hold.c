#include "fr-frame-hold.h"

#include <gdk/gdk.h>

#define LONGEST (30 * G_TIME_SPAN_MILLISECOND)
#define NAP 100 /* microseconds */

static gboolean (*awaited) (void);
static gint64 deadline;

static gboolean
end_cb (gpointer unused G_GNUC_UNUSED)
{
  awaited = NULL;
  return G_SOURCE_REMOVE;
}

static gboolean
hold_cb (gpointer unused G_GNUC_UNUSED)
{
  if (awaited () && g_get_monotonic_time () < deadline)
    {
      g_usleep (NAP);
      return G_SOURCE_CONTINUE;
    }
  g_idle_add_full (GDK_PRIORITY_REDRAW, end_cb, NULL, NULL);
  return G_SOURCE_REMOVE;
}

void
fr_frame_hold (gboolean (*is_busy) (void))
{
  if (awaited)
    return;
  awaited = is_busy;
  deadline = g_get_monotonic_time () + LONGEST;
  g_idle_add_full (GDK_PRIORITY_REDRAW - 1, hold_cb, NULL, NULL);
}
