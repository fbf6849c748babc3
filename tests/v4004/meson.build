foreach name : ['assembler', 'executable', 'opcodes', 'run']
  test(
    'v4004-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: terminal_rig_dep),
    env: test_env,
    protocol: 'tap',
    suite: 'v4004',
    timeout: 120,
  )
endforeach
