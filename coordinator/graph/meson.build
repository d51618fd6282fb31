coordinator_sources += files(
  'agenda.c',
  'basis.c',
  'chain.c',
  'closure.c',
  'document.c',
  'growth.c',
  'lawgraph.c',
  'specimen.c',
  'stored.c',
)
graph_texts = embed.process('graph.sql', 'hasse.css', 'hasse.js', '../../schemas/003_graph.sql')
