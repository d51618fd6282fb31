foreach name : ['arithmetic', 'checker', 'completion', 'descent', 'lemmas', 'reuse', 'schedule', 'simplest',
  'trace']
  test('solver ' + name, executable('test_' + name, 'test_' + name + '.c', 'attempt.c',
    dependencies: [solver, cmocka]), timeout: 300)
endforeach
foreach group, suite : {'Models': [], 'Published': [], 'WithLean': ['lean']}
  test('tree models ' + group, find_program('/usr/bin/python3'),
    args: [files('test_models.py'), '-v', group], env: harness_environment,
    depends: [tracetree, search_program], suite: suite, timeout: 900)
endforeach
print_prelude = executable('print_prelude', 'print_prelude.c', dependencies: solver)
test('solver preludes', find_program('/usr/bin/python3'), args: [files('test_preludes.py'), '-v'],
  env: harness_environment + {'PRINT_PRELUDE': print_prelude.full_path()},
  depends: [tracetree, print_prelude], suite: 'lean', timeout: 900)
test('solver layout', find_program('/usr/bin/python3'), args: [files('test_layout.py'), '-v'])
test('solver fuzzed with Lean', find_program('fuzz_auto.py'), args: ['--count', '24', '--jobs', '1'],
  env: harness_environment, depends: [tracetree, search_program], suite: 'lean', timeout: 900)
