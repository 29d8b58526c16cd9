analysis_folders = ['bounds', 'dam', 'data', 'floods', 'goodness', 'promise']
analysis_sources = files(
  'fr-analysis.c',
  'fr-cache.c',
  'fr-evidence.c',
  'fr-figure.c',
  'fr-periods.c',
  'fr-result.c',
  'fr-study-recipe.c',
  'fr-study.c',
  'fr-table.c',
)
foreach folder : analysis_folders
  subdir(folder)
endforeach

analysis_includes = include_directories('.', analysis_folders)
analysis_dep = declare_dependency(
  link_with: static_library('analysis', analysis_sources, include_directories: analysis_includes,
    dependencies: project_dep),
  include_directories: analysis_includes,
  dependencies: project_dep,
)
