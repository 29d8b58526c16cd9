#include "fr-call.h"

#include <string.h>

const FrFlag fr_flags[] = {
  { "output", 'o', "FILE", FR_FOR_FILE, N_ ("The file to write. Its extension chooses the format.") },
  { "list", 0, NULL, FR_FOR_FIGURE, N_ ("List the names of the figures: those of INPUT, if it is given.") },
  { "all", 0, NULL, FR_FOR_FIGURE, N_ ("Write every figure into the folder that -o names.") },
  { "format", 0, "FORMAT", FR_FOR_FIGURE, N_ ("The format for --all: pdf (the default), svg, eps or png.") },
  { "preset", 0, "SIZE", FR_FOR_FIGURE, N_ ("A standard size: one-column, two-column or slide.") },
  { "figure-title", 0, "TEXT", FR_FOR_FIGURE, N_ ("Replace the figure's title.") },
  { "x-label", 0, "TEXT", FR_FOR_FIGURE, N_ ("Replace the label of the horizontal axis.") },
  { "y-label", 0, "TEXT", FR_FOR_FIGURE, N_ ("Replace the label of the vertical axis.") },
  { "x-range", 0, "MIN:MAX", FR_FOR_FIGURE,
    N_ ("The range of the horizontal axis: numbers, dates such as 1990-10-01, or on probability paper return "
        "periods. Either end may be left out.") },
  { "y-range", 0, "MIN:MAX", FR_FOR_FIGURE, N_ ("The range of the vertical axis.") },
  { "y-scale", 0, "SCALE", FR_FOR_FIGURE, N_ ("The scale of the vertical axis: auto, linear or log.") },
  { "probability-paper", 0, "PAPER", FR_FOR_FIGURE, N_ ("The probability scale: normal, gumbel or log.") },
  { "legend", 0, "PLACE", FR_FOR_FIGURE,
    N_ ("The legend's place: auto, top-left, top-right, bottom-left, bottom-right, below or none.") },
  { "unit", 0, "UNIT", FR_FOR_INPUT,
    N_ ("The unit of the input's flows: m3/s, cfs, L/s, ML/day, or any label.") },
  { "station", 0, "ID", FR_FOR_INPUT, N_ ("The station to read from a file that holds several.") },
  { "all-stations", 0, NULL, FR_FOR_STATIONS,
    N_ ("Run every station of the file. One that fails does not stop the rest.") },
  { "sheet", 0, "SHEET", FR_FOR_INPUT, N_ ("The sheet of a workbook, by name or by number from 1.") },
  { "column", 0, "COLUMN", FR_FOR_INPUT, N_ ("The column of flows, by header or by number from 1.") },
  { "time-column", 0, "COLUMN", FR_FOR_INPUT, N_ ("The column of years or dates, or none.") },
  { "date-order", 0, "ORDER", FR_FOR_INPUT, N_ ("How dates are written: dmy, mdy or ymd.") },
  { "decimal", 0, "SIGN", FR_FOR_INPUT, N_ ("The input's decimal sign: point or comma.") },
  { "data-file", 0, "FILE", FR_FOR_INPUT,
    N_ ("The data file of a PeakFQ .psf file, if it is not where that file says.") },
  { "json", 0, NULL, FR_FOR_ALL, N_ ("Print one JSON object instead of tables.") },
  { "csv", 0, "TABLE", FR_FOR_RESULT, N_ ("Print one table, named as in the JSON, as CSV.") },
  { "save", 0, "PROJECT", FR_FOR_ALL, N_ ("Save the data and every setting as a .freshet project.") },
  { "threads", 0, "N", FR_FOR_ALL,
    N_ ("The number of threads, which changes no result. The default is one for each processor.") },
  { "help", 'h', NULL, FR_FOR_ALL, N_ ("Show this help.") },
  { "version", 0, NULL, FR_FOR_ALL, N_ ("Show the version.") },
  { NULL },
};

const FrFlag *
fr_flag_find (const char *name)
{
  for (const FrFlag *flag = fr_flags; flag->name; flag++)
    if (g_str_equal (flag->name, name) || (flag->letter && name[0] == flag->letter && !name[1]))
      return flag;
  return NULL;
}

const char *
fr_flag_dashes (const char *name)
{
  return name[0] && !name[1] ? "-" : "--";
}

gboolean
fr_setting_is_switch (const FrSetting *setting)
{
  return setting->shape == FR_SHAPE_ONE && setting->fields[0].type == FR_FIELD_FLAG
         && !setting->fields[1].name;
}

static gboolean
take_value (const char *option, const char *value, gpointer data, GError **error G_GNUC_UNUSED)
{
  const char *name = option + strspn (option, "-");
  const FrFlag *flag = fr_flag_find (name);
  FrGiven given = { g_strdup (flag ? flag->name : name), g_strdup (value ? value : "yes") };
  g_array_append_val (((FrCall *) data)->given, given);
  return TRUE;
}

static gboolean
take_negation (const char *option, const char *value G_GNUC_UNUSED, gpointer data, GError **error)
{
  return take_value (option + strlen ("--no-"), "no", data, error);
}

/* Takes `name`.  Values arrive as file names do, unconverted, since any of them may hold one. */
static void
declare (GOptionGroup *group, GHashTable *declared, char *name, char letter, gboolean has_value,
         GOptionArgFunc take)
{
  if (g_hash_table_contains (declared, name))
    {
      g_free (name);
      return;
    }
  g_hash_table_add (declared, name);
  GOptionEntry entries[] = { { name, name[1] ? letter : name[0],
                               has_value ? G_OPTION_FLAG_FILENAME : G_OPTION_FLAG_NO_ARG,
                               G_OPTION_ARG_CALLBACK, (gpointer) take },
                             { NULL } };
  g_option_group_add_entries (group, entries);
}

static void
declare_setting (GOptionGroup *group, GHashTable *declared, const char *name, const FrSetting *setting)
{
  declare (group, declared, g_strdup (name), 0, !fr_setting_is_switch (setting), take_value);
  if (fr_setting_is_switch (setting))
    declare (group, declared, g_strconcat ("no-", name, NULL), 0, FALSE, take_negation);
}

static void
given_clear (gpointer data)
{
  FrGiven *given = data;
  g_free (given->name);
  g_free (given->value);
}

FrCall *
fr_call_parse (char **args, GError **error)
{
  g_autoptr (FrCall) self = g_new0 (FrCall, 1);
  g_autoptr (GHashTable) declared = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GOptionContext) context = g_option_context_new (NULL);
  GOptionGroup *group = g_option_group_new (NULL, NULL, NULL, self, NULL);
  GOptionEntry rest[] = { { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &self->words }, { NULL } };

  self->given = g_array_new (FALSE, FALSE, sizeof (FrGiven));
  g_array_set_clear_func (self->given, given_clear);
  g_option_context_set_help_enabled (context, FALSE);
  g_option_context_set_main_group (context, group);
  g_option_group_add_entries (group, rest);
  for (const FrFlag *flag = fr_flags; flag->name; flag++)
    declare (group, declared, g_strdup (flag->name), flag->letter, flag->argument != NULL, take_value);
  for (const FrScope *const *scope = fr_scopes; *scope; scope++)
    for (const FrSetting *setting = (*scope)->settings; setting->name; setting++)
      {
        g_autofree char *key = g_strconcat ((*scope)->id, ".", setting->name, NULL);
        declare_setting (group, declared, setting->name, setting);
        declare_setting (group, declared, key, setting);
      }

  g_auto (GStrv) copy = g_strdupv (args);
  g_autoptr (GError) cause = NULL;
  if (!g_option_context_parse_strv (context, &copy, &cause))
    {
      fr_fail (error, FR_ERROR_SETTING, "%s", cause->message);
      return NULL;
    }
  if (!self->words)
    self->words = g_new0 (char *, 1);
  return g_steal_pointer (&self);
}

void
fr_call_free (FrCall *self)
{
  if (!self)
    return;
  g_strfreev (self->words);
  g_array_unref (self->given);
  g_free (self);
}

const char *
fr_call_get (const FrCall *self, const char *name)
{
  for (guint i = self->given->len; i-- > 0;)
    if (g_str_equal (g_array_index (self->given, FrGiven, i).name, name))
      return g_array_index (self->given, FrGiven, i).value;
  return NULL;
}
