foreach name, part : {'schedule': coordinator, 'search': worker, 'wire': wire}
  test('campaign ' + name,
    executable('test_' + name, 'test_' + name + '.c', dependencies: [part, cmocka]), timeout: 300)
endforeach

harness_environment = {'TRACETREE': tracetree.full_path(), 'PYTHONPATH': meson.current_source_dir()}
foreach name : ['coordinator', 'export', 'format', 'keys', 'resume', 'run', 'solvers', 'worker', 'judged']
  test('campaign ' + name, find_program('/usr/bin/python3'),
    args: [files('test_' + name + '.py'), '-v'], env: harness_environment,
    depends: [tracetree, search_program], suite: name == 'judged' ? 'lean' : [], timeout: 900)
endforeach

foreach name : ['conditions', 'diagnosis', 'remote']
  test('campaign ' + name, find_program('/usr/bin/python3'),
    args: [files('test_' + name + '.py'), '-v'], env: helped_environment,
    depends: [tracetree, search_program], timeout: 900)
endforeach

test('campaign faults', find_program('faults.py'),
  args: ['--program', tracetree, '--workers', '3', '--faults', '15'], depends: search_program,
  timeout: 900)
