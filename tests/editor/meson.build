editing_dep = declare_dependency(sources: files('editing.c'), dependencies: harness_dep)

foreach name : ['colours', 'fixes', 'inspection', 'navigation', 'typing']
  window_tests += {'editor/test-@0@.c'.format(name): editing_dep}
endforeach
