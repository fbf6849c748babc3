foreach name : ['commands', 'keyboard', 'limits']
  test(
    'cli-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [shell_dep, json_dep]),
    depends: b32,
    env: test_env,
    protocol: 'tap',
    suite: 'cli',
    timeout: 180,
  )
endforeach
