merge = declare_dependency(
  link_with: static_library('merge', 'merge.c', embed.process('merge.sql'),
    dependencies: coordinator),
  dependencies: coordinator)
