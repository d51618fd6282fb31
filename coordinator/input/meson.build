input_sources = files(
  'braces.c',
  'cell.c',
  'columns.c',
  'foreign.c',
  'formats.c',
  'json_rows.c',
  'lean.c',
  'lean_statement.c',
  'markdown.c',
  'named_set.c',
  'naming.c',
  'plain.c',
  'problem_set.c',
  'prover9.c',
  'reader.c',
  'record.c',
  'release.c',
  'stream.c',
  'table.c',
  'table_problems.c',
  'tptp.c',
)
input_definitions = embed.process(
  '../../datasets/alps-4141.json',
  '../../datasets/canonical-4187.json',
  '../../datasets/etp-4694.json',
  '../../datasets/etp-austin-820.json',
  '../../datasets/higman-neumann.json',
  '../../datasets/order5-130.json',
)
input_dependencies = [common, web]
input = declare_dependency(
  link_with: static_library('input', input_sources, input_definitions,
    dependencies: input_dependencies),
  dependencies: input_dependencies)
