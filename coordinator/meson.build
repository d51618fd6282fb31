subdir('input')
subdir('store')

coordinator_sources = files(
  'campaign.c',
  'coordinator.c',
  'dispatch.c',
  'orders.c',
  'publish/export.c',
  'publish/verify.c',
  'results.c',
  'rows.c',
  'schedule.c',
) + store_sources
coordinator_texts = embed.process(
  '../schemas/001_campaign.sql',
  '../schemas/002_conditions.sql',
  '../schemas/002_reader.sql',
  '../schemas/views.sql',
  'store/statements.sql',
)
subdir('graph')
coordinator_dependencies = [input, wire, judge_client, display, dependency('sqlite3', version: '>=3.37'),
  cc.find_library('m')]
coordinator = declare_dependency(
  link_with: static_library('coordinator', coordinator_sources, coordinator_texts, graph_texts,
    dependencies: coordinator_dependencies),
  dependencies: coordinator_dependencies)

subdir('report')
subdir('merge')
