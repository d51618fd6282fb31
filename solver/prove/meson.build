solver_sources += files(
  'completion.c',
  'derivation.c',
  'index.c',
  'lemmas.c',
  'listing.c',
  'overlap.c',
  'passive.c',
  'portfolio.c',
  'prove.c',
  'replay.c',
  'rule.c',
  'system.c',
  'term.c',
  'weight.c',
)
solver_preludes += files(
  'equational.lean',
)
