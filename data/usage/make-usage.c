#include "usage.h"

#include "fr-file.h"
#include "fr-process.h"

#include <stdlib.h>

static const struct
{
  const char *kind;
  UsageWriter *write;
} writers[] = {
  { "man", usage_write_man },
  { "bash", usage_write_bash },
  { "zsh", usage_write_zsh },
  { "fish", usage_write_fish },
};

int
main (int argc, char **argv)
{
  g_auto (GStrv) args = fr_process_get_arguments (argv);
  g_autoptr (GArray) commands = fr_commands_list ();
  g_autoptr (GString) out = g_string_new (NULL);
  g_autoptr (GError) error = NULL;

  for (gsize i = 0; argc == 3 && i < G_N_ELEMENTS (writers); i++)
    if (g_str_equal (args[1], writers[i].kind))
      writers[i].write (commands, out);

  g_autoptr (GBytes) bytes = g_bytes_new (out->str, out->len);
  if (out->len && fr_file_write (args[2], bytes, &error))
    return EXIT_SUCCESS;
  g_printerr ("%s\n", error ? error->message : "Usage: make-usage man|bash|zsh|fish OUTPUT");
  return EXIT_FAILURE;
}
