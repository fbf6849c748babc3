# Each machine's folder adds its code to machine_sources, and its highlighting
# file and samples (as paths from the top of the tree) to machine_resources.
machine_sources = files('list.c')
machine_resources = []

subdir('common')
subdir('b32')
subdir('v4004')
subdir('reg16')

# Core declares the list of machines and this folder defines it, so they link as one.
core_dep = declare_dependency(
  link_with: static_library(
    'b32-core',
    core_sources + machine_sources,
    include_directories: src_include,
    dependencies: glib_dep,
  ),
  include_directories: src_include,
  dependencies: glib_dep,
)
