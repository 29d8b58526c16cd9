#include "fr-figure-exports.h"

#include "fr-errand.h"
#include "fr-figure-export.h"
#include "fr-question.h"
#include "fr-sections.h"
#include "fr-widgets.h"

#include <errno.h>
#include <glib/gstdio.h>

typedef struct
{
  FrFigure *figure;
  FrFigureStyle *style;
  char *path;
} One;

static One *
one_new (FrFigure *figure, const FrFigureStyle *style, const char *path)
{
  One *one = g_new (One, 1);
  *one = (One){ fr_figure_ref (figure), fr_figure_style_copy (style), g_strdup (path) };
  return one;
}

static void
one_free (gpointer data)
{
  One *one = data;
  fr_figure_unref (one->figure);
  fr_figure_style_free (one->style);
  g_free (one->path);
  g_free (one);
}

static gpointer
write_one (gpointer input, FrJob *job G_GNUC_UNUSED, GError **error)
{
  const One *one = input;
  fr_figure_export (one->figure, one->style, one->path, error);
  return NULL;
}

static void
one_written (gpointer owner, gpointer input, gpointer output G_GNUC_UNUSED, const GError *error)
{
  if (!error)
    fr_notify_written (owner, ((One *) input)->path);
}

static const FrWorkType file_work = { write_one, one_free, NULL, one_written };

void
fr_export_figure (GtkWidget *owner, FrFigure *figure, const FrFigureStyle *style, const char *path)
{
  fr_errand_start (fr_widget_get_main_window (owner), _ ("Exporting…"), _ ("The Figure Cannot Be Exported"),
                   &file_work, one_new (figure, style, path));
}

/* The PNG's own bytes, since they state its resolution, so that it is pasted at its true size. */
static gpointer
make_png (gpointer input, FrJob *job G_GNUC_UNUSED, GError **error)
{
  const One *one = input;
  g_autoptr (FrDrawing) drawing = fr_drawing_new (one->figure, one->style);
  return fr_drawing_to_bytes (drawing, FR_FIGURE_PNG, error);
}

static void
png_made (gpointer owner, gpointer input G_GNUC_UNUSED, gpointer png, const GError *error G_GNUC_UNUSED)
{
  if (!png)
    return;
  g_autoptr (GdkContentProvider) content = gdk_content_provider_new_for_bytes ("image/png", png);
  gdk_clipboard_set_content (gtk_widget_get_clipboard (owner), content);
  fr_notify (owner, _ ("The figure was copied."));
}

static const FrWorkType clipboard_work = { make_png, one_free, (GDestroyNotify) g_bytes_unref, png_made };

void
fr_export_to_clipboard (GtkWidget *owner, FrFigure *figure, const FrFigureStyle *style)
{
  fr_errand_start (fr_widget_get_main_window (owner), _ ("Copying…"), _ ("The Figure Cannot Be Copied"),
                   &clipboard_work, one_new (figure, style, NULL));
}

typedef struct
{
  FrProject *project;
  const FrAnalysis *analysis;
  char *folder;
  const char *extension;
  guint count;
  GString *skipped;
} All;

static void
all_free (gpointer data)
{
  All *all = data;
  fr_project_free (all->project);
  g_free (all->folder);
  g_string_free (all->skipped, TRUE);
  g_free (all);
}

/* A folder that is there already is never written into. */
static gboolean
make_folder (All *all, GError **error)
{
  g_autofree char *stem = g_strdup (all->folder);
  for (guint n = 2; g_file_test (all->folder, G_FILE_TEST_EXISTS); n++)
    {
      g_free (all->folder);
      all->folder = g_strdup_printf ("%s-%u", stem, n);
    }
  return g_mkdir (all->folder, 0777) == 0
         || fr_fail (error, FR_ERROR_OUTPUT, "%s: %s", all->folder, g_strerror (errno));
}

static gboolean
is_exported (const All *all, const FrAnalysis *analysis)
{
  for (const FrSection *section = fr_sections; section->id; section++)
    for (const FrAnalysis *const *used = section->analyses; *used; used++)
      if (*used == analysis && fr_section_is_chosen (section, all->project))
        return TRUE;
  return analysis == all->analysis;
}

/* What cannot be computed is listed, and only what cannot be written stops the rest. */
static gboolean
write_analysis (All *all, const FrAnalysis *analysis, FrJob *job, GError **error)
{
  g_autoptr (GError) cause = NULL;
  g_autoptr (FrResult) result = fr_analysis_run (analysis, all->project, job, &cause);

  if (!result)
    g_string_append_printf (all->skipped, "%s: %s\n", _ (analysis->title), cause->message);
  for (guint i = 0; result && i < result->figures->len && fr_job_check (job, NULL); i++)
    {
      const FrFigureSource *source = result->figures->pdata[i];
      g_autoptr (GError) problem = NULL;
      g_autoptr (FrFigure) figure = fr_result_build_figure (result, source, job, &problem);
      g_autoptr (FrFigureStyle) style = fr_figure_style_new (all->project, source->name);
      g_autofree char *file = g_strconcat (source->name, ".", all->extension, NULL);
      g_autofree char *path = g_build_filename (all->folder, file, NULL);

      if (!figure)
        g_string_append_printf (all->skipped, "%s: %s\n", _ (source->title), problem->message);
      else if (!fr_figure_export (figure, style, path, error))
        return FALSE;
      all->count += figure != NULL;
    }
  return fr_job_check (job, error);
}

static gpointer
write_all (gpointer input, FrJob *job, GError **error)
{
  gboolean good = make_folder (input, error);
  for (const FrAnalysis *const *analysis = fr_analyses; good && *analysis; analysis++)
    if (is_exported (input, *analysis))
      good = write_analysis (input, *analysis, job, error);
  return NULL;
}

static void
all_written (gpointer owner, gpointer input, gpointer output G_GNUC_UNUSED, const GError *error)
{
  const All *all = input;
  g_autofree char *name = g_filename_display_basename (all->folder);
  if (error)
    return;
  fr_notify (owner,
             ngettext ("%u figure was written to the folder “%s”.",
                       "%u figures were written to the folder “%s”.", all->count),
             all->count, name);
  if (all->skipped->len)
    fr_alert (owner, _ ("Some Figures Were Left Out"),
              &(GError){ .message = g_strchomp (all->skipped->str) });
}

static const FrWorkType all_work = { write_all, all_free, NULL, all_written };

void
fr_export_all_figures (GtkWidget *owner, const FrProject *project, const FrAnalysis *analysis,
                       const char *parent, const char *name, const char *extension)
{
  g_autofree char *folder = g_strdup_printf (_ ("%s-figures"), name);
  All *all = g_new (All, 1);
  *all = (All){ fr_project_copy (project), analysis,
                g_build_filename (parent, g_strdelimit (folder, "/\\:", '-'), NULL), extension,
                .skipped = g_string_new (NULL) };
  fr_errand_start (fr_widget_get_main_window (owner), _ ("Exporting all figures…"),
                   _ ("The Figures Cannot Be Exported"), &all_work, all);
}
