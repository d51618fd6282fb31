# One folder of tests for each folder of the source.
cmocka = dependency('cmocka')
# For Python tests that use the helpers of other folders, and a stand-in on loopback.
helped_environment = {
  'TRACETREE': tracetree.full_path(),
  'PYTHONPATH': ':'.join([meson.current_source_dir() / 'campaign',
    meson.current_source_dir() / 'judge', meson.current_source_dir() / 'schemas']),
  'no_proxy': '*',
}
subdir('common')
subdir('input')
subdir('fuzz')
subdir('scripts')
subdir('campaign')
subdir('cli')
subdir('report')
subdir('install')
subdir('sandbox')
subdir('judge')
subdir('solver')
subdir('finite')
subdir('deploy')
subdir('schemas')
subdir('results')
subdir('prove')
subdir('display')
subdir('graph')
subdir('merge')
subdir('numbers')
subdir('symbols')
