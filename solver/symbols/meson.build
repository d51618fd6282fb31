solver_sources += files(
  'certificate.c',
  'convergent.c',
  'evaluate.c',
  'explorer.c',
  'knuth_bendix.c',
  'reader.c',
  'rewriter.c',
  'squeeze.c',
  'signature.c',
  'symbols.c',
  'theory.c',
  'unifier.c',
  'word.c',
  'wording.c',
)
solver_preludes += files('lean/rewriting.lean', 'lean/weights.lean')
subdir('greedy')
