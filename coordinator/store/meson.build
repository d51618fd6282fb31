store_sources = files(
  'format.c',
  'open.c',
  'query.c',
  'statement.c',
)
