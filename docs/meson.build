# The manual is bundled into the IDE, where F1 shows it.
foreach page : [
  'README.md',
  'adding-a-machine.md',
  'architecture.md',
  'b32-plus.md',
  'b32.md',
  'command-line.md',
  'debugger.md',
  'editor.md',
  'files.md',
  'first-program.md',
  'ide.md',
  'installing.md',
  'limits.md',
  'performance.md',
  'reg16.md',
  'snake.png',
  'v4004.md',
]
  data_resources += ['docs' / page]
endforeach
