# The test of Slurm mostly waits for its timers, and a sanitizer would find nothing in a script.
foreach name : get_option('b_sanitize') == 'none' ? ['slurm', 'systemd'] : ['systemd']
  test('deploy ' + name, find_program('/usr/bin/python3'),
    args: [files('test_' + name + '.py'), '-v'], env: helped_environment,
    depends: [tracetree, search_program], timeout: 900)
endforeach
test('deploy store', find_program('/usr/bin/python3'), args: [files('test_store.py'), '-v'],
  env: helped_environment, depends: [tracetree, search_program], timeout: 900)
if get_option('b_sanitize') == 'none'
  test('deploy killed Lean', find_program('../campaign/faults.py'),
    args: ['--program', tracetree, '--workers', '1', '--faults', '1', '--lean-kills', '1'],
    depends: search_program, suite: 'lean', timeout: 900)
endif
