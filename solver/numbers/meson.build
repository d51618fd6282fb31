solver_sources += files(
  'cases.c',
  'certificate.c',
  'counter.c',
  'cover.c',
  'describe.c',
  'evaluate.c',
  'fan.c',
  'model.c',
  'numbers.c',
  'simplify.c',
)
solver_preludes += files(
  'lean/numbers_cases.lean',
  'lean/numbers_naturals.lean',
  'lean/numbers_rationals.lean',
)
