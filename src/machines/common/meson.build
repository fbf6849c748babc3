machine_sources += files(
  'diagnostics.c',
  'dialect.c',
  'dispatch.c',
  'foreign-words.c',
  'lexer.c',
)
