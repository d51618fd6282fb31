test('judge policy', executable('test_policy', 'test_policy.c', dependencies: [judge_client, cmocka]))
test_judge = executable('test_judge', 'test_judge.c',
  embed.process('certificates/idempotent.lean', 'certificates/projection.lean'),
  dependencies: [judge_client, cmocka])
# This test's time is Lean's own. A sanitizer sees our native back end in the tests below.
foreach backend : get_option('b_sanitize') == 'none' ? ['native', 'wasm'] : ['wasm']
  test('judge with ' + backend + ' Lean', test_judge,
    env: {'TRACETREE_LEAN_BACKEND': backend, 'TRACETREE_LEAN': ''}, suite: 'lean', timeout: 900)
endforeach
test('judge warm and cold', find_program('/usr/bin/python3'), args: [files('test_warm.py'), '-v'],
  env: helped_environment, depends: tracetree, suite: 'lean', timeout: 900)
foreach group, suite : {'WithLean': ['lean'], 'WithoutLean': []}
  test('judge commands ' + group, find_program('/usr/bin/python3'),
    args: [files('test_commands.py'), '-v', group],
    env: helped_environment, depends: tracetree, suite: suite, timeout: 900)
endforeach

ask_remote = executable('ask_remote', 'ask_remote.c', dependencies: judge_client)
foreach name : ['native', 'remote', 'setup']
  test('judge ' + name, find_program('/usr/bin/python3'), args: [files('test_' + name + '.py'), '-v'],
    env: helped_environment + {'ASK_REMOTE': ask_remote.full_path()},
    depends: [tracetree, ask_remote], timeout: 600)
endforeach
