/* The runner with its thread: the order of commands, waits that end at once, and delivery.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/driver.h"
#include "debug/observer.h"

static const char endless[] = "Start:\n INCX\n CALL Store\n JMP #Start\n"
                              "Store:\n STX 0\n RET\n END Start\n";

static Observer *
start (const char *machine_id, const char *source)
{
  Observer *observer = observer_new ();

  observer_load (observer, assemble_for (machine_id, source));
  return observer;
}

static guint64
settle (Observer *observer)
{
  return observer_settle (observer)->state->steps;
}

static guint64
run_past (Observer *observer, guint64 step)
{
  b32_runner_run (observer->runner);
  observer_await_step (observer, step);
  b32_runner_pause (observer->runner);
  return settle (observer);
}

static void
test_without_program (void)
{
  g_autoptr (Observer) observer = observer_new ();

  b32_runner_run (observer->runner);
  b32_runner_set_counting (observer->runner, TRUE);
  g_assert_null (observer_settle (observer));
  observer_load (observer, assemble_for ("b32", endless));
  g_assert_cmpint (observer_settle (observer)->status, ==, B32_STATUS_READY);
  g_assert_nonnull (observer->snapshot->counts);
}

static void
test_commands_in_a_row (void)
{
  g_autoptr (Observer) observer = start ("b32", endless);
  B32Runner *runner = observer->runner;

  for (int i = 0; i < 101; i++)
    b32_runner_step (runner);
  for (int i = 0; i < 10; i++)
    b32_runner_step_back (runner);
  b32_runner_step_over (runner);
  g_assert_cmpuint (observer_await_status (observer, B32_STATUS_PAUSED)->state->steps, ==, 94);

  for (guint64 step = 0; step <= 52; step++)
    b32_runner_seek (runner, step);
  b32_runner_set_cell (runner, 7, 9);
  b32_runner_step_out (runner);
  g_assert_cmpuint (observer_await_status (observer, B32_STATUS_PAUSED)->last_step, ==, 54);

  b32_runner_find_writer (runner, 7, 1);
  g_assert_cmpuint (settle (observer), ==, 52);
  b32_runner_run_back (runner);
  b32_runner_set_register (runner, 0, 65);
  b32_runner_run_to (runner, observer->program->entry);
  g_assert_cmpuint (observer_await_status (observer, B32_STATUS_PAUSED)->last_step, ==, 5);
  g_assert_cmpint (observer->program->machine->get_register (observer->snapshot->state, 0), ==, 65);
}

static void
test_pause_and_stop (void)
{
  g_autoptr (Observer) observer = start ("b32", endless);
  guint64 step = run_past (observer, 3000000);

  g_assert_cmpint (observer->snapshot->status, ==, B32_STATUS_PAUSED);
  g_assert_cmpuint (observer->snapshot->previous->steps, ==, step - 1);
  b32_runner_stop (observer->runner);
  g_assert_cmpuint (settle (observer), ==, step);
  g_assert_cmpint (observer->snapshot->status, ==, B32_STATUS_READY);
}

/* A wait that a command failed to end would outlast the test's time limit. */
static void
test_waits_end_at_once (void)
{
  g_autoptr (Observer) observer = start ("b32", "Start:\n SLEEP #65535\n JMP #Start\n END Start\n");

  for (guint64 step = 1; step < 10; step += 2)
    {
      b32_runner_set_speed (observer->runner, 0.001);
      b32_runner_run (observer->runner);
      g_assert_cmpint (observer_settle (observer)->status, ==, B32_STATUS_RUNNING);
      b32_runner_set_speed (observer->runner, 0);
      g_assert_cmpuint (run_past (observer, step), ==, step);
    }
  b32_runner_run (observer->runner);
  observer_await_step (observer, 11);
}

static void
test_cancel_search (void)
{
  g_autoptr (Observer) observer = start ("b32", endless);
  B32Breakpoints *breakpoints = b32_breakpoints_new (observer->program->machine);
  g_autoptr (B32Condition) never = b32_condition_parse ("0", observer->program, NULL);
  guint64 step = run_past (observer, 50000000);

  /* The breakpoint's false condition is evaluated at every fifth step, which makes the search
   * long. */
  b32_breakpoints_add (breakpoints, observer->program->entry, never);
  b32_runner_set_breakpoints (observer->runner, breakpoints);
  b32_runner_run_back (observer->runner);
  b32_runner_set_cell (observer->runner, 7, 9);
  b32_runner_pause (observer->runner);
  g_assert_cmpuint (settle (observer), ==, step);
  g_assert_false (observer->snapshot->is_searching);
  g_assert_cmpint (observer->program->machine->get_cell (observer->snapshot->state, 7), ==, 0);
}

static void
test_endless_printing (void)
{
  g_autoptr (Observer) observer = start ("reg16", " inn 1\nlabel again\n outn 1\n jump 0 again\n");

  b32_runner_run (observer->runner);
  observer_await_status (observer, B32_STATUS_WAITING);
  b32_runner_send_input (observer->runner, (const guint8 *) "12\n", 3);
  g_assert_cmpuint (run_past (observer, 1000000) / 2 * 2 + 3, ==, observer->snapshot->output_total);
  g_assert_cmpuint (g_bytes_get_size (observer->snapshot->output), ==, B32_SCROLLBACK_BYTES);
}

static void
wait_for_undelivered_snapshot (Observer *observer)
{
  b32_runner_run (observer->runner);
  while (!g_main_context_pending (NULL))
    g_thread_yield ();
}

static void
test_stale_snapshots (void)
{
  Observer *observer = start ("b32", endless);

  wait_for_undelivered_snapshot (observer);
  observer_load (observer, assemble_for ("b32", endless));
  g_assert_cmpuint (settle (observer), ==, 0);

  wait_for_undelivered_snapshot (observer);
  observer_free (observer);
  g_assert_false (g_main_context_iteration (NULL, FALSE));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/runner/without-program", test_without_program);
  g_test_add_func ("/runner/commands-in-a-row", test_commands_in_a_row);
  g_test_add_func ("/runner/pause-and-stop", test_pause_and_stop);
  g_test_add_func ("/runner/waits-end-at-once", test_waits_end_at_once);
  g_test_add_func ("/runner/cancel-search", test_cancel_search);
  g_test_add_func ("/runner/stale-snapshots", test_stale_snapshots);
  g_test_add_func ("/runner/endless-printing", test_endless_printing);
  return g_test_run ();
}
