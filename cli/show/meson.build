cli_sources += files(
  'stages.c',
)
