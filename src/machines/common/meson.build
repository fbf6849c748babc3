machine_sources += files('dialect.c', 'foreign-words.c', 'words.c')
