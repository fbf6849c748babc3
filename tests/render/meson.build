test(
  'render-painter',
  executable('test-painter', 'test-painter.c', dependencies: render_dep),
  env: test_env,
  protocol: 'tap',
  suite: 'render',
  timeout: 180,
)
