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
foreach name : ['merge.c']
  if import('fs').exists(name)
    cli_sources += files(name)
  endif
endforeach
cli_sources += embed.process('SetupCheck.lean')
cli_sources += embed.process('help/completion.bash', 'help/completion.zsh', 'help/manual.roff')
cli_dependencies = [report, coordinator, worker]
subdir('show')
if is_variable('merge')
  cli_dependencies += merge
endif
