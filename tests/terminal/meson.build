# What the tests of all machines with a terminal share.
terminal_rig_dep = declare_dependency(
  link_with: static_library(
    'terminal-rig',
    'checks.c',
    'rig.c',
    include_directories: test_include,
    dependencies: fixes_dep,
  ),
  include_directories: test_include,
  dependencies: fixes_dep,
)
