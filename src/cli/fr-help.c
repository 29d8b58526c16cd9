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

static void
append_argument (GString *term, const FrSetting *setting)
{
  if (setting->load)
    {
      g_string_append (term, " FILE");
      return;
    }
  for (guint f = 0; !fr_setting_is_switch (setting) && f < fr_setting_count_fields (setting); f++)
    {
      const FrField *field = &setting->fields[f];
      g_string_append_printf (term, field->optional ? "[%s%s]" : "%s%s", f ? ":" : " ", field->name);
    }
  if (setting->shape == FR_SHAPE_LIST)
    g_string_append (term, ",…");
}

static void
write_setting (const FrSetting *setting, const char *name, FILE *stream)
{
  g_autoptr (GString) term = g_string_new (fr_flag_dashes (name)), text = g_string_new (_ (setting->help));
  g_autoptr (GString) choices = g_string_new (NULL);
  const char *fallback = setting->fallback ? setting->fallback : setting->empty;

  g_string_append (term, name);
  append_argument (term, setting);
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
  write_entry (term->str, text->str, FLAG_INDENT, stream);
}

void
fr_help_write_command (const FrCommand *command, FILE *stream)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);

  fprintf (stream, "%s freshet-cli %s %s [FLAGS]\n\n", _ ("Usage:"), command->name, command->operands);
  fr_terminal_wrap (_ (command->summary), 0, stream);
  for (const FrScope *const *scope = command->scopes; *scope; scope++)
    {
      fprintf (stream, "\n%s\n", _ ((*scope)->label));
      for (const FrSetting *setting = (*scope)->settings; setting->name; setting++)
        {
          g_autofree char *key = g_strconcat ((*scope)->id, ".", setting->name, NULL);
          write_setting (setting, g_hash_table_add (names, (gpointer) setting->name) ? setting->name : key,
                         stream);
        }
    }

  fprintf (stream, "\n%s\n", _ ("Input and output"));
  for (const FrFlag *flag = fr_flags; flag->name; flag++)
    {
      g_autoptr (GString) term = g_string_new (NULL);
      if (flag->letter)
        g_string_append_printf (term, "-%c, ", flag->letter);
      g_string_append_printf (term, "--%s%s%s", flag->name, flag->argument ? " " : "",
                              flag->argument ? flag->argument : "");
      if (!(flag->group & ~command->flags))
        write_entry (term->str, _ (flag->help), FLAG_INDENT, stream);
    }
}
