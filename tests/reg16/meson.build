foreach name : ['assembler', 'run']
  test(
    'reg16-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: terminal_rig_dep),
    env: test_env,
    protocol: 'tap',
    suite: 'reg16',
    timeout: 120,
  )
endforeach
