foreach name : ['drafts', 'lines', 'saving']
  window_tests += {'document/test-@0@.c'.format(name): harness_dep}
endforeach
