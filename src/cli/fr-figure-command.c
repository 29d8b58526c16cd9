/* freshet-cli figure: one figure as a file, every figure into a folder, or a list of them. */
#include "fr-commands.h"
#include "fr-figure-export.h"
#include "fr-figure-flags.h"
#include "fr-input.h"
#include "fr-progress.h"
#include "fr-stations.h"
#include "fr-terminal.h"

#include <errno.h>

/* The scopes of figures, then those of `analysis`, then all others: one set of flags serves every figure. */
static const FrScope *const *
list_scopes (GPtrArray *scopes, const FrAnalysis *analysis)
{
  g_ptr_array_add (scopes, (gpointer) &fr_scope_figure);
  for (const FrScope *const *scope = (analysis ? analysis : &fr_analysis_design)->scopes; *scope; scope++)
    g_ptr_array_add (scopes, (gpointer) *scope);
  for (const FrAnalysis *const *each = fr_analyses; *each; each++)
    for (const FrScope *const *scope = (*each)->scopes; *scope; scope++)
      g_ptr_array_add (scopes, (gpointer) *scope);
  g_ptr_array_add (scopes, NULL);
  return (const FrScope *const *) scopes->pdata;
}

/* The figures that a call has written, or could write. */
typedef struct
{
  FrResult *result;
  FrTable *table;
} Listing;

static void
listing_clear (Listing *self)
{
  fr_result_unref (self->result);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Listing, listing_clear)

static Listing
listing_new (void)
{
  static const FrColumn columns[] = { { "name", NULL, FR_QUANTITY_TEXT },
                                      { "title", NULL, FR_QUANTITY_TEXT },
                                      { "file", NULL, FR_QUANTITY_TEXT },
                                      { NULL } };
  g_autoptr (FrProject) project = fr_project_new ();
  FrResult *result = fr_result_new (project);
  return (Listing){ result, fr_result_add_table (result, "figures", _ ("Figures"), columns) };
}

static void
listing_add (Listing *self, const FrFigureSource *source, const char *path)
{
  g_autofree char *file = path ? g_filename_display_name (path) : NULL;
  FR_ADD_ROW (self->table, FR_TEXT (source->name), FR_TEXT (_ (source->title)), FR_TEXT (file));
}

static gboolean
listing_print (const Listing *self, const FrCall *call, GError **error)
{
  if (fr_call_get (call, "json"))
    return fr_command_print (call, self->result, error);
  fr_progress_stop ();
  for (guint row = 0; row < self->table->rows; row++)
    if (fr_call_get (call, "list"))
      printf ("%-18s %s\n", fr_table_get (self->table, row, 0).text, fr_table_get (self->table, row, 1).text);
    else if (fr_call_get (call, "all"))
      puts (fr_table_get (self->table, row, 2).text);
  fr_terminal_write_warnings (self->result->warnings, stderr);
  return TRUE;
}

static gboolean
write_figure (const FrResult *result, const FrFigureSource *source, const FrProject *project,
              const char *path, FrJob *job, GError **error)
{
  g_autoptr (FrFigure) figure = fr_result_build_figure (result, source, job, error);
  g_autoptr (FrFigureStyle) style = fr_figure_style_new (project, source->name);
  return figure && fr_figure_export (figure, style, path, error);
}

static gboolean
need_output (const FrCall *call, GError **error)
{
  return fr_call_get (call, "output")
         || fr_fail (error, FR_ERROR_SETTING, _ ("“%s” needs %s."), "figure",
                     fr_call_get (call, "all") ? "-o FOLDER" : "-o FILE");
}

/* For a named figure: its project and the result that holds it.  With --all-stations, the first station's
 * project. */
static FrResult *
analyse (const FrCall *call, const char *input, const char *name, FrProject **project, FrJob *job,
         GError **error)
{
  gboolean stations = g_str_equal (name, fr_figure_stations.name);
  const FrAnalysis *analysis = stations ? &fr_analysis_design : fr_analysis_find_by_figure (name);
  g_autoptr (GPtrArray) scopes = g_ptr_array_new ();
  g_autoptr (GPtrArray) projects = NULL;

  if (!analysis)
    fr_fail (error, FR_ERROR_SETTING, _ ("There is no figure “%s”. “freshet-cli figure --list” names them."),
             name);
  else if (!stations && fr_call_get (call, "all-stations"))
    fr_fail (error, FR_ERROR_SETTING,
             _ ("Only the figure “%s” shows all stations. Choose one with --station."),
             fr_figure_stations.name);
  else if (!input && !analysis->record_optional)
    fr_fail (error, FR_ERROR_SETTING, _ ("“%s” needs %s."), "figure", "INPUT NAME");
  else if (!stations)
    *project = fr_input_load (call, input, list_scopes (scopes, analysis), job, error);
  else if ((projects = fr_input_load_stations (call, list_scopes (scopes, analysis), job, error)))
    *project = fr_project_copy (projects->pdata[0]);
  if (!*project || !fr_figure_flags_apply (call, *project, name, error))
    return NULL;

  FrResult *result = stations ? fr_stations_run (analysis, projects, job, error)
                              : fr_analysis_run (analysis, *project, job, error);
  if (!result)
    fr_input_blame (input, error);
  return result;
}

static gboolean
write_one (const FrCall *call, Listing *listing, FrJob *job, GError **error)
{
  const char *input = call->words[2] ? call->words[1] : NULL, *name = call->words[input ? 2 : 1];
  const char *path = fr_call_get (call, "output");
  FrFigureFormat format;
  if (!input && !fr_analysis_find_by_figure (name))
    return fr_fail (error, FR_ERROR_SETTING, _ ("“%s” needs %s."), "figure", "INPUT NAME");
  if (fr_call_get (call, "format"))
    return fr_fail (error, FR_ERROR_SETTING,
                    _ ("--format goes with --all. One figure's format is its file's extension."));
  if (!need_output (call, error) || !fr_figure_format_from_path (path, &format, error))
    return FALSE;

  g_autoptr (FrProject) project = NULL;
  g_autoptr (FrResult) result = analyse (call, input, name, &project, job, error);
  if (!result)
    return FALSE;
  const FrFigureSource *source = fr_result_find_figure (result, name);
  if (!source)
    return fr_fail (error, FR_ERROR_FIT, _ ("This record and these settings give no figure “%s”."), name);

  fr_result_set_unit (listing->result, result->unit);
  fr_warnings_extend (listing->result->warnings, result->warnings);
  listing_add (listing, source, path);
  return write_figure (result, source, project, path, job, error) && fr_input_save (call, project, error);
}

/* Lists the figures of a result, and writes them if `extension` is not NULL. */
static gboolean
take_figures (const FrCall *call, const FrResult *result, FrProject *project, const char *extension,
              Listing *listing, FrJob *job, GError **error)
{
  fr_result_set_unit (listing->result, fr_project_get_record (result->project) ? result->unit : NULL);
  if (extension)
    fr_warnings_extend (listing->result->warnings, result->warnings);
  for (guint i = 0; i < result->figures->len; i++)
    {
      const FrFigureSource *source = result->figures->pdata[i];
      g_autofree char *file = extension ? g_strconcat (source->name, ".", extension, NULL) : NULL;
      g_autofree char *path = file ? g_build_filename (fr_call_get (call, "output"), file, NULL) : NULL;
      g_autoptr (GError) cause = NULL;
      if (!path
          || (fr_figure_flags_apply (call, project, source->name, &cause)
              && write_figure (result, source, project, path, job, &cause)))
        listing_add (listing, source, path);
      else if (cause->code == FR_ERROR_FIT)
        fr_warn (listing->result->warnings, "figure_left_out", _ ("The figure “%s” is left out. %s"),
                 source->name, cause->message);
      else
        {
          g_propagate_prefixed_error (error, g_steal_pointer (&cause), "%s: ", source->name);
          return FALSE;
        }
    }
  return TRUE;
}

/* Runs every analysis that has its inputs.  One that fails does not stop the rest. */
static gboolean
take_all (const FrCall *call, const char *extension, Listing *listing, FrJob *job, GError **error)
{
  g_autoptr (GPtrArray) scopes = g_ptr_array_new ();
  g_autoptr (FrProject) project =
      fr_input_load (call, call->words[1], list_scopes (scopes, NULL), job, error);
  if (!project)
    return FALSE;
  if (extension && g_mkdir_with_parents (fr_call_get (call, "output"), 0777) != 0)
    {
      const char *cause = g_strerror (errno);
      g_autofree char *folder = g_filename_display_name (fr_call_get (call, "output"));
      return fr_fail (error, FR_ERROR_OUTPUT, _ ("The folder %s cannot be made: %s"), folder, cause);
    }

  for (const FrAnalysis *const *each = fr_analyses; *each; each++)
    {
      if (!(*each)->figures || !fr_analysis_check (*each, project, NULL))
        continue;
      g_autoptr (GError) cause = NULL;
      g_autoptr (FrResult) result = fr_analysis_run (*each, project, job, &cause);
      if (!result)
        fr_warn (listing->result->warnings, "figure_left_out", _ ("The figures of “%s” are left out. %s"),
                 (*each)->id, cause->message);
      else if (!take_figures (call, result, project, extension, listing, job, error))
        return FALSE;
    }
  return fr_input_save (call, project, error);
}

static gboolean
write_all (const FrCall *call, Listing *listing, FrJob *job, GError **error)
{
  const char *format = fr_call_get (call, "format");
  guint index = FR_FIGURE_PDF;
  return need_output (call, error)
         && fr_figure_flags_choose ("format", format, fr_figure_formats, &index, error)
         && take_all (call, fr_figure_formats[index].id, listing, job, error);
}

static gboolean
list (const FrCall *call, Listing *listing, FrJob *job, GError **error)
{
  gboolean stations = fr_call_get (call, "all-stations") != NULL;
  if (call->words[1] && !stations)
    return take_all (call, NULL, listing, job, error);

  for (const FrAnalysis *const *each = fr_analyses; !stations && *each; each++)
    for (const FrFigureSource *const *source = (*each)->figures; source && *source; source++)
      listing_add (listing, *source, NULL);
  listing_add (listing, &fr_figure_stations, NULL);
  return TRUE;
}

static gboolean
run (const FrCommand *self, const FrCall *call, FrJob *job, GError **error)
{
  g_auto (Listing) listing = listing_new ();
  gboolean all = fr_call_get (call, "all") != NULL, done;

  if (all && (fr_call_get (call, "list") || fr_call_get (call, "all-stations")))
    return fr_fail (error, FR_ERROR_SETTING, _ ("Give either %s or %s."), "--all",
                    fr_call_get (call, "list") ? "--list" : "--all-stations");
  if (fr_call_get (call, "list"))
    done = fr_command_check (self, call, 0, 2, error) && list (call, &listing, job, error);
  else if (all)
    done = fr_command_check (self, call, 1, 1, error) && write_all (call, &listing, job, error);
  else
    done = fr_command_check (self, call, 1, 2, error) && write_one (call, &listing, job, error);
  return done && listing_print (&listing, call, error);
}

static const FrScope *const scopes[] = { &fr_scope_figure, NULL };

const FrCommand fr_command_figure = {
  "figure",
  "INPUT NAME",
  N_ ("Draw a figure as PDF, SVG, EPS or PNG, with the flags of the command that computes it"),
  FR_FOR_INPUT | FR_FOR_FILE | FR_FOR_FIGURE | FR_FOR_STATIONS,
  scopes,
  run,
};
