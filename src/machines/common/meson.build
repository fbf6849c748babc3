machine_sources += files('dialect.c', 'dispatch.c', 'foreign-words.c', 'words.c')
