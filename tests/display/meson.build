evaluate = executable('evaluate', 'evaluate.c', dependencies: display)
display_environment = {
  'TRACETREE': tracetree.full_path(),
  'EVALUATE': evaluate.full_path(),
  'PYTHONPATH': ':'.join([meson.current_source_dir() / '..' / 'campaign',
    meson.current_source_dir() / '..' / 'report', meson.current_source_dir() / '..' / 'solver']),
}
foreach name, suite : {'values': [], 'words': [], 'show': [], 'lean_files': ['lean']}
  test('display ' + name, find_program('/usr/bin/python3'),
    args: [files('test_' + name + '.py'), '-v'], env: display_environment,
    depends: [tracetree, search_program, evaluate], suite: suite, timeout: 900)
endforeach
