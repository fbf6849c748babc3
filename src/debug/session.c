/* The debugger itself: what each command does to a run.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/session-private.h"

#include <glib/gi18n.h>

/* Faster than this, nobody could follow what each step changes. */
#define MAX_FOLLOWED_SPEED 100

B32Session *
b32_session_new (const B32HistoryLimits *limits)
{
  B32Session *self = g_new0 (B32Session, 1);

  self->limits = *limits;
  return self;
}

static void
unload (B32Session *self)
{
  g_clear_pointer (&self->search, b32_search_free);
  g_clear_pointer (&self->counter, b32_counter_free);
  g_clear_pointer (&self->previous, b32_frame_free);
  g_clear_pointer (&self->breakpoints, b32_breakpoints_free);
  g_clear_pointer (&self->timeline, b32_timeline_free);
  g_clear_pointer (&self->notice, g_free);
}

void
b32_session_free (B32Session *self)
{
  unload (self);
  g_free (self);
}

static void
set_counting (B32Session *self, gboolean counting)
{
  self->counting = counting;
  if (!counting)
    g_clear_pointer (&self->counter, b32_counter_free);
  else if (self->counter == NULL && self->timeline != NULL)
    self->counter = b32_counter_new (self->timeline);
}

static void
stop (B32Session *self)
{
  self->status = B32_STATUS_READY;
  self->reason = B32_REASON_NONE;
  g_clear_pointer (&self->notice, g_free);
}

static void
load (B32Session *self, const B32Command *command)
{
  B32Program *program = command->program;

  unload (self);
  self->timeline = b32_timeline_new (program, command->seed, command->cycle_limit, &self->limits);
  self->breakpoints = b32_breakpoints_new (program->machine);
  self->previous = b32_frame_new (program->machine);
  set_counting (self, self->counting);
  stop (self);
}

static void
set_breakpoints (B32Session *self, B32Command *command)
{
  if (b32_breakpoints_get_machine (command->breakpoints) != self->timeline->program->machine)
    return;

  b32_breakpoints_free (self->breakpoints);
  self->breakpoints = g_steal_pointer (&command->breakpoints);
}

static gboolean
is_under_way (const B32Session *self)
{
  return self->status == B32_STATUS_RUNNING || self->status == B32_STATUS_WAITING;
}

static void
pause_run (B32Session *self)
{
  if (is_under_way (self))
    b32_session_come_to_rest (self, B32_REASON_NONE, 0);
}

static void
begin_search (B32Session *self, B32Search *search)
{
  pause_run (self);
  self->search = search;
}

/* Has a waiting machine try again. Its step was due already. */
static void
end_wait (B32Session *self, gint64 now)
{
  if (self->status != B32_STATUS_WAITING)
    return;

  self->status = B32_STATUS_RUNNING;
  b32_pacer_start (&self->pacer, now, TRUE);
}

static void
edit (B32Session *self, B32EventKind kind, const B32Command *command, gint64 now)
{
  const B32Machine *machine = self->timeline->program->machine;

  if (command->target >= (kind == B32_EVENT_SET_CELL ? machine->data_size : machine->n_registers))
    return;

  if (self->counter != NULL)
    b32_counter_drop_future (self->counter);
  b32_timeline_edit (self->timeline, kind, command->target, command->value);

  if (is_under_way (self))
    end_wait (self, now);
  else if (self->status != B32_STATUS_READY)
    b32_session_come_to_rest (self, B32_REASON_NONE, 0);
}

static void
send_input (B32Session *self, GBytes *input, gint64 now)
{
  gsize length;
  const guint8 *bytes = g_bytes_get_data (input, &length);

  if (length == 0 || b32_timeline_is_in_past (self->timeline) ||
      b32_timeline_is_over (self->timeline))
    return;

  g_clear_pointer (&self->notice, g_free);
  if (b32_timeline_add_input (self->timeline, bytes, length))
    end_wait (self, now);
  else
    self->notice = g_strdup (_ ("that input was dropped: too much is waiting to be read"));
}

static void
obey_with_program (B32Session *self, B32Command *command, gint64 now)
{
  B32Timeline *timeline = self->timeline;
  guint64 step = b32_frame_step (timeline->present);

  switch (command->kind)
    {
    case B32_COMMAND_SET_BREAKPOINTS:
      set_breakpoints (self, command);
      break;
    case B32_COMMAND_RUN:
      if (!is_under_way (self) || self->goal != B32_GOAL_NONE)
        b32_session_set_out (self, B32_GOAL_NONE, 0, now);
      break;
    case B32_COMMAND_PAUSE:
      pause_run (self);
      break;
    case B32_COMMAND_STOP:
      stop (self);
      break;
    case B32_COMMAND_STEP:
      b32_session_set_out (self, B32_GOAL_STEP, 0, now);
      break;
    case B32_COMMAND_STEP_OVER:
      b32_session_set_out (self, B32_GOAL_STEP_OVER, 0, now);
      break;
    case B32_COMMAND_STEP_OUT:
      b32_session_set_out (self, B32_GOAL_RETURN, 0, now);
      break;
    case B32_COMMAND_RUN_TO:
      b32_session_set_out (self, B32_GOAL_ADDRESS, command->target, now);
      break;
    case B32_COMMAND_STEP_BACK:
      begin_search (self, b32_search_new_step (timeline, MAX (step, 1) - 1));
      break;
    case B32_COMMAND_RUN_BACK:
      begin_search (self, b32_search_new_stop (timeline, self->breakpoints));
      break;
    case B32_COMMAND_SEEK:
      begin_search (self, b32_search_new_step (timeline, command->step));
      break;
    case B32_COMMAND_FIND_WRITER:
      begin_search (self, b32_search_new_writer (timeline, command->target, command->n_cells));
      break;
    case B32_COMMAND_SET_REGISTER:
      edit (self, B32_EVENT_SET_REGISTER, command, now);
      break;
    case B32_COMMAND_SET_CELL:
      edit (self, B32_EVENT_SET_CELL, command, now);
      break;
    case B32_COMMAND_SEND_INPUT:
      send_input (self, command->input, now);
      break;
    default:
      g_assert_not_reached ();
    }
}

void
b32_session_obey (B32Session *self, B32Command *command, gint64 now)
{
  g_clear_pointer (&self->search, b32_search_free);

  if (command->kind == B32_COMMAND_LOAD)
    load (self, command);
  else if (command->kind == B32_COMMAND_SET_SPEED)
    b32_pacer_set_speed (&self->pacer, command->speed, now);
  else if (command->kind == B32_COMMAND_SET_COUNTING)
    set_counting (self, command->counting);
  else if (self->timeline != NULL)
    obey_with_program (self, command, now);

  self->has_changed = self->timeline != NULL;
}

static void
continue_search (B32Session *self, guint64 budget)
{
  B32Reason reason;
  guint32 address;

  self->has_changed = TRUE;
  if (!b32_search_continue (self->search, budget))
    return;

  reason = b32_search_get_reason (self->search, &address);
  g_clear_pointer (&self->search, b32_search_free);
  b32_session_come_to_rest (self, reason, address);
}

static gboolean
counts_are_behind (const B32Session *self)
{
  return self->counter != NULL && b32_counter_get_counts (self->counter) == NULL;
}

gint64
b32_session_work (B32Session *self, gint64 now, guint64 budget)
{
  gint64 next = B32_NEVER;

  if (self->search != NULL)
    continue_search (self, budget);
  else if (self->status == B32_STATUS_RUNNING)
    next = b32_session_go_forward (self, now, budget);

  if (self->search == NULL && counts_are_behind (self))
    {
      /* Twice as much, so that the counts gain on a run. */
      b32_counter_catch_up (self->counter, 2 * budget);
      self->has_changed |= !counts_are_behind (self);
    }
  return self->search != NULL || counts_are_behind (self) ? now : next;
}

B32Task
b32_session_get_task (const B32Session *self)
{
  if (self->search != NULL)
    return B32_TASK_SEARCHING;
  if (self->status == B32_STATUS_RUNNING && self->goal != B32_GOAL_NONE)
    return B32_TASK_STEPPING;
  return counts_are_behind (self) ? B32_TASK_COUNTING : B32_TASK_NONE;
}

const B32Timeline *
b32_session_get_timeline (const B32Session *self)
{
  return self->timeline;
}

gboolean
b32_session_has_changed (const B32Session *self)
{
  return self->has_changed;
}

static B32State *
copy_previous_state (B32Session *self)
{
  B32Timeline *timeline = self->timeline;
  guint64 step = b32_frame_step (timeline->present);
  gboolean is_slow = self->goal == B32_GOAL_NONE && self->pacer.speed > 0 &&
                     self->pacer.speed <= MAX_FOLLOWED_SPEED;

  if (step == timeline->first_step || (self->status == B32_STATUS_RUNNING && !is_slow))
    return NULL;

  b32_timeline_approach (timeline, self->previous, step - 1, G_MAXUINT64);
  return g_memdup2 (self->previous->state, timeline->program->machine->state_size);
}

B32Snapshot *
b32_session_take_snapshot (B32Session *self)
{
  const B32Timeline *timeline = self->timeline;
  const B32Frame *present = timeline->present;
  B32Snapshot *snapshot = b32_snapshot_new ();

  snapshot->program = b32_program_ref (timeline->program);
  snapshot->state = g_memdup2 (present->state, present->machine->state_size);
  snapshot->previous = copy_previous_state (self);
  snapshot->status = self->status;
  snapshot->reason = self->reason;
  snapshot->address = self->address;
  snapshot->message = g_strdup (self->status == B32_STATUS_FAULT ? timeline->fault : self->notice);
  snapshot->first_step = timeline->first_step;
  snapshot->last_step = timeline->last_step;

  snapshot->is_searching = self->search != NULL;
  if (self->search != NULL)
    snapshot->search_progress = b32_search_get_progress (self->search);
  if (present->output != NULL)
    {
      snapshot->output = b32_scrollback_get_bytes (present->output);
      snapshot->output_total = present->output->total;
    }
  if (self->counter != NULL)
    snapshot->counts = g_memdup2 (b32_counter_get_counts (self->counter),
                                  present->machine->code_size * sizeof (guint64));

  self->has_changed = FALSE;
  return snapshot;
}
