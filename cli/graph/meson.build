foreach name : ['basis', 'chain', 'closure', 'document', 'lawgraph', 'specimen', 'stored']
  cli_sources += files('../../coordinator/graph' / name + '.c')
endforeach
cli_sources += embed.process('../../coordinator/graph/graph.sql')
