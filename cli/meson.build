cli_sources = files(
  'arguments.c',
  'assignment.c',
  'campaign.c',
  'doctor.c',
  'graph.c',
  'grid.c',
  'help.c',
  'help_completion.c',
  'help_manual.c',
  'interrupt.c',
  'judge.c',
  'judge_file.c',
  'keys.c',
  'main.c',
  'merge.c',
  'progress.c',
  'query.c',
  'report.c',
  'results.c',
  'sair.c',
  'setup.c',
  'solve.c',
  'summary.c',
  'table.c',
  'tptp.c',
  'worker.c',
)
cli_sources += embed.process('SetupCheck.lean')
cli_sources += embed.process('help/completion.bash', 'help/completion.zsh', 'help/manual.roff')
cli_dependencies = [merge, report, coordinator, worker]
subdir('show')
