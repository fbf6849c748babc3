ui_sources += files('prompts.c', 'debugger.c', 'stops.c', 'throttle.c', 'values.c', 'wording.c')
