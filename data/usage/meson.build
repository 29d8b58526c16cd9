make_usage = executable('make-usage', 'make-usage.c', 'usage-man.c', 'usage-shells.c', dependencies: cli_dep)

foreach kind, place : {
  'man': [get_option('mandir') / 'man1', 'freshet-cli.1'],
  'bash': [datadir / 'bash-completion' / 'completions', 'freshet-cli'],
  'zsh': [datadir / 'zsh' / 'site-functions', '_freshet-cli'],
  'fish': [datadir / 'fish' / 'vendor_completions.d', 'freshet-cli.fish'],
}
  custom_target('usage-' + kind, output: place[1], command: [make_usage, kind, '@OUTPUT@'],
    install: true, install_dir: place[0])
endforeach

install_man('freshet.1')
