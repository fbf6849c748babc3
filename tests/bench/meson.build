benchmark(
  'core',
  executable('bench-core', 'bench-core.c', dependencies: [debug_dep, render_dep]),
  depends: b32,
  env: {
    'B32': b32.full_path(),
    'SCRATCH': meson.current_build_dir() / 'loop6502',
    'WORKLOADS': meson.current_source_dir(),
    'MALLOC_PERTURB_': '0',
  },
  timeout: 600,
  verbose: true,
)
