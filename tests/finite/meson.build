test('finite', executable('test_finite', 'test_finite.c', dependencies: [solver, cmocka]),
  timeout: 300)
test('sat', executable('test_sat', 'test_sat.c', dependencies: [solver, cmocka]), timeout: 300)
foreach group, suite : {'WithLean': ['lean'], 'WithoutLean': []}
  test('finite answers ' + group, find_program('/usr/bin/python3'),
    args: [files('test_answers.py'), '-v', group], env: harness_environment,
    depends: [tracetree, search_program], suite: suite, timeout: 900)
endforeach
