machine_sources += files('dialect.c', 'foreign-words.c', 'preview.c', 'words.c')
