solver_sources += files(
  'answer.c',
  'budget.c',
  'failure.c',
  'fiber.c',
  'methods.c',
  'question.c',
  'view.c',
)
