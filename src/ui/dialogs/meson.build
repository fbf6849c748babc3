ui_sources += files(
  'export-operation.c',
  'file-actions.c',
  'prompts.c',
  'recent.c',
  'save-operation.c',
)
