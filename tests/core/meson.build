foreach name : ['advice', 'assembly', 'file', 'sources', 'text']
  test(
    'core-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [fixes_dep, shell_dep]),
    depends: b32,
    env: test_env,
    protocol: 'tap',
    suite: 'core',
    timeout: 180,
  )
endforeach
