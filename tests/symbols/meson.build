foreach name : ['symbols', 'greedy']
  test(name, executable('test_' + name, 'test_' + name + '.c', dependencies: [solver, cmocka]),
    timeout: 300)
endforeach
test('symbols with Lean', find_program('/usr/bin/python3'), args: [files('test_lean.py'), '-v'],
  env: harness_environment, depends: tracetree, suite: 'lean', timeout: 1800)
