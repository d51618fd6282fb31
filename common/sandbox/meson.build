sandbox_sources = files(
  'cgroup.c',
  'files.c',
  'job.c',
  'keeper.c',
  'plan.c',
  'sandbox.c',
  'seccomp.c',
  'usage.c',
  'walls.c',
)
