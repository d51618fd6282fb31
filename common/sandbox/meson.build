sandbox_sources = files(
  'cgroup.c',
  'files.c',
  'job.c',
  'keeper.c',
  'libraries.c',
  'namespaces.c',
  'plan.c',
  'sandbox.c',
  'seccomp.c',
  'signals.c',
  'usage.c',
  'walls.c',
)
