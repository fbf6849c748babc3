machine_sources += files(
  'assembler.c',
  'b32.c',
  'cpu.c',
  'disassembler.c',
  'evaluate.c',
  'executable.c',
  'explain.c',
  'expression.c',
  'flow.c',
  'instructions.c',
  'layout.c',
  'names.c',
  'operand.c',
  'scanner.c',
  'state.c',
  'statement.c',
)

machine_resources += [
  'data/language-specs/b32.lang',
  'samples/b32/rainbow.asm',
]
