cli_sources += files(
  'answer.c',
  'asked.c',
  'lookup.c',
  'show.c',
  'stages.c',
  'words.c',
)
