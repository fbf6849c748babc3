/* Counts how often each instruction has run.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/profiler.h"

#include <string.h>

struct _B32Profiler
{
  B32Timeline *timeline;
  B32Context *context;
  guint64 *counts;

  /* The counts cover the steps from @start to @end. They also still include those from @undo_start
   * to @undo_end, which the user has gone back over and which are yet to be subtracted. */
  guint64 start;
  guint64 end;
  guint64 undo_start;
  guint64 undo_end;
};

static void
reset_counts (B32Profiler *self)
{
  memset (self->counts, 0, self->context->machine->code_size * sizeof *self->counts);
  self->start = self->end = self->timeline->first_step;
  self->undo_start = self->undo_end = 0;
}

B32Profiler *
b32_profiler_new (B32Timeline *timeline)
{
  B32Profiler *self = g_new0 (B32Profiler, 1);

  self->timeline = timeline;
  self->context = b32_context_new (timeline->program->machine);
  self->counts = g_new (guint64, timeline->program->machine->code_size);
  reset_counts (self);
  return self;
}

void
b32_profiler_free (B32Profiler *self)
{
  b32_context_free (self->context);
  g_free (self->counts);
  g_free (self);
}

static gboolean
is_undoing (const B32Profiler *self)
{
  return self->undo_start < self->undo_end;
}

/* Adds @change to the count of each step from @from towards @to, and returns the step reached. */
static guint64
count_steps (B32Profiler *self, guint64 from, guint64 to, int change, guint64 budget)
{
  B32Timeline *timeline = self->timeline;
  B32Context *context = self->context;
  gboolean is_there =
      context->generation == timeline->generation && b32_context_step (context) == from;

  if (!is_there && !b32_timeline_seek (timeline, context, from, budget))
    return from;

  /* The IP may have been edited since the context reached this step. */
  b32_event_log_apply_edits (&timeline->log, context);

  to = from + MIN (to - from, budget);
  while (b32_context_step (context) < to)
    {
      if (context->state->ip < context->machine->code_size)
        self->counts[context->state->ip] += (guint64) change;
      b32_timeline_replay (timeline, context, NULL, 1);
    }
  return to;
}

void
b32_profiler_catch_up (B32Profiler *self, guint64 budget)
{
  guint64 current = b32_context_step (self->timeline->current);
  guint64 to_undo = self->undo_end - self->undo_start + self->end - MIN (self->end, current);

  if (self->start != self->timeline->first_step || to_undo > current - self->start)
    reset_counts (self);

  if (!is_undoing (self) && self->end > current)
    {
      self->undo_start = current;
      self->undo_end = self->end;
      self->end = current;
    }

  if (is_undoing (self))
    self->undo_start = count_steps (self, self->undo_start, self->undo_end, -1, budget);
  else if (self->end < current)
    self->end = count_steps (self, self->end, current, 1, budget);
}

void
b32_profiler_drop_future (B32Profiler *self)
{
  if (is_undoing (self) || self->end > b32_context_step (self->timeline->current))
    reset_counts (self);
}

const guint64 *
b32_profiler_get_counts (const B32Profiler *self)
{
  gboolean is_exact = self->start == self->timeline->first_step && !is_undoing (self) &&
                      self->end == b32_context_step (self->timeline->current);

  return is_exact ? self->counts : NULL;
}
