subdir('wasm')

judge_sources = files(
  'answer.c',
  'backend.c',
  'judge.c',
  'native/native.c',
  'native/official.c',
  'native/toolchain.c',
  'policy.c',
  'problem.c',
  'receipt.c',
  'remote/http.c',
  'remote/remote.c',
  'wasm/wasm.c',
) + install_sources
judge_embedded = embed.process(
  'lean/GoalFalse.lean',
  'lean/GoalFiniteFalse.lean',
  'lean/GoalFiniteTrue.lean',
  'lean/GoalTrue.lean',
  'lean/Magma.lean',
  'lean/Opening.lean',
  'lean/Problem.lean',
  'native/Audit.lean',
  'native/compile.sh',
  'native/official.py',
  'wasm/audit.js',
  'wasm/binary.js',
  'wasm/checker.js',
  'wasm/exceptions.js',
  'wasm/frontend.js',
  'wasm/machine.js',
  'wasm/objects.js',
  'wasm/server.js',
  'wasm/system.js',
)
judge_libraries = [common, web, dependency('jansson'), dependency('threads')]
judge_client = declare_dependency(
  link_with: static_library('judge-client', judge_sources, judge_embedded,
    dependencies: judge_libraries),
  dependencies: judge_libraries)
