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

# GTK keeps much until the process ends, so LeakSanitizer runs only below the window.
foreach source, deps : window_tests
  name = source.replace('/test', '').replace('.c', '')
  suite = source.split('/')[0]
  program = executable(name, source, dependencies: deps)

  # Users have animations on, unless they have asked for less motion.
  variants = {name: []}
  if name == 'window-random-walk'
    variants += {name + '-without-animations': ['B32_TEST_NO_ANIMATIONS=1', 'B32_WALK_SEED=33']}
  endif

  foreach variant, variables : variants
    if is_disabler(program)
      test(
        variant,
        find_program('echo'),
        args: '1..0 # SKIP The X11, XTest or AT-SPI development files are missing',
        protocol: 'tap',
        suite: suite,
      )
    else
      test(
        variant,
        find_program('env'),
        args: ['ASAN_OPTIONS=detect_leaks=0', variables, in_desktop.full_path(), program],
        depends: [compiled_schema, studio, b32, catalogues, styles],
        env: test_env,
        protocol: 'tap',
        suite: suite,
        timeout: 900,
      )
    endif
  endforeach
endforeach
