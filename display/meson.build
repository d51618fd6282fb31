display_sources = files()
