/* Records a run, and replays it from checkpoints.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/timeline.h"

#define MIB ((gsize) 1024 * 1024)

const B32HistoryLimits b32_default_history_limits = {
  .checkpoint_bytes = 40 * MIB,
  .checkpoint_interval = 1000000,
  .log_bytes = 4 * MIB,
  .unread_bytes = 1 * MIB,
};

B32Timeline *
b32_timeline_new (B32Program *program, guint64 seed, guint64 cycle_limit,
                  const B32HistoryLimits *limits)
{
  B32Timeline *self = g_new0 (B32Timeline, 1);

  self->program = b32_program_ref (program);
  self->limits = *limits;
  self->ending = B32_STOP_BUDGET;
  self->generation = 1;
  b32_event_log_init (&self->log, program);
  b32_io_init (&self->io);
  self->io.cycle_limit = cycle_limit;

  self->present = b32_frame_new (program->machine);
  self->present->generation = self->generation;
  program->machine->reset (self->present->state, program, seed);
  self->checkpoints = b32_checkpoints_new (self->present, limits->checkpoint_bytes);
  return self;
}

void
b32_timeline_free (B32Timeline *self)
{
  b32_checkpoints_free (self->checkpoints);
  b32_frame_free (self->present);
  b32_event_log_clear (&self->log);
  b32_program_unref (self->program);
  g_free (self->fault);
  g_free (self);
}

static void
begin_generation (B32Timeline *self)
{
  self->present->generation = ++self->generation;
}

static void
rebase_frame (B32Frame *frame, guint n_events, guint64 n_bytes)
{
  frame->next_event -= n_events;
  frame->state->input_position -= n_bytes;
  frame->state->input_available -= n_bytes;
}

/* Moves the start of the timeline to where at most half of the log's room is needed. */
static void
forget_start (B32Timeline *self)
{
  B32Frame *frame;
  guint index = 0;
  guint n_events;
  guint64 n_bytes;

  do
    frame = b32_checkpoints_get (self->checkpoints, index++);
  while (frame != NULL &&
         b32_event_log_get_size_from (&self->log, frame) > self->limits.log_bytes / 2);
  if (frame == NULL)
    frame = self->present;

  n_events = frame->next_event;
  n_bytes = frame->state->input_position;
  self->first_step = b32_frame_step (frame);
  b32_checkpoints_start_at (self->checkpoints, frame);

  g_array_remove_range (self->log.events, 0, n_events);
  g_byte_array_remove_range (self->log.tape, 0, (guint) n_bytes);
  for (index = 0; (frame = b32_checkpoints_get (self->checkpoints, index)) != NULL; index++)
    rebase_frame (frame, n_events, n_bytes);
  rebase_frame (self->present, n_events, n_bytes);
  begin_generation (self);
}

static gsize
get_log_size (const B32Timeline *self)
{
  return b32_event_log_get_size_from (&self->log, b32_checkpoints_get (self->checkpoints, 0));
}

static void
log_event (B32Timeline *self, B32EventKind kind, guint32 target, gint64 value)
{
  B32Event event = { self->last_step, value, target, kind };

  g_array_append_val (self->log.events, event);

  /* A wait is only known once it has happened. */
  if (kind == B32_EVENT_WAIT)
    self->present->next_event++;
  else
    b32_event_log_apply_all (&self->log, self->present);

  if (get_log_size (self) > self->limits.log_bytes)
    forget_start (self);
}

static B32Stop
run_frame (B32Timeline *self, B32Frame *frame, const B32Traps *traps, gboolean sleeps,
           guint64 budget)
{
  b32_event_log_connect (&self->log, frame, &self->io);
  self->io.traps = traps;
  self->io.sleeps = sleeps;
  return frame->machine->run (frame->state, self->program, &self->io, budget);
}

B32Stop
b32_timeline_record (B32Timeline *self, const B32Traps *traps, gboolean sleeps, guint64 budget)
{
  B32Stop stop = run_frame (self, self->present, traps, sleeps, budget);

  self->last_step = b32_frame_step (self->present);
  if (self->present->state->halted)
    stop = B32_STOP_HALT;

  if (stop == B32_STOP_INPUT)
    log_event (self, B32_EVENT_WAIT, 0, 0);
  if (stop == B32_STOP_HALT || stop == B32_STOP_FAULT || stop == B32_STOP_CYCLE_LIMIT)
    self->ending = stop;
  if (stop == B32_STOP_FAULT)
    {
      g_free (self->fault);
      self->fault = g_strdup (self->io.message);
    }
  return stop;
}

/* No step follows the last, so what has come since belongs to it. */
static void
settle (const B32Timeline *self, B32Frame *frame)
{
  if (b32_frame_step (frame) == self->last_step)
    b32_event_log_apply_all (&self->log, frame);
  else
    b32_event_log_apply_edits (&self->log, frame);
}

void
b32_timeline_replay (B32Timeline *self, B32Frame *frame, const B32Traps *traps, guint64 budget)
{
  guint64 from = b32_frame_step (frame);
  const B32Event *next;

  b32_event_log_apply_all (&self->log, frame);
  next = b32_event_log_get (&self->log, frame->next_event);
  budget = MIN (budget, (next != NULL ? next->step : self->last_step) - from);
  run_frame (self, frame, traps, FALSE, budget);
  g_assert (b32_frame_step (frame) > from);
  settle (self, frame);
}

void
b32_timeline_restore (B32Timeline *self, B32Frame *frame, guint64 step)
{
  b32_frame_assign (frame, b32_checkpoints_find (self->checkpoints, step));
  frame->generation = self->generation;
  settle (self, frame);
}

gboolean
b32_timeline_approach (B32Timeline *self, B32Frame *frame, guint64 step, guint64 budget)
{
  const B32Frame *checkpoint = b32_checkpoints_find (self->checkpoints, step);
  guint64 goal;

  /* A frame that is at @step already may have had input since, which belongs to the next. */
  if (frame->generation != self->generation || b32_frame_step (frame) >= step ||
      b32_frame_step (frame) < b32_frame_step (checkpoint))
    b32_timeline_restore (self, frame, step);

  goal = b32_frame_step (frame) + MIN (budget, step - b32_frame_step (frame));
  while (b32_frame_step (frame) < goal)
    b32_timeline_replay (self, frame, NULL, goal - b32_frame_step (frame));
  return goal == step;
}

/* Roughly what it costs to reach @frame from the start. */
static guint64
get_effort (const B32Frame *frame)
{
  return b32_frame_step (frame) + (frame->output != NULL ? frame->output->total : 0);
}

void
b32_timeline_remember (B32Timeline *self, const B32Frame *frame)
{
  const B32Frame *before = b32_checkpoints_find (self->checkpoints, b32_frame_step (frame));

  if (b32_frame_step (before) < b32_frame_step (frame) &&
      get_effort (frame) - get_effort (before) >= self->limits.checkpoint_interval &&
      !b32_event_log_is_mid_step (&self->log, frame))
    b32_checkpoints_add (self->checkpoints, frame);
}

gboolean
b32_timeline_add_input (B32Timeline *self, const guint8 *bytes, gsize length)
{
  const B32State *state = self->present->state;

  if (length > self->limits.unread_bytes - (state->input_available - state->input_position))
    return FALSE;

  g_byte_array_append (self->log.tape, bytes, (guint) length);
  log_event (self, B32_EVENT_INPUT, 0, (gint64) length);
  return TRUE;
}

void
b32_timeline_edit (B32Timeline *self, B32EventKind kind, guint32 target, gint64 value)
{
  gboolean at_limit = b32_timeline_is_over (self) && self->ending == B32_STOP_CYCLE_LIMIT;

  if (b32_timeline_is_in_past (self))
    {
      self->last_step = b32_frame_step (self->present);
      b32_checkpoints_drop_after (self->checkpoints, self->last_step);
      b32_event_log_drop_after (&self->log, self->present);
      begin_generation (self);
    }

  log_event (self, kind, target, value);
  if (!at_limit)
    self->ending = self->present->state->halted ? B32_STOP_HALT : B32_STOP_BUDGET;
}

gsize
b32_timeline_get_size (const B32Timeline *self)
{
  return b32_checkpoints_get_size (self->checkpoints) + get_log_size (self);
}
