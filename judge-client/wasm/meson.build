default_registry = custom_target('default_registry.txt', output: 'default_registry.txt',
  command: find_program('registry.sh'), capture: true)
install_sources = [files('archive.c', 'install.c', 'registry.c'), embed.process(default_registry)]
