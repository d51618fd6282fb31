solver_sources += files(
  'generalise.c',
  'specialise.c',
)
