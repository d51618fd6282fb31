store_sources = files(
  'claim.c',
  'format.c',
  'open.c',
  'query.c',
  'snapshot.c',
  'statement.c',
  'writer.c',
)
