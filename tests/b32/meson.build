b32_rig = static_library(
  'b32-rig',
  'reference.c',
  'rig.c',
  include_directories: test_include,
  dependencies: core_dep,
)

foreach name : ['assembler', 'diagnostics', 'disassembler', 'instructions', 'manual', 'run', 'samples']
  test(
    'b32-' + name,
    executable(
      'test-' + name,
      'test-@0@.c'.format(name),
      include_directories: test_include,
      link_with: b32_rig,
      dependencies: fixes_dep,
    ),
    env: test_env,
    protocol: 'tap',
    suite: 'b32',
    timeout: 120,
  )
endforeach
