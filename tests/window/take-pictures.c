/* Saves a picture of each pane, named after its page of the manual, in the folder given.  build-aux/pictures
 * runs it. */
#include "fr-drive.h"

static const struct
{
  const char *pane, *example;
  const char *action, *parameter; /* what is done first, if anything */
} pictures[] = {
  { "data", "ocmulgee-macon" },
  { "distribution", "ocmulgee-macon" },
  { "frequency", "synthetic-river" },
  { "design-flood", "synthetic-river" },
  { "robustness", "synthetic-river", "pane.table", "members" },
  { "dam", "synthetic-river" },
  { "report", "synthetic-river", "pane.section", "summary" },
};

static void
save_picture (GtkWidget *window, const char *folder, const char *name)
{
  g_autoptr (GdkPaintable) paintable = gtk_widget_paintable_new (window);
  g_autofree char *file = g_strconcat (name, ".png", NULL), *path = g_build_filename (folder, file, NULL);
  GtkSnapshot *snapshot = gtk_snapshot_new ();

  gtk_widget_queue_draw (window);
  fr_drive_idle (300);
  gdk_paintable_snapshot (paintable, snapshot, gdk_paintable_get_intrinsic_width (paintable),
                          gdk_paintable_get_intrinsic_height (paintable));
  g_autoptr (GskRenderNode) node = gtk_snapshot_free_to_node (snapshot);
  g_autoptr (GdkTexture) texture =
      gsk_renderer_render_texture (gtk_native_get_renderer (GTK_NATIVE (window)), node, NULL);
  if (!gdk_texture_save_to_png (texture, path))
    g_error ("%s cannot be written", path);
}

int
main (int argc, char **argv)
{
  if (argc != 2 || !fr_drive_start (NULL))
    g_error ("Give a folder, and a display");

  for (gsize i = 0; i < G_N_ELEMENTS (pictures); i++)
    {
      FrWindow *window = fr_drive_open_example (pictures[i].example);
      fr_drive_go (window, pictures[i].pane);
      fr_drive_settle (window);
      if (pictures[i].action)
        fr_drive_act (window, pictures[i].action, pictures[i].parameter);
      fr_drive_settle (window);
      save_picture (GTK_WIDGET (window), argv[1], pictures[i].pane);
      fr_drive_close (window);
    }
  fr_drive_stop ();
  return 0;
}
