project('tracetree', 'c',
  version: '0.1.0',
  license: 'Apache-2.0',
  meson_version: '>=0.61.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'])

cc = meson.get_compiler('c')
add_project_arguments('-D_GNU_SOURCE', '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes',
  '-DTRACETREE_VERSION="@0@"'.format(meson.project_version()), language: 'c')
# Before glibc 2.34, threads are a library of their own.
add_project_link_arguments('-pthread', language: 'c')
if not cc.has_function('statx', prefix: '#include <sys/stat.h>', args: '-D_GNU_SOURCE')
  error('glibc 2.28 or later is needed; the bundle (scripts/bundle) runs without it')
endif
root_include = include_directories('.')

# embed.process('a/b.lean') defines `const char embedded_b_lean[]`, the file's text with a final
# NUL, and `const size_t embedded_b_lean_size`.
embed = generator(find_program('scripts/embed'),
  output: '@PLAINNAME@.c', arguments: ['@INPUT@', '@OUTPUT@'])

# Each folder uses only those before it.
subdir('common')
subdir('common/web')
subdir('common/wire')
subdir('solver')
subdir('judge-client')
subdir('display')
subdir('worker')
subdir('coordinator')
subdir('cli')
# Declared here so that it is built as build/tracetree.
tracetree = executable('tracetree', cli_sources, dependencies: cli_dependencies,
  link_depends: search_program, install: true)
subdir('deploy/install')
if get_option('tests')
  subdir('tests')
  subdir('bench')
endif
