subdir('sandbox')

common_sources = files(
  'connective.c',
  'csv.c',
  'error.c',
  'etp.c',
  'file.c',
  'implication.c',
  'json.c',
  'law.c',
  'law_parse.c',
  'law_read.c',
  'law_token.c',
  'sha256.c',
  'memory.c',
  'text.c',
  'utf8.c',
)
common_libraries = [dependency('jansson', version: '>=2.13'),
  dependency('libsodium', version: '>=1.0.18')]
common = declare_dependency(
  link_with: static_library('common', common_sources, sandbox_sources,
    include_directories: root_include, dependencies: common_libraries),
  include_directories: root_include,
  dependencies: common_libraries)
