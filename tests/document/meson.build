saving_dep = declare_dependency(sources: files('saving.c'), dependencies: harness_dep)

foreach name : ['drafts', 'lines', 'network', 'saving', 'unsaved']
  window_tests += {'document/test-@0@.c'.format(name): saving_dep}
endforeach
