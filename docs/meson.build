# The manual is bundled into the IDE, where F1 shows it.
foreach page : [
  'README.md',
  'architecture.md',
  'b32-plus.md',
  'b32.md',
  'command-line.md',
  'debugger.md',
  'editor.md',
  'first-program.md',
  'ide.md',
]
  data_resources += ['docs' / page]
endforeach
