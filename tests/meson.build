test_env = environment()
test_env.set('G_TEST_SRCDIR', meson.project_source_root())
test_env.set('G_TEST_BUILDDIR', meson.project_build_root())
test_env.set('G_DEBUG', 'fatal-warnings,gc-friendly')
test_env.set('G_SLICE', 'always-malloc')
test_env.set('GSETTINGS_BACKEND', 'memory')
test_env.set('GSETTINGS_SCHEMA_DIR', meson.project_build_root() / 'data')
test_env.set('LC_ALL', 'C.UTF-8')
test_env.set('LANGUAGE', '')
test_env.set(
  'LSAN_OPTIONS',
  'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support' / 'leaks.supp',
)

test_include = include_directories('.')

subdir('support')
subdir('core')
subdir('b32')
subdir('terminal')
subdir('v4004')
subdir('reg16')
subdir('debug')
subdir('render')
subdir('cli')
subdir('fuzz')
subdir('bench')
subdir('project')

# Each of these folders adds its sources, with their dependencies, to window_tests.
window_tests = {}
subdir('window')
subdir('editor')
subdir('document')

# GTK keeps much until the process ends, so leaks are checked only below the window.
foreach source, deps : window_tests
  name = source.replace('/test', '').replace('.c', '')
  test(
    name,
    find_program('env'),
    args: [
      'ASAN_OPTIONS=detect_leaks=0',
      in_desktop.full_path(),
      executable(name, source, dependencies: deps),
    ],
    depends: [compiled_schema, studio, catalogues],
    env: test_env,
    protocol: 'tap',
    suite: source.split('/')[0],
    timeout: 900,
  )
endforeach
