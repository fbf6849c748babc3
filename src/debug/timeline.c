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
  B32Timeline *self;

  g_return_val_if_fail (program != NULL, NULL);
  g_return_val_if_fail (limits != NULL, NULL);

  self = g_new0 (B32Timeline, 1);
  self->program = b32_program_ref (program);
  self->limits = *limits;
  self->ending = B32_STOP_BUDGET;
  self->generation = 1;
  b32_event_log_init (&self->log, program);
  b32_io_init (&self->io);
  self->io.cycle_limit = cycle_limit;

  self->current = b32_context_new (program->machine);
  self->current->generation = self->generation;
  program->machine->reset (self->current->state, program, seed);
  self->checkpoints = b32_checkpoints_new (self->current, limits->checkpoint_bytes);
  return self;
}

void
b32_timeline_free (B32Timeline *self)
{
  g_return_if_fail (self != NULL);

  b32_checkpoints_free (self->checkpoints);
  b32_context_free (self->current);
  b32_event_log_clear (&self->log);
  b32_program_unref (self->program);
  g_free (self->fault);
  g_free (self);
}

static void
begin_generation (B32Timeline *self)
{
  self->current->generation = ++self->generation;
}

static void
rebase_context (B32Context *context, guint n_events, guint64 n_bytes)
{
  context->next_event -= n_events;
  context->state->input_position -= n_bytes;
  context->state->input_available -= n_bytes;
}

/* Drops the oldest history, so that the log needs at most half of its limit. */
static void
truncate_history (B32Timeline *self)
{
  B32Context *context;
  guint index = 0;
  guint n_events;
  guint64 n_bytes;

  do
    context = b32_checkpoints_get (self->checkpoints, index++);
  while (context != NULL &&
         b32_event_log_get_size_from (&self->log, context) > self->limits.log_bytes / 2);
  if (context == NULL)
    context = self->current;

  n_events = context->next_event;
  n_bytes = context->state->input_position;
  self->first_step = b32_context_step (context);
  b32_checkpoints_start_at (self->checkpoints, context);

  g_array_remove_range (self->log.events, 0, n_events);
  g_byte_array_remove_range (self->log.input, 0, (guint) n_bytes);
  for (index = 0; (context = b32_checkpoints_get (self->checkpoints, index)) != NULL; index++)
    rebase_context (context, n_events, n_bytes);
  rebase_context (self->current, n_events, n_bytes);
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

  /* A wait is logged after the machine has tried its step, so it must not be applied again. */
  if (kind == B32_EVENT_WAIT)
    self->current->next_event++;
  else
    b32_event_log_apply_all (&self->log, self->current);

  if (get_log_size (self) > self->limits.log_bytes)
    truncate_history (self);
}

static B32Stop
run_context (B32Timeline *self, B32Context *context, const B32Traps *traps, gboolean sleeps,
             guint64 budget)
{
  b32_event_log_connect (&self->log, context, &self->io);
  self->io.traps = traps;
  self->io.sleeps = sleeps;
  return context->machine->run (context->state, self->program, &self->io, budget);
}

B32Stop
b32_timeline_record (B32Timeline *self, const B32Traps *traps, gboolean sleeps, guint64 budget)
{
  B32Stop stop = run_context (self, self->current, traps, sleeps, budget);

  self->last_step = b32_context_step (self->current);
  if (self->current->state->halted)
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

/* Applies the events at the context's step. Input normally belongs to the next step, but the last
 * step has none, so there it is applied too. */
static void
apply_events (const B32Timeline *self, B32Context *context)
{
  if (b32_context_step (context) == self->last_step)
    b32_event_log_apply_all (&self->log, context);
  else
    b32_event_log_apply_edits (&self->log, context);
}

void
b32_timeline_replay (B32Timeline *self, B32Context *context, const B32Traps *traps, guint64 budget)
{
  guint64 from = b32_context_step (context);
  const B32Event *next;

  b32_event_log_apply_all (&self->log, context);
  next = b32_event_log_get (&self->log, context->next_event);
  budget = MIN (budget, (next != NULL ? next->step : self->last_step) - from);
  run_context (self, context, traps, FALSE, budget);
  g_assert (b32_context_step (context) > from);
  apply_events (self, context);
}

void
b32_timeline_restore (B32Timeline *self, B32Context *context, guint64 step)
{
  b32_context_assign (context, b32_checkpoints_find (self->checkpoints, step));
  context->generation = self->generation;
  apply_events (self, context);
}

gboolean
b32_timeline_seek (B32Timeline *self, B32Context *context, guint64 step, guint64 budget)
{
  const B32Context *checkpoint = b32_checkpoints_find (self->checkpoints, step);
  guint64 end;

  /* Restore even a context that is at @step already: it may hold input that belongs to the next
   * step. */
  if (context->generation != self->generation || b32_context_step (context) >= step ||
      b32_context_step (context) < b32_context_step (checkpoint))
    b32_timeline_restore (self, context, step);

  end = b32_context_step (context) + MIN (budget, step - b32_context_step (context));
  while (b32_context_step (context) < end)
    b32_timeline_replay (self, context, NULL, end - b32_context_step (context));
  return end == step;
}

/* Roughly what it costs to replay from the start to @context. */
static guint64
get_replay_cost (const B32Context *context)
{
  return b32_context_step (context) + (context->output != NULL ? context->output->total : 0);
}

void
b32_timeline_add_checkpoint (B32Timeline *self, const B32Context *context)
{
  const B32Context *before = b32_checkpoints_find (self->checkpoints, b32_context_step (context));

  if (b32_context_step (before) < b32_context_step (context) &&
      get_replay_cost (context) - get_replay_cost (before) >= self->limits.checkpoint_interval &&
      !b32_event_log_is_mid_step (&self->log, context))
    b32_checkpoints_add (self->checkpoints, context);
}

gboolean
b32_timeline_add_input (B32Timeline *self, const guint8 *bytes, gsize length)
{
  const B32State *state;

  g_return_val_if_fail (self != NULL, FALSE);
  g_return_val_if_fail (bytes != NULL, FALSE);

  state = self->current->state;
  if (length > self->limits.unread_bytes - (state->input_available - state->input_position))
    return FALSE;

  g_byte_array_append (self->log.input, bytes, (guint) length);
  log_event (self, B32_EVENT_INPUT, 0, (gint64) length);
  return TRUE;
}

void
b32_timeline_edit (B32Timeline *self, B32EventKind kind, guint32 target, gint64 value)
{
  gboolean at_limit;

  g_return_if_fail (self != NULL);

  at_limit = b32_timeline_is_over (self) && self->ending == B32_STOP_CYCLE_LIMIT;
  if (b32_timeline_is_in_past (self))
    {
      self->last_step = b32_context_step (self->current);
      b32_checkpoints_drop_after (self->checkpoints, self->last_step);
      b32_event_log_drop_after (&self->log, self->current);
      begin_generation (self);
    }

  log_event (self, kind, target, value);
  if (!at_limit)
    self->ending = self->current->state->halted ? B32_STOP_HALT : B32_STOP_BUDGET;
}

gsize
b32_timeline_get_size (const B32Timeline *self)
{
  g_return_val_if_fail (self != NULL, 0);

  return b32_checkpoints_get_size (self->checkpoints) + get_log_size (self);
}
