render_dep = declare_dependency(
  link_with: static_library(
    'b32-render',
    'glyphs.c',
    'line-art.c',
    'screen-painter.c',
    dependencies: [core_dep, pangocairo_dep],
  ),
  dependencies: [core_dep, pangocairo_dep],
)
