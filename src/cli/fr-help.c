#include "fr-help.h"

#include "fr-terminal.h"
#include "fr-text.h"

#define COMMAND_INDENT 22
#define FLAG_INDENT 30

static void
write_entry (const char *term, const char *text, int indent, FILE *stream)
{
  int width = 2 + (int) g_utf8_strlen (term, -1);
  fprintf (stream, "  %s", term);
  if (width + 2 > indent)
    {
      fputc ('\n', stream);
      width = 0;
    }
  fprintf (stream, "%*s", indent - width, "");
  fr_terminal_wrap (text, (guint) indent, stream);
}

void
fr_help_write_overview (const GArray *commands, FILE *stream)
{
  fprintf (stream, "%s freshet-cli COMMAND [INPUT] [FLAGS]\n\n", _ ("Usage:"));
  fr_terminal_wrap (_ ("Takes a river's flow record to a design flood. INPUT is a data file or a .freshet "
                       "project, whose settings the flags override."),
                    0, stream);
  fprintf (stream, "\n%s\n", _ ("Commands:"));
  for (guint i = 0; i < commands->len; i++)
    {
      const FrCommand *command = &g_array_index (commands, FrCommand, i);
      g_autofree char *term = g_strconcat (command->name, " ", command->operands, NULL);
      write_entry (term, _ (command->summary), COMMAND_INDENT, stream);
    }
  fprintf (stream,
           "\n%s\n  freshet-cli design peaks.csv --unit m3/s -T 100,200\n  freshet-cli report peaks.csv -o "
           "report.pdf\n\n",
           _ ("Examples:"));
  fr_terminal_wrap (_ ("“freshet-cli COMMAND --help” lists a command's flags. The exit status is 0 on "
                       "success, 1 for bad input or a failed analysis, and 2 for a wrong call."),
                    0, stream);
}

static char *
describe_argument (const FrSetting *setting)
{
  if (setting->load)
    return g_strdup ("FILE");
  if (fr_setting_is_switch (setting))
    return NULL;

  GString *argument = g_string_new (NULL);
  for (guint f = 0; f < fr_setting_count_fields (setting); f++)
    {
      const FrField *field = &setting->fields[f];
      g_string_append_printf (argument, field->optional ? "[%s%s]" : "%s%s", f ? ":" : "", field->name);
    }
  if (setting->shape == FR_SHAPE_LIST)
    g_string_append (argument, ",…");
  return g_string_free (argument, FALSE);
}

static char *
describe_setting (const FrSetting *setting, const char *name)
{
  GString *text = g_string_new (_ (setting->help));
  g_autoptr (GString) choices = g_string_new (NULL);
  const char *fallback = setting->fallback ? setting->fallback : setting->empty;

  for (guint i = 0; fr_field_get_choice (&setting->fields[0], i).id; i++)
    g_string_append_printf (choices, "%s%s", i ? ", " : "", fr_field_get_choice (&setting->fields[0], i).id);
  if (choices->len)
    fr_text_append (text, _ ("Choices: %s."), choices->str);
  if (setting->shape == FR_SHAPE_TABLE && !setting->load)
    fr_text_append (text, _ ("May be repeated."));
  if (fr_setting_is_switch (setting) && g_strcmp0 (fallback, "yes") == 0)
    fr_text_append (text, _ ("On by default: --no-%s turns it off."), name);
  else if (!fr_setting_is_switch (setting) && fallback && !g_str_equal (fallback, "none"))
    fr_text_append (text, _ ("Default: %s."), fallback);
  return g_string_free (text, FALSE);
}

static void
entry_clear (gpointer data)
{
  FrHelpEntry *entry = data;
  g_free (entry->name);
  g_free (entry->argument);
  g_free (entry->text);
}

GArray *
fr_help_list (const FrCommand *command)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);
  GArray *entries = g_array_new (FALSE, FALSE, sizeof (FrHelpEntry));

  g_array_set_clear_func (entries, entry_clear);
  for (const FrScope *const *scope = command->scopes; *scope; scope++)
    for (const FrSetting *setting = (*scope)->settings; setting->name; setting++)
      {
        char *name = g_hash_table_add (names, (gpointer) setting->name)
                         ? g_strdup (setting->name)
                         : g_strconcat ((*scope)->id, ".", setting->name, NULL);
        FrHelpEntry entry = { name,   0,      describe_argument (setting), describe_setting (setting, name),
                              *scope, setting };
        g_array_append_val (entries, entry);
      }
  for (const FrFlag *flag = fr_flags; flag->name; flag++)
    if (!(flag->group & ~command->flags))
      {
        FrHelpEntry entry = { g_strdup (flag->name), flag->letter, g_strdup (flag->argument),
                              g_strdup (_ (flag->help)) };
        g_array_append_val (entries, entry);
      }
  return entries;
}

char *
fr_help_format_term (const FrHelpEntry *entry)
{
  GString *term = g_string_new (NULL);
  if (entry->letter)
    g_string_append_printf (term, "-%c, ", entry->letter);
  g_string_append_printf (term, "%s%s", fr_flag_dashes (entry->name), entry->name);
  if (entry->argument)
    g_string_append_printf (term, " %s", entry->argument);
  return g_string_free (term, FALSE);
}

void
fr_help_write_command (const FrCommand *command, FILE *stream)
{
  g_autoptr (GArray) entries = fr_help_list (command);

  fprintf (stream, "%s freshet-cli %s %s [FLAGS]\n\n", _ ("Usage:"), command->name, command->operands);
  fr_terminal_wrap (_ (command->summary), 0, stream);
  for (guint i = 0; i < entries->len; i++)
    {
      const FrHelpEntry *entry = &g_array_index (entries, FrHelpEntry, i);
      g_autofree char *term = fr_help_format_term (entry);
      if (i == 0 || entry->scope != entry[-1].scope)
        fprintf (stream, "\n%s\n", entry->scope ? _ (entry->scope->label) : _ ("Input and output"));
      write_entry (term, entry->text, FLAG_INDENT, stream);
    }
}
