solver_sources += files(
  'plan.c',
  'schedule.c',
)
