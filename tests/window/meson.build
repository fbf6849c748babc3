in_desktop = find_program('in-desktop')
xtest_deps = [
  dependency('gtk4-x11', required: false, disabler: true),
  dependency('x11', required: false, disabler: true),
  dependency('xtst', required: false, disabler: true),
]

harness_dep = declare_dependency(
  link_with: static_library(
    'harness',
    'harness-input.c',
    'harness-read.c',
    'harness.c',
    include_directories: test_include,
    dependencies: [ui_dep.partial_dependency(compile_args: true, includes: true), xtest_deps],
  ),
  include_directories: test_include,
  dependencies: [ui_dep, xtest_deps],
)

atspi_dep = dependency('atspi-2', include_type: 'system', required: false, disabler: true)

window_tests += {'window/test-accessibility.c': [atspi_dep, core_dep, gtk_dep]}
foreach name : [
  'console',
  'debugging',
  'help',
  'input-method',
  'layout',
  'leaks',
  'random-walk',
  'running',
  'toasts',
  'zoom',
]
  window_tests += {'window/test-@0@.c'.format(name): harness_dep}
endforeach

benchmark(
  'window',
  in_desktop,
  args: [executable('bench-window', 'bench-window.c', dependencies: harness_dep), '--quiet'],
  depends: [
    compiled_schema,
    studio,
    styles,
    executable('empty-window', 'empty-window.c', dependencies: [adwaita_dep, sourceview_dep]),
  ],
  env: {
    'G_TEST_SRCDIR': meson.project_source_root(),
    'G_TEST_BUILDDIR': meson.project_build_root(),
    'GSETTINGS_BACKEND': 'memory',
  },
  timeout: 1800,
  verbose: true,
)
