ui_sources += files(
  'accessible.c',
  'data-folders.c',
  'dialog.c',
  'input-method.c',
  'menu.c',
  'settings.c',
  'tab-stop.c',
  'throttle.c',
  'toast-area.c',
  'widgets.c',
)
