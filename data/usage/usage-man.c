#include "usage.h"

static const char head[] = ".TH FRESHET-CLI 1 2026-12-21 \"Freshet " FR_VERSION "\" \"User Commands\"\n"
                           ".SH NAME\n"
                           "freshet\\-cli \\- from a river's flow record to a design flood\n"
                           ".SH SYNOPSIS\n"
                           ".B freshet\\-cli\n"
                           ".I COMMAND\n"
                           ".RI [ INPUT \"] [\" FLAGS ]\n"
                           ".SH DESCRIPTION\n"
                           "INPUT is a data file or a .freshet project, whose settings the flags override.\n"
                           "Results go to standard output, and progress and errors to standard error.\n"
                           ".PP\n"
                           "Settings come in groups.\n"
                           "Where two groups of a command have a setting of the same name, "
                           "\\fB\\-\\-GROUP.NAME\\fR tells them apart.\n"
                           "\\fBfreshet\\-cli COMMAND \\-\\-help\\fR lists the flags of one command.\n";

static const char tail[] = ".SH EXIT STATUS\n"
                           "0 on success, 1 for bad input or a failed analysis, and 2 for a wrong call.\n"
                           ".SH EXAMPLES\n"
                           ".nf\n"
                           "freshet\\-cli design peaks.csv \\-\\-unit m3/s \\-T 100,200\n"
                           "freshet\\-cli figure peaks.csv frequency \\-o frequency.pdf\n"
                           "freshet\\-cli report peaks.csv \\-o report.pdf\n"
                           ".fi\n"
                           ".SH SEE ALSO\n"
                           ".BR freshet (1)\n";

/* Appends `request` as it is, and then `text` as the rest of a line. */
static void
append_line (GString *out, const char *request, const char *text)
{
  g_string_append_printf (out, "%s%s", request, *text == '.' || *text == '\'' ? "\\&" : "");
  for (; *text; text = g_utf8_next_char (text))
    {
      gunichar c = g_utf8_get_char (text);
      if (c > 127 || c == '"' || c == '\\')
        g_string_append_printf (out, "\\[u%04X]", c);
      else if (c == '-')
        g_string_append (out, "\\-");
      else
        g_string_append_c (out, (char) c);
    }
  g_string_append_c (out, '\n');
}

static void
append_command (GString *out, const FrCommand *command)
{
  g_autofree char *term = g_strconcat (command->name, " ", command->operands, NULL);
  g_autoptr (GString) groups = g_string_new (NULL);

  append_line (out, ".TP\n.B ", term);
  append_line (out, "", command->summary);
  for (const FrScope *const *scope = command->scopes; *scope; scope++)
    g_string_append_printf (groups, "%s%s", (*scope)->id, scope[1] ? ", " : ".");
  if (groups->len)
    append_line (out, ".br\nSettings: ", groups->str);
}

/* The settings of `scope`, or for NULL the flags that are not settings. */
static void
append_flags (GString *out, const FrScope *scope)
{
  const FrScope *const scopes[] = { scope, NULL };
  g_autoptr (GArray) entries = fr_help_list (&(FrCommand){ .flags = ~FR_FOR_ALL, .scopes = scopes });

  for (guint i = 0; i < entries->len; i++)
    {
      const FrHelpEntry *entry = &g_array_index (entries, FrHelpEntry, i);
      g_autofree char *term = fr_help_format_term (entry);
      if (entry->scope != scope)
        continue;
      append_line (out, ".TP\n.B ", term);
      append_line (out, "", entry->text);
    }
}

void
usage_write_man (const GArray *commands, GString *out)
{
  g_string_append_printf (out, "%s.SH COMMANDS\n", head);
  for (guint i = 0; i < commands->len; i++)
    append_command (out, &g_array_index (commands, FrCommand, i));

  g_string_append (out, ".SH INPUT AND OUTPUT\n");
  append_flags (out, NULL);

  g_string_append (out, ".SH SETTINGS\n");
  for (const FrScope *const *scope = fr_scopes; *scope; scope++)
    {
      g_autofree char *title = g_strconcat ((*scope)->id, ": ", (*scope)->label, NULL);
      append_line (out, ".SS ", title);
      append_flags (out, *scope);
    }
  g_string_append (out, tail);
}
