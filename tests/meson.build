test_env = environment()
test_env.set('G_TEST_SRCDIR', meson.project_source_root())
test_env.set('G_TEST_BUILDDIR', meson.project_build_root())
test_env.set('G_DEBUG', 'fatal-warnings,gc-friendly')
test_env.set('G_SLICE', 'always-malloc')
test_env.set('GSETTINGS_BACKEND', 'memory')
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
subdir('window')
subdir('editor')
subdir('fuzz')
