test('merge', find_program('/usr/bin/python3'), args: [files('test_merge.py'), '-v'],
  env: helped_environment, depends: [tracetree, search_program], timeout: 900)
