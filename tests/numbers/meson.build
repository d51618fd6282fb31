test('numbers', executable('test_numbers', 'test_numbers.c', dependencies: [solver, cmocka]),
  timeout: 300)
foreach group, suite : {'WithLean': ['lean'], 'WithoutLean': []}
  test('numbers answers ' + group, find_program('/usr/bin/python3'),
    args: [files('test_answers.py'), '-v', group], env: harness_environment,
    depends: [tracetree, search_program], suite: suite, timeout: 900)
endforeach
