/* Resuming a session: running forward, through history and beyond it, until the resume mode's end
 * or a breakpoint.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/session-private.h"

void
b32_session_pause (B32Session *self, B32Reason reason, guint32 address)
{
  const B32Timeline *timeline = self->timeline;

  self->status = B32_STATUS_PAUSED;
  self->reason = reason;
  self->address = address;
  g_clear_pointer (&self->notice, g_free);
  if (!b32_timeline_is_over (timeline))
    return;

  self->status = timeline->ending == B32_STOP_FAULT ? B32_STATUS_FAULT : B32_STATUS_HALTED;
  if (timeline->ending == B32_STOP_CYCLE_LIMIT && reason == B32_REASON_NONE)
    self->reason = B32_REASON_CYCLE_LIMIT;
}

/* Finds the stack entry of the innermost call. */
static gboolean
find_call (const B32Context *context, B32StackEntry *call)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (B32StackEntry));

  context->machine->list_stack (context->state, entries);
  for (guint i = 0; i < entries->len; i++)
    {
      *call = g_array_index (entries, B32StackEntry, i);
      if (call->is_return)
        return TRUE;
    }
  return FALSE;
}

static gboolean
pause_at_address (B32Session *self)
{
  const B32State *state = self->timeline->current->state;

  if (b32_breakpoints_is_hit (self->breakpoints, state))
    b32_session_pause (self, B32_REASON_BREAKPOINT, 0);
  else if (self->mode == B32_RESUME_RUN_TO && state->ip == self->target_address)
    b32_session_pause (self, B32_REASON_NONE, 0);
  return self->status != B32_STATUS_RUNNING;
}

void
b32_session_resume (B32Session *self, B32ResumeMode mode, guint32 address, gint64 now)
{
  const B32Context *current = self->timeline->current;
  gboolean is_start = self->status == B32_STATUS_READY && b32_context_step (current) == 0;
  B32StackEntry call;

  b32_session_pause (self, B32_REASON_NONE, 0);
  if (b32_timeline_is_over (self->timeline))
    return;

  self->mode = mode;
  self->target_address = address;
  if (mode == B32_RESUME_STEP_OVER)
    {
      self->target_address = current->state->ip;
      self->call_depth = current->machine->list_stack (current->state, NULL);
    }
  else if (mode == B32_RESUME_STEP_OUT)
    {
      if (!find_call (current, &call))
        {
          self->reason = B32_REASON_NO_CALLER;
          return;
        }
      self->call_depth = call.depth;
    }

  self->status = B32_STATUS_RUNNING;
  b32_pacer_start (&self->pacer, now, FALSE);
  if (is_start && (mode == B32_RESUME_CONTINUE || mode == B32_RESUME_RUN_TO))
    pause_at_address (self);
}

static gboolean
has_entered_call (const B32Session *self)
{
  B32StackEntry call;

  return find_call (self->timeline->current, &call) && call.depth == self->call_depth &&
         call.call_site == self->target_address;
}

/* Pauses if the last step hit a watchpoint or a breakpoint, or ended the resume mode. Returns
 * whether it did. */
static gboolean
pause_after_step (B32Session *self)
{
  const B32Io *io = &self->timeline->io;

  if (self->mode == B32_RESUME_STEP_OVER)
    self->mode = has_entered_call (self) ? B32_RESUME_STEP_OUT : B32_RESUME_STEP;

  if (io->wrote)
    b32_session_pause (self, B32_REASON_WATCHPOINT, io->write_address);
  else if (self->mode == B32_RESUME_STEP || io->returned)
    b32_session_pause (self, B32_REASON_NONE, 0);
  else
    return pause_at_address (self);
  return TRUE;
}

static B32Stop
advance (B32Session *self, guint64 budget)
{
  B32Timeline *timeline = self->timeline;
  B32Traps traps = b32_breakpoints_get_traps (self->breakpoints);

  if (self->mode == B32_RESUME_STEP || self->mode == B32_RESUME_STEP_OVER)
    budget = 1;
  else if (self->mode == B32_RESUME_STEP_OUT)
    traps.return_depth = self->call_depth;

  if (!b32_timeline_is_in_past (timeline))
    return b32_timeline_record (timeline, &traps, self->mode == B32_RESUME_CONTINUE, budget);

  b32_timeline_replay (timeline, timeline->current, &traps, budget);
  return B32_STOP_BUDGET;
}

static guint64
count_unread (const B32State *state)
{
  return state->input_available - state->input_position;
}

/* Waits unless the machine has consumed some input and has more: after skipping a bad word it may
 * be able to use the next. */
static void
wait_for_input (B32Session *self, guint64 unread_before)
{
  const B32Timeline *timeline = self->timeline;
  guint64 unread = count_unread (timeline->current->state);

  if (timeline->io.message[0] != '\0')
    {
      g_free (self->notice);
      self->notice = g_strdup (timeline->io.message);
    }
  if (unread == 0 || unread == unread_before)
    self->status = B32_STATUS_WAITING;
}

/* Runs until the machine next stops. Returns whether to run again at once. */
static gboolean
run_once (B32Session *self, gint64 now, guint64 budget)
{
  const B32Timeline *timeline = self->timeline;
  guint64 from = b32_context_step (timeline->current);
  guint64 unread = count_unread (timeline->current->state);
  B32Stop stop = advance (self, budget);

  if (b32_timeline_is_over (timeline))
    {
      b32_session_pause (self, B32_REASON_NONE, 0);
      return FALSE;
    }
  if (b32_context_step (timeline->current) > from && pause_after_step (self))
    return FALSE;

  if (stop == B32_STOP_INPUT)
    wait_for_input (self, unread);
  else if (stop == B32_STOP_SLEEP)
    b32_pacer_sleep (&self->pacer, (gint64) timeline->io.sleep_ms * 1000, now);
  return self->status == B32_STATUS_RUNNING && stop != B32_STOP_SLEEP;
}

gint64
b32_session_run_forward (B32Session *self, gint64 now, guint64 budget)
{
  const B32Context *current = self->timeline->current;
  guint64 from = b32_context_step (current);
  gboolean is_paced = self->mode == B32_RESUME_CONTINUE;
  guint64 end = from + (is_paced ? b32_pacer_get_budget (&self->pacer, now, budget) : budget);
  gboolean keeps_running = TRUE;

  b32_breakpoints_set_temporary (
      self->breakpoints, self->mode == B32_RESUME_RUN_TO ? (gint64) self->target_address : -1);
  while (keeps_running && b32_context_step (current) < end)
    {
      keeps_running = run_once (self, now, end - b32_context_step (current));
      self->has_changed = TRUE;
    }
  b32_breakpoints_set_temporary (self->breakpoints, -1);

  self->pacer.steps += b32_context_step (current) - from;
  b32_timeline_add_checkpoint (self->timeline, current);

  if (self->status != B32_STATUS_RUNNING)
    return B32_NEVER;
  return is_paced ? b32_pacer_get_deadline (&self->pacer) : now;
}
