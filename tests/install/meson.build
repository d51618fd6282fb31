foreach name, suite : {'Installed': [], 'Completion': [], 'GettingStarted': 'lean'}
  test('install ' + name, find_program('/usr/bin/python3'),
    args: [files('test_install.py'), '-v', name], env: harness_environment,
    depends: [tracetree, search_program, installed_texts], suite: suite, timeout: 900)
endforeach
test('install released', find_program('/usr/bin/python3'), args: [files('test_released.py'), '-v'],
  env: harness_environment, depends: [tracetree, search_program], timeout: 900)
# A sanitizer's library must be loaded first, which the bundle does not do.
parts = {'WithoutNpm': []} + (get_option('b_sanitize') == 'none' ? {'InAnEmptyRoot': 'lean'} : {})
foreach name, suite : parts
  test('bundle ' + name, find_program('/usr/bin/python3'),
    args: [files('test_bundle.py'), '-v', name], env: harness_environment,
    depends: [tracetree, search_program, installed_texts], suite: suite, timeout: 900)
endforeach
