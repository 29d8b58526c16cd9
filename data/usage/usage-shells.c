#include "usage.h"

#include "fr-figure-export.h"
#include "fr-figure-settings.h"
#include "fr-unit.h"

#include <string.h>

/* One spelling of a flag, as a shell needs it. */
typedef struct
{
  const char *flag;     /* with its dashes */
  const char *summary;  /* one sentence */
  const char *argument; /* NULL if it takes none */
  const char *words;    /* that the argument may be, parted by spaces; may be empty */
  gboolean file;        /* the argument is a path */
} Offer;

typedef void OfferFunc (GString *out, const FrCommand *command, const Offer *offer);

static const struct
{
  const char *flag;
  const FrChoice *choices;
} flag_choices[] = {
  { "format", fr_figure_formats },
  { "y-scale", fr_scale_choices },
  { "probability-paper", fr_paper_choices },
  { "legend", fr_legend_choices },
};

static char *
list_words (const FrHelpEntry *entry)
{
  GString *words = g_string_new (NULL);
  const FrField *field = entry->setting ? entry->setting->fields : NULL;

  for (guint i = 0; field && fr_field_get_choice (field, i).id; i++)
    g_string_append_printf (words, "%s ", fr_field_get_choice (field, i).id);
  for (gsize i = 0; !field && i < G_N_ELEMENTS (flag_choices); i++)
    for (const FrChoice *choice = flag_choices[i].choices;
         g_str_equal (entry->name, flag_choices[i].flag) && choice->id; choice++)
      g_string_append_printf (words, "%s ", choice->id);
  for (const FrFigurePreset *preset = fr_figure_presets; g_str_equal (entry->name, "preset") && preset->id;
       preset++)
    g_string_append_printf (words, "%s ", preset->id);
  for (const FrUnit *unit = fr_flow_units; g_str_equal (entry->name, "unit") && unit->id; unit++)
    if (!strchr (unit->id, ' '))
      g_string_append_printf (words, "%s ", unit->id);
  return g_strchomp (g_string_free (words, FALSE));
}

static char *
summarise (const char *text)
{
  const char *stop = strstr (text, ". ");
  return g_strndup (text, stop ? (gsize) (stop - text) : strlen (text) - g_str_has_suffix (text, "."));
}

static void
offer_flags (GString *out, const FrCommand *command, OfferFunc *append)
{
  g_autoptr (GArray) entries = fr_help_list (command);
  for (guint i = 0; i < entries->len; i++)
    {
      const FrHelpEntry *entry = &g_array_index (entries, FrHelpEntry, i);
      g_autofree char *flag = g_strconcat (fr_flag_dashes (entry->name), entry->name, NULL);
      g_autofree char *negation = g_strconcat ("--no-", entry->name, NULL);
      g_autofree char *summary = summarise (entry->text), *words = list_words (entry);
      const char letter[] = { '-', entry->letter, '\0' };
      Offer offer = { flag, summary, entry->argument, words,
                      entry->argument
                          && (strstr (entry->argument, "FILE") || g_str_equal (entry->argument, "PROJECT")) };

      append (out, command, &offer);
      offer.flag = letter;
      if (entry->letter)
        append (out, command, &offer);
      if (entry->setting && !entry->argument && g_strcmp0 (entry->setting->fallback, "yes") == 0)
        append (out, command, &(Offer){ negation, "Turn it off", NULL, "" });
    }
}

/* Bash */

static void
append_bash_flag (GString *out, const FrCommand *command G_GNUC_UNUSED, const Offer *offer)
{
  g_string_append_printf (out, " %s", offer->flag);
}

static void
append_bash_words (GString *out, const FrCommand *command G_GNUC_UNUSED, const Offer *offer)
{
  if (offer->argument && !offer->file)
    g_string_append_printf (out, "        %s) values='%s' ;;\n", offer->flag, offer->words);
}

void
usage_write_bash (const GArray *commands, GString *out)
{
  g_string_append (out, "_freshet_cli() {\n"
                        "  local word=$2 previous=$3 flags=' --help --version' values=FILE\n"
                        "  [[ $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}\n"
                        "  case ${COMP_WORDS[1]} in\n");
  g_autoptr (GString) names = g_string_new ("help");
  for (guint i = 0; i < commands->len; i++)
    {
      const FrCommand *command = &g_array_index (commands, FrCommand, i);
      g_string_append_printf (names, " %s", command->name);
      g_string_append_printf (out, "    %s)\n      flags='", command->name);
      offer_flags (out, command, append_bash_flag);
      g_string_append (out, "'\n      case $previous in\n");
      offer_flags (out, command, append_bash_words);
      g_string_append (out, "      esac ;;\n");
    }
  g_string_append_printf (out,
                          "  esac\n"
                          "  if [[ $word == -* ]]; then\n"
                          "    values=$flags\n"
                          "  elif [[ $COMP_CWORD == 1 || $previous == help ]]; then\n"
                          "    values='%s'\n"
                          "  fi\n"
                          "  if [[ $values == FILE ]]; then\n"
                          "    compopt -o default\n"
                          "    COMPREPLY=()\n"
                          "  else\n"
                          "    COMPREPLY=($(compgen -W \"$values\" -- \"$word\"))\n"
                          "  fi\n"
                          "}\n"
                          "complete -F _freshet_cli freshet-cli\n",
                          names->str);
}

/* Zsh */

/* Inside single quotes, with a backslash before each of `special`. */
static void
append_escaped (GString *out, const char *text, const char *special)
{
  for (; *text; text++)
    if (*text == '\'')
      g_string_append (out, "'\\''");
    else
      g_string_append_printf (out, "%s%c", strchr (special, *text) ? "\\" : "", *text);
}

static void
append_zsh_flag (GString *out, const FrCommand *command G_GNUC_UNUSED, const Offer *offer)
{
  g_string_append_printf (out, " \\\n      '*%s%s[", offer->flag,
                          offer->argument && offer->flag[1] == '-' ? "=" : "");
  append_escaped (out, offer->summary, "\\[]:");
  g_string_append_c (out, ']');
  if (offer->argument)
    {
      g_string_append_c (out, ':');
      append_escaped (out, offer->argument, "\\:");
      if (*offer->words)
        g_string_append_printf (out, ":(%s)", offer->words);
      else
        g_string_append (out, offer->file ? ":_files" : ": ");
    }
  g_string_append_c (out, '\'');
}

void
usage_write_zsh (const GArray *commands, GString *out)
{
  g_string_append (out, "#compdef freshet-cli\n\n"
                        "if (( CURRENT == 2 )) || [[ $words[2] == help ]]; then\n"
                        "  local -a names=(\n");
  for (guint i = 0; i < commands->len; i++)
    {
      const FrCommand *command = &g_array_index (commands, FrCommand, i);
      g_autofree char *summary = summarise (command->summary);
      g_string_append_printf (out, "    '%s:", command->name);
      append_escaped (out, summary, "");
      g_string_append (out, "'\n");
    }
  g_string_append (out, "  )\n"
                        "  _describe command names\n"
                        "  return\n"
                        "fi\n\n"
                        "shift words\n"
                        "(( CURRENT-- ))\n"
                        "case $words[1] in\n");
  for (guint i = 0; i < commands->len; i++)
    {
      const FrCommand *command = &g_array_index (commands, FrCommand, i);
      g_string_append_printf (out, "  %s)\n    _arguments '*:input:_files'", command->name);
      offer_flags (out, command, append_zsh_flag);
      g_string_append (out, " ;;\n");
    }
  g_string_append (out, "esac\n");
}

/* Fish */

static void
append_fish_flag (GString *out, const FrCommand *command, const Offer *offer)
{
  gboolean is_long = offer->flag[1] == '-';
  g_string_append_printf (out, "complete -c freshet-cli -n '__fish_seen_subcommand_from %s' -%c %s",
                          command->name, is_long ? 'l' : 's', offer->flag + 1 + is_long);
  if (offer->argument)
    g_string_append (out, offer->file ? " -r" : " -x");
  if (*offer->words)
    g_string_append_printf (out, " -a '%s'", offer->words);
  g_string_append (out, " -d '");
  append_escaped (out, offer->summary, "\\");
  g_string_append (out, "'\n");
}

void
usage_write_fish (const GArray *commands, GString *out)
{
  for (guint i = 0; i < commands->len; i++)
    {
      const FrCommand *command = &g_array_index (commands, FrCommand, i);
      g_autofree char *summary = summarise (command->summary);
      g_string_append_printf (out, "complete -c freshet-cli -n __fish_use_subcommand -f -a %s -d '",
                              command->name);
      append_escaped (out, summary, "\\");
      g_string_append (out, "'\n");
      offer_flags (out, command, append_fish_flag);
    }
}
