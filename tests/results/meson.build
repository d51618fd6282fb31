# A sanitizer slows the searches fourfold, so it gets the start of each sample.
test('published results', find_program('/usr/bin/python3'), args: [files('test_results.py'), '-v'],
  env: harness_environment + {'SAMPLE_DIVISOR': get_option('b_sanitize') == 'none' ? '1' : '5'},
  depends: [tracetree, search_program], timeout: 900)
