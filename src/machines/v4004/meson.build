machine_sources += files(
  'assembler.c',
  'cpu.c',
  'decoder.c',
  'dialect.c',
  'disassembler.c',
  'encoder.c',
  'executable.c',
  'explain.c',
  'instructions.c',
  'operand.c',
  'state.c',
  'v4004.c',
)

machine_resources += [
  'data/language-specs/v4004.lang',
  'samples/v4004/alphabet.vasm',
  'samples/v4004/binary.vasm',
  'samples/v4004/capitals.vasm',
  'samples/v4004/fibonacci.vasm',
  'samples/v4004/hello.vasm',
]
