print_set = executable('print_set', 'print_set.c', dependencies: input)
foreach name : ['formats', 'named_sets', 'notation']
  test('input ' + name, find_program('/usr/bin/python3'),
    args: [files('test_' + name + '.py'), '-v'],
    env: {'PRINT_SET': print_set.full_path()}, depends: print_set, timeout: 300)
endforeach
