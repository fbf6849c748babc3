b32 = executable(
  'b32',
  'assemble.c',
  'console.c',
  'input.c',
  'main.c',
  'options.c',
  'result.c',
  'run.c',
  dependencies: [debug_dep, render_dep, json_dep, dependency('gio-unix-2.0')],
  install: true,
)
