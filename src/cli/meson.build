cli_sources = files(
  'fr-call.c',
  'fr-commands.c',
  'fr-figure-command.c',
  'fr-figure-flags.c',
  'fr-help.c',
  'fr-input.c',
  'fr-progress.c',
  'fr-report-command.c',
)

# A library, so that the man page and the completions come from the same tables.
cli_dep = declare_dependency(
  link_with: static_library('cli', cli_sources, dependencies: output_dep),
  include_directories: '.',
  dependencies: output_dep,
)
cli = executable('freshet-cli', 'main.c', program_resources, dependencies: cli_dep, install: true)
