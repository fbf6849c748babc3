ui_sources += files(
  'debugger.c',
  'prompts.c',
  'stops.c',
  'values.c',
  'wording.c',
)
