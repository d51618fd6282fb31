report_sources = files(
  'baseline.c',
  'cactus.c',
  'details.c',
  'page.c',
  'report.c',
)
report_texts = embed.process(
  'cactus.css',
  'page/detail.js',
  'page/elements.js',
  'page/list.js',
  'page/model.js',
  'page/page.css',
  'page/page.html',
  'page/rules.js',
  'page/start.js',
  'page/tables.js',
)
report_dependencies = [coordinator, display, dependency('zlib')]
report = declare_dependency(
  link_with: static_library('report', report_sources, report_texts,
    dependencies: report_dependencies),
  dependencies: report_dependencies)
