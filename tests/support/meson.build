shell_dep = declare_dependency(
  link_with: static_library(
    'shell',
    'shell.c',
    include_directories: test_include,
    dependencies: glib_dep,
  ),
  include_directories: test_include,
  dependencies: glib_dep,
)

fixes_dep = declare_dependency(
  link_with: static_library(
    'fixes',
    'fixes.c',
    include_directories: test_include,
    dependencies: core_dep,
  ),
  include_directories: test_include,
  dependencies: core_dep,
)
