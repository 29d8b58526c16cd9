#include "fr-side-file.h"

#include <string.h>

/* The option that `choice`, as in "sheet=Storage", sets; NULL if it is none. */
static const char **
find_option (FrImportOptions *options, const char *choice)
{
  const struct
  {
    const char *start, **option;
  } known[] = {
    { "sheet=", &options->sheet },     { "column=", &options->column },
    { "station=", &options->station }, { "time-column=", &options->time_column },
    { "unit=", &options->unit },       { "date-order=", &options->date_order },
    { "decimal=", &options->decimal },
  };
  for (gsize i = 0; i < G_N_ELEMENTS (known); i++)
    if (g_str_has_prefix (choice, known[i].start))
      return known[i].option;
  return NULL;
}

/* Cuts `name` in place into a path and the values of `options`.  A file that has the whole name is meant. */
static gboolean
cut_choices (char *name, FrImportOptions *options, GError **error)
{
  *options = (FrImportOptions){ 0 };
  for (char *at = g_file_test (name, G_FILE_TEST_EXISTS) ? NULL : strchr (name, '#'); at;
       at = strchr (at + 1, '#'))
    {
      const char **option = find_option (options, at + 1);
      if (!option)
        continue;
      *at = '\0';
      *option = strchr (at + 1, '=') + 1;
    }
  return fr_import_check_options (options, error);
}

FrRecord *
fr_side_file_read_record (const char *name, GError **error)
{
  g_autofree char *path = g_strdup (name);
  FrImportOptions options;
  return cut_choices (path, &options, error) ? fr_import_file (path, &options, error) : NULL;
}

FrNumberTable *
fr_side_file_read_numbers (const char *name, GError **error)
{
  g_autofree char *path = g_strdup (name);
  g_autoptr (GError) cause = NULL;
  FrImportOptions options;
  if (!cut_choices (path, &options, error))
    return NULL;

  /* The window has no preview of such a table, so the way out must suit it too. */
  FrNumberTable *table = fr_import_numbers (path, &options, &cause);
  if (g_error_matches (cause, FR_ERROR, FR_ERROR_AMBIGUOUS))
    fr_fail (error, FR_ERROR_AMBIGUOUS,
             _ ("%s: This table can be read in more than one way. Save it on its own, as a comma-separated "
                "file with decimal points."),
             path);
  else if (cause)
    g_propagate_error (error, g_steal_pointer (&cause));
  return table;
}
