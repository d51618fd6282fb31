solver_sources += files(
  'cases.c',
  'certificate.c',
  'closure.c',
  'diagram.c',
  'evaluate.c',
  'greedy.c',
  'horn.c',
  'oracle.c',
  'replay.c',
  'scheme.c',
)
solver_preludes += files('lean/greedy.lean')
