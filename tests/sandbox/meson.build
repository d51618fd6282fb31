# A sanitizer would add its own memory and signal handlers to the acts.
actor = executable('actor', 'actor.c', dependencies: [dependency('threads'), cc.find_library('rt')],
  override_options: ['b_sanitize=none'])
test_sandbox = executable('test_sandbox', 'test_sandbox.c', 'hosts.c',
  dependencies: [common, cmocka, dependency('threads')])
foreach host : ['best', 'without-landlock', 'without-namespaces', 'unprivileged',
    'ubuntu-24.04', 'container', 'old-container']
  test('sandbox ' + host, test_sandbox, args: [host, actor], timeout: 300)
endforeach
test('doctor', find_program('/usr/bin/python3'), args: [files('test_doctor.py'), '-v'],
  env: {'TRACETREE': tracetree.full_path()}, depends: tracetree, timeout: 300)
# User-mode Linux has no room for a sanitizer's shadow memory.
if get_option('b_sanitize') == 'none'
  test('sandbox under cgroup v2', find_program('/usr/bin/python3'),
    args: [files('test_cgroup_v2.py'), '-v'],
    env: {'PROGRAMS': ':'.join([tracetree.full_path(), test_sandbox.full_path(), actor.full_path()])},
    depends: [tracetree, test_sandbox, actor], timeout: 900)
endif
