machine_sources += files(
  'assembler.c',
  'cpu.c',
  'decoder.c',
  'dialect.c',
  'encoder.c',
  'explain.c',
  'image.c',
  'input.c',
  'instructions.c',
  'reg16.c',
  'scanner.c',
  'state.c',
  'text.c',
)

machine_resources += [
  'data/language-specs/reg16.lang',
  'samples/reg16/average.r16',
  'samples/reg16/countdown.r16',
  'samples/reg16/hanoi.r16',
  'samples/reg16/hello.r16',
  'samples/reg16/primes.r16',
  'samples/reg16/sort.r16',
]
