#include "fr-file.h"
#include "fr-report-private.h"
#include "fr-sheets.h"

#include <string.h>

const FrReportFormat fr_report_formats[] = {
  { "pdf", N_ ("PDF"), fr_report_write_pdf },
  { "docx", N_ ("Word document"), fr_report_write_docx },
  { "xlsx", N_ ("Workbook"), fr_report_write_xlsx },
  { NULL },
};

static char *
choose_finding (const GPtrArray *outcomes)
{
  const FrAnalysis *const order[] = { &fr_analysis_design, &fr_analysis_dam, &fr_analysis_route,
                                      &fr_analysis_frequency };
  for (gsize i = 0; i < G_N_ELEMENTS (order) + outcomes->len; i++)
    {
      const FrOutcome *outcome = i < G_N_ELEMENTS (order) ? fr_outcomes_find (outcomes, order[i])
                                                          : outcomes->pdata[i - G_N_ELEMENTS (order)];
      if (outcome && (outcome->failure || outcome->result->finding))
        return g_strdup (outcome->failure ? outcome->failure : outcome->result->finding);
    }
  return g_strdup (_ ("The report holds no analysis."));
}

FrReport *
fr_report_new (const FrProject *project, const FrReport *earlier, FrJob *job, GError **error)
{
  if (!fr_project_get_record (project) && !fr_analysis_check (&fr_analysis_dam, project, NULL)
      && !fr_analysis_check (&fr_analysis_route, project, NULL))
    {
      fr_fail (error, FR_ERROR_MISSING, _ ("This needs a flow record."));
      return NULL;
    }

  g_autoptr (FrReport) self = g_atomic_rc_box_new0 (FrReport);
  self->project = fr_project_copy (project);
  self->outcomes = fr_outcomes_compute (project, earlier ? earlier->outcomes : NULL, job, error);
  if (!self->outcomes)
    return NULL;
  self->warnings = fr_outcomes_list_warnings (self->outcomes);
  self->finding = choose_finding (self->outcomes);
  if (!fr_report_compose (self, error) || !fr_job_check (job, error))
    return NULL;
  self->sheets = fr_sheets_typeset (self->content);
  return g_steal_pointer (&self);
}

FrReport *
fr_report_ref (const FrReport *self)
{
  return g_atomic_rc_box_acquire ((FrReport *) self);
}

static void
report_clear (gpointer data)
{
  FrReport *self = data;
  g_clear_pointer (&self->sheets, g_ptr_array_unref);
  fr_content_free (self->content);
  g_free (self->finding);
  g_clear_pointer (&self->warnings, g_ptr_array_unref);
  g_clear_pointer (&self->outcomes, g_ptr_array_unref);
  fr_project_free (self->project);
}

void
fr_report_unref (FrReport *self)
{
  if (self)
    g_atomic_rc_box_release_full (self, report_clear);
}

const char *
fr_report_get_finding (const FrReport *self)
{
  return self->finding;
}

const FrWarnings *
fr_report_get_warnings (const FrReport *self)
{
  return self->warnings;
}

guint
fr_report_count_pages (const FrReport *self)
{
  return self->sheets->len;
}

void
fr_report_get_page_size (const FrReport *self, double *width, double *height)
{
  *width = self->content->page_width;
  *height = self->content->page_height;
}

int
fr_report_find_section (const FrReport *self, const char *id)
{
  g_autofree char *key = g_strconcat ("section:", id, NULL);
  for (guint i = 0; i < self->content->blocks->len; i++)
    if (g_strcmp0 (fr_content_get (self->content, i)->key, key) == 0)
      return (int) fr_content_get (self->content, i)->page;
  return -1;
}

void
fr_report_draw_page (const FrReport *self, guint page, cairo_t *cr)
{
  g_return_if_fail (page < self->sheets->len);

  cairo_save (cr);
  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_rectangle (cr, 0, 0, self->content->page_width, self->content->page_height);
  cairo_fill (cr);
  cairo_restore (cr);
  fr_sheets_paint (self->sheets, self->content, page, cr, NULL);
}

const FrReportFormat *
fr_report_find_format (const char *path, GError **error)
{
  const char *dot = strrchr (path, '.');
  for (const FrReportFormat *format = fr_report_formats; dot && format->extension; format++)
    if (g_ascii_strcasecmp (dot + 1, format->extension) == 0)
      return format;

  g_autofree char *name = g_filename_display_name (path);
  fr_fail (error, FR_ERROR_SETTING, _ ("%s: the name of a report must end in .pdf, .docx or .xlsx."), name);
  return NULL;
}

gboolean
fr_report_export (const FrReport *self, const char *path, FrJob *job, GError **error)
{
  const FrReportFormat *format = fr_report_find_format (path, error);
  g_autoptr (GBytes) bytes = format ? format->write (self, job, error) : NULL;
  return bytes && fr_job_check (job, error) && fr_file_write (path, bytes, error);
}
