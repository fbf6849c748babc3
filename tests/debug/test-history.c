/* After any sequence of running, typing, editing and seeking, step N equals a fresh run of N steps.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/machine-list.h"
#include "debug/driver.h"
#include "debug/fresh-run.h"
#include "debug/random-program.h"

#include <string.h>

#define N_SEEDS 12
#define N_MOVES 120

typedef struct
{
  const B32Machine *machine;
  B32HistoryLimits limits;
  Driver *driver;
  GRand *rand;
  GArray *events;
  guint n_applied; /* How many of the events apply at the current step. */
} Walk;

static guint32
pick (const Walk *self, guint64 n_choices)
{
  return (guint32) g_rand_int_range (self->rand, 0, (gint32) n_choices);
}

static guint32
pick_instruction (const Walk *self)
{
  g_autofree char *label = g_strdup_printf ("L%u", pick (self, 20));

  return driver_get_address (self->driver, label);
}

static FreshRun
new_fresh_run (const Walk *self, guint64 step)
{
  const B32Snapshot *snapshot = self->driver->snapshot;

  return (FreshRun){ self->driver->program, self->events, snapshot->first_step, step,
                     step == snapshot->last_step };
}

/* Once old history has been dropped, input positions count from the new first step. */
static void
assert_same_state (const Walk *self, const B32State *actual, B32State *expected)
{
  if (self->limits.log_bytes < b32_default_history_limits.log_bytes)
    {
      expected->input_available -= expected->input_position - actual->input_position;
      expected->input_position = actual->input_position;
    }
  g_assert_cmpmem (actual, self->machine->state_size, expected, self->machine->state_size);
}

static void
assert_same_output (const B32Snapshot *snapshot, const GByteArray *expected)
{
  gsize kept = MIN (expected->len, B32_SCROLLBACK_BYTES);

  g_assert_cmpuint (snapshot->output_total, ==, expected->len);
  if (kept > 0)
    g_assert_cmpmem (g_bytes_get_data (snapshot->output, NULL), g_bytes_get_size (snapshot->output),
                     expected->data + expected->len - kept, kept);
}

static void
check_current (Walk *self)
{
  const B32Snapshot *snapshot = self->driver->snapshot;
  gsize counts_size = self->machine->code_size * sizeof (guint64);
  g_auto (FreshRun) run = new_fresh_run (self, snapshot->state->steps);

  fresh_run_perform (&run);
  self->n_applied = run.n_applied;
  assert_same_state (self, snapshot->state, run.state);
  if (snapshot->output != NULL)
    assert_same_output (snapshot, run.output);
  if (snapshot->counts != NULL)
    g_assert_cmpmem (snapshot->counts, counts_size, run.counts, counts_size);

  g_assert_cmpuint (b32_timeline_get_size (b32_session_get_timeline (self->driver->session)), <=,
                    self->limits.checkpoint_bytes + self->limits.log_bytes + 1024);
}

static void
check_previous (const Walk *self)
{
  const B32Snapshot *snapshot = self->driver->snapshot;
  g_auto (FreshRun) run = new_fresh_run (self, snapshot->state->steps - 1);

  g_assert_true ((snapshot->previous == NULL) == (snapshot->state->steps == snapshot->first_step));

  /* After old history has been dropped, the first step may lie in the middle of a wait for
   * input. */
  if (snapshot->previous == NULL || (snapshot->first_step > 0 && run.step == snapshot->first_step))
    return;
  fresh_run_perform (&run);
  assert_same_state (self, snapshot->previous, run.state);
}

static void
record_event (Walk *self, Event event)
{
  event.step = self->driver->snapshot->state->steps;
  g_array_append_val (self->events, event);
}

static void
run_a_while (Walk *self)
{
  driver_send (self->driver, (B32Command){ pick (self, 4) ? B32_COMMAND_RUN : B32_COMMAND_STEP });
  for (guint i = pick (self, 12); i > 0; i--)
    driver_work (self->driver, 1 + pick (self, 60));
  if (self->driver->snapshot->status == B32_STATUS_WAITING)
    record_event (self, (Event){ .kind = B32_EVENT_WAIT });
  DO (self->driver, B32_COMMAND_PAUSE);
}

static void
type_something (Walk *self)
{
  const B32Snapshot *snapshot = self->driver->snapshot;
  const char *input = random_input (self->rand);
  gboolean is_wanted = snapshot->state->steps == snapshot->last_step &&
                       snapshot->status != B32_STATUS_HALTED &&
                       snapshot->status != B32_STATUS_FAULT;

  driver_type (self->driver, input);
  if (is_wanted && self->driver->snapshot->message == NULL)
    record_event (self, (Event){ .kind = B32_EVENT_INPUT, .input = input });
}

static void
edit_something (Walk *self)
{
  Event edit = { 0, B32_EVENT_SET_CELL, pick (self, 10), pick (self, 200) };
  gboolean is_cell = pick (self, 3) == 0;

  if (!is_cell)
    {
      edit.kind = B32_EVENT_SET_REGISTER;
      edit.target = pick (self, self->machine->n_registers);
      for (guint i = 0; i < self->machine->n_registers; i++)
        if (self->machine->registers[i].is_ip && (i == edit.target || pick (self, 2)))
          edit = (Event){ 0, B32_EVENT_SET_REGISTER, i, pick_instruction (self) };
    }

  g_array_set_size (self->events, self->n_applied);
  record_event (self, edit);
  DO (self->driver, is_cell ? B32_COMMAND_SET_CELL : B32_COMMAND_SET_REGISTER,
      .target = edit.target, .value = edit.value);
  g_assert_cmpuint (self->driver->snapshot->last_step, ==, self->driver->snapshot->state->steps);
}

static void
seek_somewhere (Walk *self)
{
  guint64 first = self->driver->snapshot->first_step;
  guint64 last = self->driver->snapshot->last_step;
  guint64 step = pick (self, 2) ? last : pick (self, last + 3);

  DO (self->driver, B32_COMMAND_SEEK, .step = step);
  g_assert_cmpuint (self->driver->snapshot->state->steps, ==, CLAMP (step, first, last));
}

static void
find_a_writer (Walk *self)
{
  g_auto (FreshRun) run = new_fresh_run (self, self->driver->snapshot->state->steps);
  const B32Snapshot *snapshot;

  run.cell = pick (self, 10);
  fresh_run_perform (&run);
  DO (self->driver, B32_COMMAND_FIND_WRITER, .target = run.cell, .n_cells = 1);
  snapshot = self->driver->snapshot;

  if (run.last_write > (gint64) run.first_step || (run.last_write == 0 && run.first_step == 0))
    {
      g_assert_cmpint (snapshot->reason, ==,
                       run.was_edited ? B32_REASON_EDITED : B32_REASON_WRITER);
      g_assert_cmpuint (snapshot->state->steps, ==, (guint64) run.last_write);
    }
  else if (run.last_write < 0)
    {
      g_assert_cmpint (snapshot->reason, ==, B32_REASON_NO_WRITER);
      g_assert_cmpuint (snapshot->state->steps, ==, run.step);
    }
}

static void
run_back_to_a_breakpoint (Walk *self)
{
  g_auto (FreshRun) run = new_fresh_run (self, self->driver->snapshot->state->steps);
  B32Breakpoints *breakpoints = b32_breakpoints_new (self->machine);

  run.breakpoint = pick_instruction (self);
  fresh_run_perform (&run);
  b32_breakpoints_add (breakpoints, run.breakpoint, NULL);
  DO (self->driver, B32_COMMAND_SET_BREAKPOINTS, .breakpoints = breakpoints);
  DO (self->driver, B32_COMMAND_RUN_BACK);

  g_assert_cmpint (self->driver->snapshot->reason, ==,
                   run.last_break < 0 ? B32_REASON_NO_EARLIER_STOP : B32_REASON_BREAKPOINT);
  g_assert_cmpint ((gint64) self->driver->snapshot->state->steps, ==,
                   MAX (run.last_break, (gint64) run.first_step));
  DO (self->driver, B32_COMMAND_SET_BREAKPOINTS,
      .breakpoints = b32_breakpoints_new (self->machine));
}

static void
step_back (Walk *self)
{
  guint64 step = self->driver->snapshot->state->steps;

  DO (self->driver, B32_COMMAND_STEP_BACK);
  g_assert_cmpuint (self->driver->snapshot->state->steps, ==,
                    MAX (step, self->driver->snapshot->first_step + 1) - 1);
}

static void
switch_counting (Walk *self)
{
  gboolean counting = pick (self, 4) > 0;

  DO (self->driver, B32_COMMAND_SET_COUNTING, .counting = counting);
  g_assert_true ((self->driver->snapshot->counts != NULL) == counting);
}

/* After old history has been dropped, the first step holds whatever had been typed when the log
 * filled, which a fresh run cannot know. The step after it is exact again. */
static void
leave_moved_start (Walk *self)
{
  const B32Snapshot *snapshot = self->driver->snapshot;

  if (snapshot->first_step > 0 && snapshot->state->steps == snapshot->first_step)
    DO (self->driver, B32_COMMAND_SEEK, .step = snapshot->first_step + 1);
}

static void
walk (const B32Machine *machine, guint32 seed)
{
  static void (*const moves[]) (Walk *) = {
    run_a_while,     run_a_while,
    run_a_while,     run_a_while,
    run_a_while,     type_something,
    type_something,  edit_something,
    seek_somewhere,  seek_somewhere,
    step_back,       find_a_writer,
    switch_counting, run_back_to_a_breakpoint,
  };
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  g_autoptr (GArray) events = g_array_new (FALSE, FALSE, sizeof (Event));
  g_autoptr (Driver) driver = NULL;
  Walk self = { machine, b32_default_history_limits, NULL, rand, events };

  self.limits.checkpoint_bytes = 6 * b32_context_size (machine);
  self.limits.checkpoint_interval = 10;
  if (seed % 3 == 0)
    {
      self.limits.log_bytes = 300;
      self.limits.unread_bytes = 100;
    }
  self.driver = driver = driver_new (random_program_new (machine, rand), &self.limits);

  g_test_message ("seed %u", seed);
  for (guint i = 0; i < N_MOVES; i++)
    {
      moves[pick (&self, G_N_ELEMENTS (moves))](&self);
      leave_moved_start (&self);
      check_current (&self);
      check_previous (&self);
    }
}

static void
test_random_walks (gconstpointer machine)
{
  for (guint32 seed = 0; seed < (g_test_thorough () ? 50 * N_SEEDS : N_SEEDS); seed++)
    walk (machine, seed);
}

/* A key for every turn of the loop fills the event log, while checkpoints are taken all along. */
static void
test_ceiling (void)
{
  B32HistoryLimits limits = b32_default_history_limits;
  g_autoptr (B32Program) program =
      assemble_for ("b32", "Start:\n LDA $FFFF\n JMP #Start\n END Start\n");
  g_autoptr (B32Timeline) timeline = NULL;
  gsize largest = 0;

  limits.checkpoint_interval = 400;
  timeline = b32_timeline_new (program, 0, G_MAXUINT64, &limits);
  for (guint i = 0; i < 400000; i++)
    {
      g_assert_true (b32_timeline_add_input (timeline, (const guint8 *) "k", 1));
      b32_timeline_record (timeline, NULL, FALSE, 2);
      b32_timeline_add_checkpoint (timeline, timeline->current);
      largest = MAX (largest, b32_timeline_get_size (timeline));
    }

  g_assert_cmpuint (timeline->first_step, >, 0);
  g_assert_cmpuint (timeline->last_step - timeline->first_step, >, 100000);
  g_assert_cmpuint (largest, >, limits.checkpoint_bytes);

  /* The two arrays of the log may each have reserved twice what they hold. */
  g_assert_cmpuint (largest + 3 * limits.log_bytes, <, (gsize) 60 * 1024 * 1024);
}

static void
test_thinning (void)
{
  const guint64 n_steps = 1000000000;
  const guint64 interval = b32_default_history_limits.checkpoint_interval;
  g_autoptr (B32Context) context = b32_context_new (b32_machine_find ("b32"));
  B32Checkpoints *checkpoints =
      b32_checkpoints_new (context, b32_default_history_limits.checkpoint_bytes);

  for (context->state->steps = interval; context->state->steps <= n_steps;
       context->state->steps += interval)
    b32_checkpoints_add (checkpoints, context);

  for (guint64 step = interval - 1; step < n_steps; step += interval)
    {
      guint64 gap = step - b32_context_step (b32_checkpoints_find (checkpoints, step));

      g_assert_cmpuint (gap, <, step> n_steps - 50 * interval ? interval : 5 * interval);
    }
  b32_checkpoints_free (checkpoints);
}

static void
test_scrollback (void)
{
  g_autofree B32Scrollback *scrollback = g_new0 (B32Scrollback, 1);
  g_autoptr (GByteArray) all = g_byte_array_new ();

  for (guint length = 1; length < 4 * B32_SCROLLBACK_BYTES; length *= 3)
    {
      B32Snapshot snapshot = { 0 };

      for (guint i = 0; i < length; i++)
        g_byte_array_append (all, &(guint8){ all->len % 251 }, 1);
      b32_scrollback_append (scrollback, all->data + all->len - length, length);
      snapshot.output = b32_scrollback_get_bytes (scrollback);
      snapshot.output_total = scrollback->total;
      assert_same_output (&snapshot, all);
      g_bytes_unref (snapshot.output);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    {
      g_autofree char *path = g_strconcat ("/history/random/", (*machine)->id, NULL);

      g_test_add_data_func (path, *machine, test_random_walks);
    }
  g_test_add_func ("/history/ceiling", test_ceiling);
  g_test_add_func ("/history/thinning", test_thinning);
  g_test_add_func ("/history/scrollback", test_scrollback);
  return g_test_run ();
}
