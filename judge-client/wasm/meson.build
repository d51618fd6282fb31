install_sources = files('install.c')
