ui_sources += files(
  'debugger.c',
  'run-summary.c',
  'values.c',
)
