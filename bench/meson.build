executable('simulated-workers', 'simulated_workers.c', dependencies: worker)
executable('search', 'search.c', dependencies: solver)
