input_sources = files(
  'formats.c',
  'json_rows.c',
  'named_set.c',
  'plain.c',
  'problem_set.c',
  'record.c',
  'release.c',
  'stream.c',
  'table.c',
  'tptp.c',
)
input_definitions = embed.process(
  '../../datasets/alps-4141.json',
  '../../datasets/canonical-4187.json',
  '../../datasets/etp-4694.json',
  '../../datasets/order5-130.json',
)
input_dependencies = [common, dependency('jansson'), dependency('libcurl', version: '>=7.85')]
input = declare_dependency(
  link_with: static_library('input', input_sources, input_definitions,
    dependencies: input_dependencies),
  dependencies: input_dependencies)
