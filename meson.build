project('freshet', 'c',
  version: '1.0.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c17', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'org.freshet.Freshet'
cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')
freedesktop = host_machine.system() not in ['windows', 'darwin']

config = configuration_data()
config.set_quoted('FR_VERSION', meson.project_version())
config.set_quoted('FR_APP_ID', app_id)
config.set_quoted('GETTEXT_PACKAGE', 'freshet')

add_project_arguments(
  '-DG_LOG_DOMAIN="freshet"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  cc.get_supported_arguments(
    '-ffp-contract=off',  # GCC's way in ISO C; clang would fuse, and so differ, on ARM
    '-fno-math-errno',
    '-Wno-missing-field-initializers',
    '-Wformat=2',
    '-Wimplicit-fallthrough',
    '-Wmissing-prototypes',
    '-Wpointer-arith',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
  ),
  language: 'c',
)
# MinGW's own isnan and isinf would trip it.
if host_machine.system() != 'windows'
  add_project_arguments(cc.get_supported_arguments('-Wfloat-conversion'), language: 'c')
endif

# Each layer sees the headers and libraries of the layers before it, and no others.
subdir('src/math')
subdir('src/stats')
subdir('src/hydro')
if not get_option('numerics_only')
  subdir('src/import')
  subdir('src/project')
  subdir('src/analysis')
  subdir('src/output')
  subdir('po')
  subdir('icons')
  subdir('src/cli')
  subdir('ui')
  subdir('src/app')
  subdir('data')
endif
if get_option('tests')
  subdir('tests')
endif
