test(
  'project',
  executable('test-project', 'test-project.c', dependencies: [shell_dep, core_dep]),
  depends: [b32, catalogues, desktop_file, metainfo_file, mime_file],
  env: test_env,
  protocol: 'tap',
  suite: 'project',
  timeout: 180,
)
