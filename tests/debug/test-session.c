/* What each command does to a run.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/driver.h"

/* Four steps to a turn of the loop; it halts at step 18. */
static const char counting[] = "Start:\n LDX #$A000\nLoop:\n STA ,X+\nBump:\n INCA\n CMPA #4\n"
                               " JNE #Loop\nDone:\n END Start\n";

static const char *const recursions[][2] = {
  { "b32", "Start:\n LDA #3\n CALL Down\nBack:\n JMP #Done\nDown:\n PUSH B\n DECA\n CMPA #0\n"
           " JEQ #After\nInner:\n CALL Down\nAfter:\n POP B\n RET\nDone:\n END Start\n" },
  { "v4004", " lda #3\n call Down\nBack: end\nDown: push rB\n sub rA #1\n jmz After\n"
             "Inner: call Down\nAfter: pop rB\n ret\n" },
  { "reg16", " ldc 1 -3\n ldc 2 1\n call 0 Down\nlabel Back\n halt\nlabel Down\n push 3\n add 1 2\n"
             " skeq 1 0\nlabel Inner\n call 0 Down\nlabel After\n pop 3\n ret\n" },
};

static Driver *
start (const char *machine_id, const char *source)
{
  return driver_new (assemble_for (machine_id, source), NULL);
}

static void
assert_before (const Driver *driver, const char *label)
{
  g_assert_cmpint (driver->snapshot->status, ==, B32_STATUS_PAUSED);
  g_assert_cmpuint (driver->snapshot->state->ip, ==, driver_get_address (driver, label));
}

static guint32
get_depth (const Driver *driver)
{
  return driver->program->machine->list_stack (driver->snapshot->state, NULL);
}

static void
set_register (Driver *driver, const char *name, gint64 value)
{
  DO (driver, B32_COMMAND_SET_REGISTER, .target = driver_get_index (driver, name), .value = value);
}

static void
test_halt_and_go_back (void)
{
  g_autoptr (Driver) driver = start ("b32", counting);

  driver_assert_at (driver, 0, B32_STATUS_READY, B32_REASON_NONE);
  g_assert_null (driver->snapshot->previous);
  DO (driver, B32_COMMAND_RUN);
  driver_assert_at (driver, 18, B32_STATUS_HALTED, B32_REASON_NONE);
  g_assert_cmpint (driver->next_work, ==, B32_NEVER);
  DO (driver, B32_COMMAND_STEP);
  driver_assert_at (driver, 18, B32_STATUS_HALTED, B32_REASON_NONE);
  DO (driver, B32_COMMAND_STEP_BACK);
  assert_before (driver, "Done");
  DO (driver, B32_COMMAND_STEP);
  driver_assert_at (driver, 18, B32_STATUS_HALTED, B32_REASON_NONE);
  DO (driver, B32_COMMAND_STOP);
  driver_assert_at (driver, 18, B32_STATUS_READY, B32_REASON_NONE);
  DO (driver, B32_COMMAND_SEEK, .step = 3);
  driver_assert_at (driver, 3, B32_STATUS_PAUSED, B32_REASON_NONE);
  g_assert_cmpuint (driver->snapshot->previous->steps, ==, 2);
  g_assert_cmpuint (driver->snapshot->last_step, ==, 18);
}

static void
test_breakpoints (void)
{
  g_autoptr (Driver) driver = start ("b32", counting);

  driver_break_at (driver, "Start", NULL);
  DO (driver, B32_COMMAND_RUN);
  driver_assert_at (driver, 0, B32_STATUS_PAUSED, B32_REASON_BREAKPOINT);

  driver_break_at (driver, "Bump", "A & 1");
  DO (driver, B32_COMMAND_RUN);
  driver_assert_at (driver, 6, B32_STATUS_PAUSED, B32_REASON_BREAKPOINT);
  DO (driver, B32_COMMAND_RUN);
  driver_assert_at (driver, 14, B32_STATUS_PAUSED, B32_REASON_BREAKPOINT);
  DO (driver, B32_COMMAND_RUN_BACK);
  driver_assert_at (driver, 6, B32_STATUS_PAUSED, B32_REASON_BREAKPOINT);
  DO (driver, B32_COMMAND_RUN_BACK);
  driver_assert_at (driver, 0, B32_STATUS_PAUSED, B32_REASON_NO_EARLIER_STOP);

  /* A breakpoint on the way stops Run To first, and the temporary breakpoint does not linger. */
  DO (driver, B32_COMMAND_RUN_TO, .target = driver_get_address (driver, "Done"));
  driver_assert_at (driver, 6, B32_STATUS_PAUSED, B32_REASON_BREAKPOINT);
  DO (driver, B32_COMMAND_RUN_TO, .target = driver_get_address (driver, "Loop"));
  driver_assert_at (driver, 9, B32_STATUS_PAUSED, B32_REASON_NONE);
  DO (driver, B32_COMMAND_RUN);
  driver_assert_at (driver, 14, B32_STATUS_PAUSED, B32_REASON_BREAKPOINT);
}

static void
test_watchpoints (void)
{
  g_autoptr (Driver) driver = start ("b32", counting);
  B32Breakpoints *breakpoints = b32_breakpoints_new (driver->program->machine);

  b32_breakpoints_watch (breakpoints, 0xA001, 0xA002);
  b32_breakpoints_watch (breakpoints, 0xFFFF, G_MAXUINT32);
  b32_breakpoints_add (breakpoints, G_MAXUINT32, NULL);
  DO (driver, B32_COMMAND_SET_BREAKPOINTS, .breakpoints = breakpoints);
  DO (driver, B32_COMMAND_RUN);
  driver_assert_at (driver, 6, B32_STATUS_PAUSED, B32_REASON_WATCHPOINT);
  DO (driver, B32_COMMAND_RUN);
  driver_assert_at (driver, 10, B32_STATUS_PAUSED, B32_REASON_WATCHPOINT);
  g_assert_cmphex (driver->snapshot->address, ==, 0xA002);
  DO (driver, B32_COMMAND_RUN_BACK);
  driver_assert_at (driver, 6, B32_STATUS_PAUSED, B32_REASON_WATCHPOINT);
  g_assert_cmphex (driver->snapshot->address, ==, 0xA001);
}

static void
test_find_writer (void)
{
  g_autoptr (Driver) driver = start ("b32", counting);

  DO (driver, B32_COMMAND_RUN);
  DO (driver, B32_COMMAND_FIND_WRITER, .target = 0xA004, .n_cells = G_MAXUINT32);
  driver_assert_at (driver, 18, B32_STATUS_HALTED, B32_REASON_NO_WRITER);
  DO (driver, B32_COMMAND_FIND_WRITER, .target = 0xA000, .n_cells = 2);
  driver_assert_at (driver, 5, B32_STATUS_PAUSED, B32_REASON_WRITER);
  g_assert_cmphex (driver->snapshot->address, ==, 0xA001);

  DO (driver, B32_COMMAND_SET_CELL, .target = 0xA000, .value = 'x');
  DO (driver, B32_COMMAND_RUN);
  DO (driver, B32_COMMAND_FIND_WRITER, .target = 0xA000, .n_cells = 1);
  driver_assert_at (driver, 5, B32_STATUS_PAUSED, B32_REASON_EDITED);
}

static void
test_cancel_search (void)
{
  g_autoptr (Driver) driver = start ("b32", counting);

  DO (driver, B32_COMMAND_RUN);
  driver_send (driver, (B32Command){ B32_COMMAND_FIND_WRITER, .target = 0xA000, .n_cells = 1 });
  driver_work (driver, 9);
  g_assert_true (driver->snapshot->is_searching);
  g_assert_cmpfloat (driver->snapshot->search_progress, ==, 0.5);
  DO (driver, B32_COMMAND_PAUSE);
  g_assert_false (driver->snapshot->is_searching);
  driver_assert_at (driver, 18, B32_STATUS_HALTED, B32_REASON_NONE);
}

static void
test_recursion (gconstpointer data)
{
  const char *const *recursion = data;
  g_autoptr (Driver) driver = start (recursion[0], recursion[1]);
  guint64 step;
  guint32 depth;

  DO (driver, B32_COMMAND_STEP_OUT);
  driver_assert_at (driver, 0, B32_STATUS_PAUSED, B32_REASON_NO_CALLER);

  /* A push deepens the stack too, and is still one step. */
  DO (driver, B32_COMMAND_RUN_TO, .target = driver_get_address (driver, "Down"));
  step = driver->snapshot->state->steps;
  DO (driver, B32_COMMAND_STEP_OVER);
  driver_assert_at (driver, step + 1, B32_STATUS_PAUSED, B32_REASON_NONE);

  /* The loop's second pass replays history instead of recording it. */
  DO (driver, B32_COMMAND_RUN_TO, .target = driver_get_address (driver, "Inner"));
  step = driver->snapshot->state->steps;
  depth = get_depth (driver);
  for (int i = 0; i < 2; i++)
    {
      DO (driver, B32_COMMAND_STEP_OVER);
      assert_before (driver, "After");
      g_assert_cmpuint (get_depth (driver), ==, depth);
      DO (driver, B32_COMMAND_SEEK, .step = step);
      DO (driver, B32_COMMAND_STEP_OUT);
      assert_before (driver, "Back");
      DO (driver, B32_COMMAND_SEEK, .step = step);
    }

  driver_break_at (driver, "Down", NULL);
  DO (driver, B32_COMMAND_STEP_OVER);
  driver_assert_at (driver, step + 1, B32_STATUS_PAUSED, B32_REASON_BREAKPOINT);
}

static void
test_edits (void)
{
  g_autoptr (Driver) driver = start ("b32", counting);

  DO (driver, B32_COMMAND_RUN);
  set_register (driver, "A", 3);
  driver_assert_at (driver, 18, B32_STATUS_HALTED, B32_REASON_NONE);
  set_register (driver, "IP", driver_get_address (driver, "Bump"));
  DO (driver, B32_COMMAND_RUN);
  driver_assert_at (driver, 22, B32_STATUS_HALTED, B32_REASON_NONE);

  DO (driver, B32_COMMAND_SEEK, .step = 1);
  DO (driver, B32_COMMAND_SET_CELL, .target = G_MAXUINT32);
  DO (driver, B32_COMMAND_SET_REGISTER, .target = G_MAXUINT32);
  g_assert_cmpuint (driver->snapshot->last_step, ==, 22);
  set_register (driver, "A", 3);
  g_assert_cmpuint (driver->snapshot->last_step, ==, 1);
  DO (driver, B32_COMMAND_RUN);
  driver_assert_at (driver, 6, B32_STATUS_HALTED, B32_REASON_NONE);
}

static void
test_fault (void)
{
  g_autoptr (Driver) driver = start ("b32", "Start:\n LDA #6\n DIV8 A,B\n END Start\n");

  for (int i = 0; i < 2; i++)
    {
      DO (driver, B32_COMMAND_RUN);
      driver_assert_at (driver, 1, B32_STATUS_FAULT, B32_REASON_NONE);
      g_assert_true (g_str_has_prefix (driver->snapshot->message, "division by zero"));
      DO (driver, B32_COMMAND_STEP_BACK);
      g_assert_null (driver->snapshot->message);
    }

  DO (driver, B32_COMMAND_SEEK, .step = G_MAXUINT64);
  driver_assert_at (driver, 1, B32_STATUS_FAULT, B32_REASON_NONE);
  set_register (driver, "B", 2);
  DO (driver, B32_COMMAND_RUN);
  driver_assert_at (driver, 3, B32_STATUS_HALTED, B32_REASON_NONE);
  g_assert_cmpint (driver_get_register (driver, "A"), ==, 3);
}

static void
test_cycle_limit (void)
{
  g_autoptr (Driver) driver = start ("v4004", "Again: jmp Again\n");

  DO (driver, B32_COMMAND_LOAD, .program = b32_program_ref (driver->program), .cycle_limit = 12);
  DO (driver, B32_COMMAND_RUN);
  driver_assert_at (driver, 3, B32_STATUS_HALTED, B32_REASON_CYCLE_LIMIT);
  DO (driver, B32_COMMAND_STEP_BACK);
  DO (driver, B32_COMMAND_STEP);
  driver_assert_at (driver, 3, B32_STATUS_HALTED, B32_REASON_CYCLE_LIMIT);
}

static void
test_keys (void)
{
  g_autoptr (Driver) driver = start ("v4004", " tin _key\n tout _key\n end\n_key:\n");

  DO (driver, B32_COMMAND_STEP);
  driver_assert_at (driver, 0, B32_STATUS_WAITING, B32_REASON_NONE);
  DO (driver, B32_COMMAND_PAUSE);
  DO (driver, B32_COMMAND_STEP);
  driver_assert_output (driver, "> ");
  driver_type (driver, "k");
  driver_assert_at (driver, 1, B32_STATUS_PAUSED, B32_REASON_NONE);

  DO (driver, B32_COMMAND_STEP_BACK);
  driver_assert_output (driver, "");
  driver_type (driver, "x");
  DO (driver, B32_COMMAND_RUN);
  driver_assert_output (driver, "> \nk");
}

static void
test_lines (void)
{
  g_autoptr (Driver) driver = start ("reg16", " inn 1\n outn 1\n halt\n");
  gsize too_much = b32_default_history_limits.unread_bytes + 1;

  DO (driver, B32_COMMAND_RUN);
  DO (driver, B32_COMMAND_SEND_INPUT, .input = g_bytes_new_take (g_malloc0 (too_much), too_much));
  g_assert_true (g_str_has_prefix (driver->snapshot->message, "that input was dropped"));
  driver_type (driver, "ten\n");
  driver_assert_at (driver, 0, B32_STATUS_WAITING, B32_REASON_NONE);
  g_assert_nonnull (g_strrstr (driver->snapshot->message, "ten"));
  driver_type (driver, "10\n");
  driver_assert_output (driver, "ten\n10\n10");
  g_assert_null (driver->snapshot->message);

  /* An edit before the read has the program ask again. */
  DO (driver, B32_COMMAND_SEEK, .step = 0);
  driver_assert_output (driver, "");
  set_register (driver, "2", 1);
  DO (driver, B32_COMMAND_RUN);
  driver_type (driver, "5\n");
  driver_assert_output (driver, "5\n5");
}

static void
test_sleep (void)
{
  g_autoptr (Driver) driver =
      start ("b32", "Start:\n SLEEP #500\n SLEEP #500\n LDA $FFFF\nDone:\n END Start\n");
  gint64 wake_time = driver->now + 500000;

  DO (driver, B32_COMMAND_RUN);
  driver_assert_at (driver, 1, B32_STATUS_RUNNING, B32_REASON_NONE);
  driver_type (driver, "k");
  g_assert_cmpint (driver->next_work, ==, wake_time);

  DO (driver, B32_COMMAND_RUN_TO, .target = driver_get_address (driver, "Done"));
  g_assert_cmpint (driver_get_register (driver, "A"), ==, 'k');
  DO (driver, B32_COMMAND_SEEK, .step = 0);
  DO (driver, B32_COMMAND_RUN);
  driver_assert_at (driver, 4, B32_STATUS_HALTED, B32_REASON_NONE);
}

static void
test_speed (void)
{
  g_autoptr (Driver) driver = start ("b32", counting);

  DO (driver, B32_COMMAND_SET_SPEED, .speed = 0.2);
  DO (driver, B32_COMMAND_RUN);
  driver_assert_at (driver, 0, B32_STATUS_RUNNING, B32_REASON_NONE);
  driver->now = driver->next_work;
  driver_finish (driver);
  driver_assert_at (driver, 1, B32_STATUS_RUNNING, B32_REASON_NONE);
  g_assert_nonnull (driver->snapshot->previous);

  DO (driver, B32_COMMAND_SET_SPEED, .speed = 1000);
  g_assert_null (driver->snapshot->previous);
  DO (driver, B32_COMMAND_SET_SPEED, .speed = 0);
  driver_assert_at (driver, 18, B32_STATUS_HALTED, B32_REASON_NONE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/session/halt-and-go-back", test_halt_and_go_back);
  g_test_add_func ("/session/breakpoints", test_breakpoints);
  g_test_add_func ("/session/watchpoints", test_watchpoints);
  g_test_add_func ("/session/find-writer", test_find_writer);
  g_test_add_func ("/session/cancel-search", test_cancel_search);
  g_test_add_func ("/session/edits", test_edits);
  g_test_add_func ("/session/fault", test_fault);
  g_test_add_func ("/session/sleep", test_sleep);
  g_test_add_func ("/session/speed", test_speed);
  g_test_add_func ("/session/cycle-limit", test_cycle_limit);
  g_test_add_func ("/session/keys", test_keys);
  g_test_add_func ("/session/lines", test_lines);
  for (gsize i = 0; i < G_N_ELEMENTS (recursions); i++)
    {
      g_autofree char *path = g_strconcat ("/session/recursion/", recursions[i][0], NULL);

      g_test_add_data_func (path, recursions[i], test_recursion);
    }
  return g_test_run ();
}
