cli_sources = files(
  'fr-call.c',
  'fr-commands.c',
  'fr-figure-command.c',
  'fr-figure-flags.c',
  'fr-help.c',
  'fr-input.c',
  'fr-progress.c',
  'fr-report-command.c',
  'main.c',
)
cli = executable('freshet-cli', cli_sources, dependencies: output_dep, install: true)
