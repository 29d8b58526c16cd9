# `./dev translations` refreshes POTFILES, LINGUAS, freshet.pot and each language's file.
i18n.gettext('freshet', preset: 'glib',
  args: ['--add-comments=Translators', '--add-location=file', '--package-version=' + meson.project_version()])
