solver_sources += files(
  'board.c',
  'certificate.c',
  'circuit.c',
  'describe.c',
  'finite.c',
  'magma.c',
  'modular.c',
  'problem.c',
  'rounds.c',
  'statement.c',
  'tables.c',
  'twists.c',
  'vectors.c',
)
solver_preludes += files(
  'lean/finite_affine.lean',
  'lean/finite_goal.lean',
  'lean/finite_table.lean',
  'lean/finite_terms.lean',
)
