solver_sources = files('solver.c')
solver_preludes = []
# Each folder uses only those before it.
foreach folder : ['frame', 'finite', 'numbers', 'prove', 'symbols',
    'trees', 'schedule', 'generalise']
  subdir(folder)
endforeach
solver = declare_dependency(
  link_with: static_library('solver', solver_sources, embed.process(solver_preludes),
    dependencies: common),
  dependencies: common)
