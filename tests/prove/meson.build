foreach name : ['conditions', 'parts', 'search']
  test('prove ' + name,
    executable('test_prove_' + name, 'test_' + name + '.c', dependencies: [solver, cmocka]),
    timeout: 300)
endforeach
test('prove certificates',
  executable('test_prove_certificates', 'test_certificates.c',
    dependencies: [solver, judge_client, cmocka]),
  suite: 'lean', timeout: 900)
test('prove narration', find_program('/usr/bin/python3'), args: [files('test_narration.py'), '-v'],
  env: helped_environment, depends: [tracetree, search_program], timeout: 300)
