# zlib unpacks what is downloaded.
web_dependencies = [common, dependency('libcurl', version: '>=7.66'), dependency('zlib')]
web = declare_dependency(
  link_with: static_library('web', 'web.c', dependencies: web_dependencies),
  dependencies: web_dependencies)
