#include "fr-help.h"
#include "fr-parallel.h"
#include "fr-process.h"
#include "fr-progress.h"

#include <errno.h>

enum
{
  STATUS_DONE,
  STATUS_FAILED,
  STATUS_WRONG_CALL
};

static gboolean
set_threads (const char *text, GError **error)
{
  guint64 threads = 0;
  if (text && !g_ascii_string_to_unsigned (text, 10, 0, FR_THREADS_MAX, &threads, NULL))
    return fr_fail (error, FR_ERROR_SETTING, _ ("--threads needs a whole number up to %d."), FR_THREADS_MAX);
  fr_parallel_set_threads ((guint) threads);
  return TRUE;
}

static gboolean
run_command (const FrCommand *command, const FrCall *call, GError **error)
{
  FrJob job = FR_JOB_INIT;
  if (!set_threads (fr_call_get (call, "threads"), error))
    return FALSE;
  fr_progress_start (&job);
  gboolean done = command->run (command, call, &job, error);
  fr_progress_stop ();
  return done;
}

static gboolean
run (char **args, GError **error)
{
  g_autoptr (GArray) commands = fr_commands_list ();
  g_autoptr (FrCall) call = fr_call_parse (args, error);
  if (!call)
    return FALSE;
  if (fr_call_get (call, "version"))
    {
      printf ("Freshet %s\n", FR_VERSION);
      return TRUE;
    }

  gboolean help_command = g_strcmp0 (call->words[0], "help") == 0;
  gboolean help = help_command || fr_call_get (call, "help");
  const char *name = call->words[help_command];
  if (!name)
    {
      fr_help_write_overview (commands, help ? stdout : stderr);
      return help || fr_fail (error, FR_ERROR_SETTING, _ ("A command is needed."));
    }

  for (guint i = 0; i < commands->len; i++)
    {
      const FrCommand *command = &g_array_index (commands, FrCommand, i);
      if (!g_str_equal (command->name, name))
        continue;
      if (help)
        fr_help_write_command (command, stdout);
      return help || run_command (command, call, error);
    }
  return fr_fail (error, FR_ERROR_SETTING, _ ("There is no command “%s”."), name);
}

int
main (int argc G_GNUC_UNUSED, char **argv)
{
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) args = fr_process_get_arguments (argv);

  fr_process_init ();
  if (run (args, &error) && (fflush (stdout) != 0 || ferror (stdout)))
    fr_fail (&error, FR_ERROR_OUTPUT, _ ("The output cannot be written: %s"), g_strerror (errno));
  if (!error)
    return STATUS_DONE;

  fprintf (stderr, "freshet-cli: %s\n", error->message);
  if (!g_error_matches (error, FR_ERROR, FR_ERROR_SETTING)
      && !g_error_matches (error, FR_ERROR, FR_ERROR_MISSING))
    return STATUS_FAILED;
  fprintf (stderr, "%s\n", _ ("Run “freshet-cli --help” or “freshet-cli COMMAND --help” for the usage."));
  return STATUS_WRONG_CALL;
}
