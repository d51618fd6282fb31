# What is installed beside the programs. tracetree itself writes its manual page and completions.
datadir = get_option('datadir')
written = {
  'tracetree.1': [['manual'], get_option('mandir') / 'man1'],
  'tracetree': [['completion', 'bash'], datadir / 'bash-completion/completions'],
  '_tracetree': [['completion', 'zsh'], get_option('zsh_completion_dir')],
}
installed_texts = []
if meson.can_run_host_binaries()
  foreach name, how : written
    installed_texts += custom_target('installed ' + name, output: name,
      command: [tracetree, how[0]], capture: true, install: true, install_dir: how[1])
  endforeach
endif

docdir = datadir / 'doc/tracetree'
install_data('../../README.md', '../../NOTICE', '../../LICENSE', install_dir: docdir)
foreach folder : ['datasets', 'docs', 'schemas']
  install_subdir('../..' / folder, install_dir: docdir)
endforeach
install_subdir('..', install_dir: docdir / 'deploy', strip_directory: true,
  exclude_directories: ['bundle', 'install'])
