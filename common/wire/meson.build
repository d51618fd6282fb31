wire_dependencies = [common, dependency('libzmq', version: '>=4.3'),
  dependency('libczmq', version: '>=4.2'), dependency('threads')]
wire = declare_dependency(
  link_with: static_library('wire', 'channel.c', 'gate.c', 'keys.c', 'message.c',
    dependencies: wire_dependencies),
  dependencies: wire_dependencies)
