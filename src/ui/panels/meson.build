ui_sources += files(
  'drawer.c',
  'machine-pane.c',
  'memory-panel.c',
  'memory-view.c',
  'registers.c',
  'screen-panel.c',
  'screen.c',
  'stack-panel.c',
  'status-bar.c',
  'stops-panel.c',
  'symbols-panel.c',
  'table.c',
  'terminal.c',
  'transport.c',
  'whereabouts.c',
)

ui_resources += [
  'src/ui/panels/memory-panel.ui',
  'src/ui/panels/screen-panel.ui',
  'src/ui/panels/status-bar.ui',
  'src/ui/panels/stops-panel.ui',
  'src/ui/panels/transport.ui',
]
