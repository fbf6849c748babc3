debug_test_dep = declare_dependency(
  link_with: static_library(
    'debug-test',
    'driver.c',
    'fresh-run.c',
    'observer.c',
    'random-program.c',
    include_directories: test_include,
    dependencies: debug_dep,
  ),
  include_directories: test_include,
  dependencies: debug_dep,
)

foreach name : ['condition', 'history', 'pacer', 'run', 'runner', 'session', 'step', 'stress']
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: debug_test_dep),
    env: test_env,
    protocol: 'tap',
    suite: name == 'stress' ? 'stress' : 'debug',
    timeout: 120,
  )
endforeach
