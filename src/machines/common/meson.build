machine_sources += files('preview.c', 'words.c')
