test('graph parts', executable('test_graph_parts', 'test_parts.c', dependencies: [coordinator, worker, cmocka]),
  timeout: 300)

graph_environment = helped_environment + {
  'PYTHONPATH': helped_environment['PYTHONPATH'] + ':' + meson.current_source_dir() / '../report'}
foreach name : ['search', 'judging', 'diagram', 'lean']
  test('graph ' + name, find_program('/usr/bin/python3'),
    args: [files('test_' + name + '.py'), '-v'], env: graph_environment,
    depends: [tracetree, search_program], suite: name == 'lean' ? 'lean' : [], timeout: 900)
endforeach
