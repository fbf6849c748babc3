editing_dep = declare_dependency(sources: files('editing.c'), dependencies: harness_dep)

foreach name : ['fixes', 'looking', 'moving', 'typing']
  test(
    'editor-' + name,
    in_desktop,
    args: executable('test-' + name, 'test-@0@.c'.format(name), dependencies: editing_dep),
    depends: compiled_schema,
    env: test_env,
    protocol: 'tap',
    suite: 'editor',
    timeout: 300,
  )
endforeach
