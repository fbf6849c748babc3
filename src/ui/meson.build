ui_sources = files(
  'appearance.c',
  'application.c',
  'menus.c',
  'run-actions.c',
  'shortcuts.c',
  'window-state.c',
  'window.c',
)

# Each is bundled under /org/b32/Studio/ at its path from the top of the tree.
ui_resources = [
  'data/icons/hicolor/scalable/actions/b32-step-out-symbolic.svg',
  'data/icons/hicolor/scalable/actions/b32-step-over-symbolic.svg',
  'src/ui/style.css',
  'src/ui/window.ui',
]

subdir('debugger')
subdir('dialogs')
subdir('editor')
subdir('help')
subdir('panels')
subdir('project')
subdir('util')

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

ui_deps = [core_dep, debug_dep, render_dep, gtk_dep, sourceview_dep, adwaita_dep, md4c_dep, math_dep]

# Linked whole, since nothing refers to the resources by name.
ui_dep = declare_dependency(
  link_whole: static_library('b32-ui', ui_sources, resources, dependencies: ui_deps),
  dependencies: ui_deps,
)

studio = executable('b32-studio', 'main.c', dependencies: ui_dep, install: true)

alias_target('programs', studio, b32, compiled_schema, catalogues, styles)
