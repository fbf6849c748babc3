window_tests += {'document/test-drafts.c': harness_dep, 'document/test-saving.c': harness_dep}
