/* Running forward, through history and beyond it, until a goal or a breakpoint is reached.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/session-private.h"

void
b32_session_come_to_rest (B32Session *self, B32Reason reason, guint32 address)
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

/* Finds what the innermost call left on the stack. */
static gboolean
find_call (const B32Frame *frame, B32StackEntry *call)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (B32StackEntry));

  frame->machine->list_stack (frame->state, entries);
  for (guint i = 0; i < entries->len; i++)
    {
      *call = g_array_index (entries, B32StackEntry, i);
      if (call->is_return)
        return TRUE;
    }
  return FALSE;
}

static gboolean
stop_at_place (B32Session *self)
{
  const B32State *state = self->timeline->present->state;

  if (b32_breakpoints_hold (self->breakpoints, state))
    b32_session_come_to_rest (self, B32_REASON_BREAKPOINT, 0);
  else if (self->goal == B32_GOAL_ADDRESS && state->ip == self->goal_address)
    b32_session_come_to_rest (self, B32_REASON_NONE, 0);
  return self->status != B32_STATUS_RUNNING;
}

void
b32_session_set_out (B32Session *self, B32Goal goal, guint32 address, gint64 now)
{
  const B32Frame *present = self->timeline->present;
  gboolean is_start = self->status == B32_STATUS_READY && b32_frame_step (present) == 0;
  B32StackEntry call;

  b32_session_come_to_rest (self, B32_REASON_NONE, 0);
  if (b32_timeline_is_over (self->timeline))
    return;

  self->goal = goal;
  self->goal_address = address;
  if (goal == B32_GOAL_STEP_OVER)
    {
      self->goal_address = present->state->ip;
      self->goal_depth = present->machine->list_stack (present->state, NULL);
    }
  else if (goal == B32_GOAL_RETURN)
    {
      if (!find_call (present, &call))
        {
          self->reason = B32_REASON_NO_CALLER;
          return;
        }
      self->goal_depth = call.depth;
    }

  self->status = B32_STATUS_RUNNING;
  b32_pacer_start (&self->pacer, now, FALSE);
  if (is_start && (goal == B32_GOAL_NONE || goal == B32_GOAL_ADDRESS))
    stop_at_place (self);
}

static gboolean
has_entered_call (const B32Session *self)
{
  B32StackEntry call;

  return find_call (self->timeline->present, &call) && call.depth == self->goal_depth &&
         call.call_site == self->goal_address;
}

/* After a step: comes to rest if there is a reason to. */
static gboolean
stop_after_step (B32Session *self)
{
  const B32Io *io = &self->timeline->io;

  if (self->goal == B32_GOAL_STEP_OVER)
    self->goal = has_entered_call (self) ? B32_GOAL_RETURN : B32_GOAL_STEP;

  if (io->wrote)
    b32_session_come_to_rest (self, B32_REASON_WATCHPOINT, io->write_address);
  else if (self->goal == B32_GOAL_STEP || io->returned)
    b32_session_come_to_rest (self, B32_REASON_NONE, 0);
  else
    return stop_at_place (self);
  return TRUE;
}

static B32Stop
advance (B32Session *self, guint64 budget)
{
  B32Timeline *timeline = self->timeline;
  B32Traps traps = b32_breakpoints_get_traps (self->breakpoints);

  if (self->goal == B32_GOAL_STEP || self->goal == B32_GOAL_STEP_OVER)
    budget = 1;
  else if (self->goal == B32_GOAL_RETURN)
    traps.return_depth = self->goal_depth;

  if (!b32_timeline_is_in_past (timeline))
    return b32_timeline_record (timeline, &traps, self->goal == B32_GOAL_NONE, budget);

  b32_timeline_replay (timeline, timeline->present, &traps, budget);
  return B32_STOP_BUDGET;
}

static guint64
count_unread (const B32State *state)
{
  return state->input_available - state->input_position;
}

/* A machine that has passed over a word may yet be able to use what follows it. */
static void
wait_for_input (B32Session *self, guint64 unread_before)
{
  const B32Timeline *timeline = self->timeline;
  guint64 unread = count_unread (timeline->present->state);

  if (timeline->io.message[0] != '\0')
    {
      g_free (self->notice);
      self->notice = g_strdup (timeline->io.message);
    }
  if (unread == 0 || unread == unread_before)
    self->status = B32_STATUS_WAITING;
}

/* Runs until the machine next stops. Returns whether to go straight on. */
static gboolean
run_once (B32Session *self, gint64 now, guint64 budget)
{
  const B32Timeline *timeline = self->timeline;
  guint64 from = b32_frame_step (timeline->present);
  guint64 unread = count_unread (timeline->present->state);
  B32Stop stop = advance (self, budget);

  if (b32_timeline_is_over (timeline))
    {
      b32_session_come_to_rest (self, B32_REASON_NONE, 0);
      return FALSE;
    }
  if (b32_frame_step (timeline->present) > from && stop_after_step (self))
    return FALSE;

  if (stop == B32_STOP_INPUT)
    wait_for_input (self, unread);
  else if (stop == B32_STOP_SLEEP)
    b32_pacer_sleep (&self->pacer, (gint64) timeline->io.sleep_ms * 1000, now);
  return self->status == B32_STATUS_RUNNING && stop != B32_STOP_SLEEP;
}

gint64
b32_session_go_forward (B32Session *self, gint64 now, guint64 budget)
{
  const B32Frame *present = self->timeline->present;
  guint64 from = b32_frame_step (present);
  gboolean is_paced = self->goal == B32_GOAL_NONE;
  guint64 end = from + (is_paced ? b32_pacer_get_allowance (&self->pacer, now, budget) : budget);
  gboolean goes_on = TRUE;

  b32_breakpoints_set_destination (
      self->breakpoints, self->goal == B32_GOAL_ADDRESS ? (gint64) self->goal_address : -1);
  while (goes_on && b32_frame_step (present) < end)
    {
      goes_on = run_once (self, now, end - b32_frame_step (present));
      self->has_changed = TRUE;
    }
  b32_breakpoints_set_destination (self->breakpoints, -1);

  self->pacer.steps += b32_frame_step (present) - from;
  b32_timeline_remember (self->timeline, present);

  if (self->status != B32_STATUS_RUNNING)
    return B32_NEVER;
  return is_paced ? b32_pacer_get_deadline (&self->pacer) : now;
}
