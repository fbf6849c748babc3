ui_sources += files('input-method.c', 'toast-area.c')
