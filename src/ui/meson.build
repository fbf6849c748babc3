ui_sources = files(
  'settings.c',
)

# Each is bundled under /org/b32/Studio/ at its path from the top of the tree.
ui_resources = []

foreach part : ['document', 'editor', 'panels']
  if import('fs').exists(part / 'meson.build')
    subdir(part)
  endif
endforeach

resource_lines = []
foreach path : ui_resources + machine_resources + data_resources
  resource_lines += '    <file>@0@</file>'.format(path)
endforeach

resources = gnome.compile_resources(
  'resources',
  configure_file(
    input: 'resources.gresource.xml.in',
    output: 'resources.gresource.xml',
    configuration: {'FILES': '\n'.join(resource_lines)},
  ),
  source_dir: meson.project_source_root(),
  c_name: 'b32',
)

ui_deps = [core_dep, gtk_dep, sourceview_dep, adwaita_dep, math_dep]

# Linked whole, since nothing refers to the resources by name.
ui_dep = declare_dependency(
  link_whole: static_library('b32-ui', ui_sources, resources, dependencies: ui_deps),
  dependencies: ui_deps,
)
