solver_sources += files(
  'answer.c',
  'budget.c',
  'failure.c',
  'fiber.c',
  'generalisations.c',
  'methods.c',
  'question.c',
  'view.c',
)
