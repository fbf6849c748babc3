debug_deps = [core_dep, dependency('threads')]

debug_dep = declare_dependency(
  link_with: static_library(
    'b32-debug',
    'breakpoints.c',
    'checkpoints.c',
    'condition-parser.c',
    'condition.c',
    'context.c',
    'event-log.c',
    'mailbox.c',
    'pacer.c',
    'profiler.c',
    'run.c',
    'runner.c',
    'scrollback.c',
    'search.c',
    'session-resume.c',
    'session.c',
    'snapshot.c',
    'timeline.c',
    'worker.c',
    dependencies: debug_deps,
  ),
  dependencies: debug_deps,
)
