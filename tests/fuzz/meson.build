# Without -Dfuzzing the targets are only compiled, so that the compiler and the linter see them.
fuzz_deps = [core_dep, debug_dep]

foreach name, parts : {
  'assembler-b32': ['fuzz-assembler.c'],
  'assembler-reg16': ['fuzz-assembler.c'],
  'assembler-v4004': ['fuzz-assembler.c'],
  'condition': ['fuzz-condition.c'],
  'draft': ['fuzz-draft.c', meson.project_source_root() / 'src/ui/project/draft-format.c'],
  'executable-b32': ['fuzz-executable.c'],
  'executable-v4004': ['fuzz-executable.c'],
  'text': ['fuzz-text.c'],
}
  build_target(
    'fuzz-' + name,
    'common.c',
    parts,
    target_type: get_option('fuzzing') ? 'executable' : 'static_library',
    c_args: '-DMACHINE="@0@"'.format(name.split('-')[-1]),
    link_args: get_option('fuzzing') ? ['-fsanitize=fuzzer'] : [],
    include_directories: test_include,
    dependencies: fuzz_deps,
  )
endforeach
