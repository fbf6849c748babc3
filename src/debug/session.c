/* The debugger itself: what each command does to a run.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/session-private.h"

#include <glib/gi18n.h>

/* Above this many steps a second, snapshots leave out the previous state, since nobody could follow
 * what each step changes. */
#define MAX_DIFF_SPEED 100

B32Session *
b32_session_new (const B32HistoryLimits *limits)
{
  B32Session *self;

  g_return_val_if_fail (limits != NULL, NULL);

  self = g_new0 (B32Session, 1);
  self->limits = *limits;
  return self;
}

static void
unload (B32Session *self)
{
  g_clear_pointer (&self->search, b32_search_free);
  g_clear_pointer (&self->profiler, b32_profiler_free);
  g_clear_pointer (&self->previous, b32_context_free);
  g_clear_pointer (&self->breakpoints, b32_breakpoints_free);
  g_clear_pointer (&self->timeline, b32_timeline_free);
  g_clear_pointer (&self->notice, g_free);
}

void
b32_session_free (B32Session *self)
{
  g_return_if_fail (self != NULL);

  unload (self);
  g_free (self);
}

static void
set_counting (B32Session *self, gboolean counting)
{
  self->counting = counting;
  if (!counting)
    g_clear_pointer (&self->profiler, b32_profiler_free);
  else if (self->profiler == NULL && self->timeline != NULL)
    self->profiler = b32_profiler_new (self->timeline);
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
  self->previous = b32_context_new (program->machine);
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
is_running (const B32Session *self)
{
  return self->status == B32_STATUS_RUNNING || self->status == B32_STATUS_WAITING;
}

static void
pause_run (B32Session *self)
{
  if (is_running (self))
    b32_session_pause (self, B32_REASON_NONE, 0);
}

static void
begin_search (B32Session *self, B32Search *search)
{
  pause_run (self);
  self->search = search;
}

/* Lets a machine that waits for input try its step again, without a pacing delay. */
static void
retry_input (B32Session *self, gint64 now)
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

  if (self->profiler != NULL)
    b32_profiler_drop_future (self->profiler);
  b32_timeline_edit (self->timeline, kind, command->target, command->value);

  if (is_running (self))
    retry_input (self, now);
  else if (self->status != B32_STATUS_READY)
    b32_session_pause (self, B32_REASON_NONE, 0);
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
    retry_input (self, now);
  else
    self->notice = g_strdup (_ ("that input was dropped: too much is waiting to be read"));
}

static void
handle_program_command (B32Session *self, B32Command *command, gint64 now)
{
  B32Timeline *timeline = self->timeline;
  guint64 step = b32_context_step (timeline->current);

  switch (command->kind)
    {
    case B32_COMMAND_SET_BREAKPOINTS:
      set_breakpoints (self, command);
      break;
    case B32_COMMAND_RUN:
      if (!is_running (self) || self->mode != B32_RESUME_CONTINUE)
        b32_session_resume (self, B32_RESUME_CONTINUE, 0, now);
      break;
    case B32_COMMAND_PAUSE:
      pause_run (self);
      break;
    case B32_COMMAND_STOP:
      stop (self);
      break;
    case B32_COMMAND_STEP:
      b32_session_resume (self, B32_RESUME_STEP, 0, now);
      break;
    case B32_COMMAND_STEP_OVER:
      b32_session_resume (self, B32_RESUME_STEP_OVER, 0, now);
      break;
    case B32_COMMAND_STEP_OUT:
      b32_session_resume (self, B32_RESUME_STEP_OUT, 0, now);
      break;
    case B32_COMMAND_RUN_TO:
      b32_session_resume (self, B32_RESUME_RUN_TO, command->target, now);
      break;
    case B32_COMMAND_STEP_BACK:
      begin_search (self, b32_search_new_step (timeline, MAX (step, 1) - 1));
      break;
    case B32_COMMAND_RUN_BACK:
      begin_search (self, b32_search_new_breakpoint (timeline, self->breakpoints));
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
b32_session_handle_command (B32Session *self, B32Command *command, gint64 now)
{
  g_return_if_fail (self != NULL);
  g_return_if_fail (command != NULL);

  g_clear_pointer (&self->search, b32_search_free);

  if (command->kind == B32_COMMAND_LOAD)
    load (self, command);
  else if (command->kind == B32_COMMAND_SET_SPEED)
    b32_pacer_set_speed (&self->pacer, command->speed, now);
  else if (command->kind == B32_COMMAND_SET_COUNTING)
    set_counting (self, command->counting);
  else if (self->timeline != NULL)
    handle_program_command (self, command, now);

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
  b32_session_pause (self, reason, address);
}

static gboolean
counts_are_behind (const B32Session *self)
{
  return self->profiler != NULL && b32_profiler_get_counts (self->profiler) == NULL;
}

gint64
b32_session_work (B32Session *self, gint64 now, guint64 budget)
{
  gint64 next = B32_NEVER;

  g_return_val_if_fail (self != NULL, B32_NEVER);

  if (self->search != NULL)
    continue_search (self, budget);
  else if (self->status == B32_STATUS_RUNNING)
    next = b32_session_run_forward (self, now, budget);

  if (self->search == NULL && counts_are_behind (self))
    {
      /* The profiler gets twice the budget, so that it catches up with a running machine. */
      b32_profiler_catch_up (self->profiler, 2 * budget);
      self->has_changed |= !counts_are_behind (self);
    }
  return self->search != NULL || counts_are_behind (self) ? now : next;
}

B32Task
b32_session_get_task (const B32Session *self)
{
  if (self->search != NULL)
    return B32_TASK_SEARCHING;
  if (self->status == B32_STATUS_RUNNING && self->mode != B32_RESUME_CONTINUE)
    return B32_TASK_STEPPING;
  return counts_are_behind (self) ? B32_TASK_COUNTING : B32_TASK_NONE;
}

const B32Timeline *
b32_session_get_timeline (const B32Session *self)
{
  g_return_val_if_fail (self != NULL, NULL);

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
  guint64 step = b32_context_step (timeline->current);
  gboolean is_slow = self->mode == B32_RESUME_CONTINUE && self->pacer.speed > 0 &&
                     self->pacer.speed <= MAX_DIFF_SPEED;

  if (step == timeline->first_step || (self->status == B32_STATUS_RUNNING && !is_slow))
    return NULL;

  b32_timeline_seek (timeline, self->previous, step - 1, G_MAXUINT64);
  return g_memdup2 (self->previous->state, timeline->program->machine->state_size);
}

B32Snapshot *
b32_session_take_snapshot (B32Session *self)
{
  const B32Timeline *timeline;
  const B32Context *current;
  B32Snapshot *snapshot;

  g_return_val_if_fail (self != NULL && self->timeline != NULL, NULL);

  snapshot = b32_snapshot_new ();
  timeline = self->timeline;
  current = timeline->current;
  snapshot->program = b32_program_ref (timeline->program);
  snapshot->state = g_memdup2 (current->state, current->machine->state_size);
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
  if (current->output != NULL)
    {
      snapshot->output = b32_scrollback_get_bytes (current->output);
      snapshot->output_total = current->output->total;
    }
  if (self->profiler != NULL)
    snapshot->counts = g_memdup2 (b32_profiler_get_counts (self->profiler),
                                  current->machine->code_size * sizeof (guint64));

  self->has_changed = FALSE;
  return snapshot;
}
