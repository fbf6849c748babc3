b32 = executable(
  'b32',
  'console.c',
  'main.c',
  'options.c',
  'result.c',
  'run.c',
  'input.c',
  'assemble.c',
  dependencies: [core_dep, render_dep, json_dep, dependency('gio-unix-2.0')],
  install: true,
)
