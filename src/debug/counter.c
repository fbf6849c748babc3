/* Counts how often each instruction has run.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/counter.h"

#include <string.h>

struct _B32Counter
{
  B32Timeline *timeline;
  B32Frame *frame;
  guint64 *counts;

  /* The counts are of the steps from @start to @end, and of those from @undo_start to @undo_end,
   * which the present has gone back over and which are still to be taken off. */
  guint64 start;
  guint64 end;
  guint64 undo_start;
  guint64 undo_end;
};

static void
start_again (B32Counter *self)
{
  memset (self->counts, 0, self->frame->machine->code_size * sizeof *self->counts);
  self->start = self->end = self->timeline->first_step;
  self->undo_start = self->undo_end = 0;
}

B32Counter *
b32_counter_new (B32Timeline *timeline)
{
  B32Counter *self = g_new0 (B32Counter, 1);

  self->timeline = timeline;
  self->frame = b32_frame_new (timeline->program->machine);
  self->counts = g_new (guint64, timeline->program->machine->code_size);
  start_again (self);
  return self;
}

void
b32_counter_free (B32Counter *self)
{
  b32_frame_free (self->frame);
  g_free (self->counts);
  g_free (self);
}

static gboolean
is_undoing (const B32Counter *self)
{
  return self->undo_start < self->undo_end;
}

/* Adds @change for each step from @from towards @to, and returns how far it came. */
static guint64
tally (B32Counter *self, guint64 from, guint64 to, int change, guint64 budget)
{
  B32Timeline *timeline = self->timeline;
  B32Frame *frame = self->frame;
  gboolean is_there = frame->generation == timeline->generation && b32_frame_step (frame) == from;

  if (!is_there && !b32_timeline_approach (timeline, frame, from, budget))
    return from;

  /* The IP may have been edited since the frame came here. */
  b32_event_log_apply_edits (&timeline->log, frame);

  to = from + MIN (to - from, budget);
  while (b32_frame_step (frame) < to)
    {
      if (frame->state->ip < frame->machine->code_size)
        self->counts[frame->state->ip] += (guint64) change;
      b32_timeline_replay (timeline, frame, NULL, 1);
    }
  return to;
}

void
b32_counter_catch_up (B32Counter *self, guint64 budget)
{
  guint64 present = b32_frame_step (self->timeline->present);
  guint64 to_undo = self->undo_end - self->undo_start + self->end - MIN (self->end, present);

  if (self->start != self->timeline->first_step || to_undo > present - self->start)
    start_again (self);

  if (!is_undoing (self) && self->end > present)
    {
      self->undo_start = present;
      self->undo_end = self->end;
      self->end = present;
    }

  if (is_undoing (self))
    self->undo_start = tally (self, self->undo_start, self->undo_end, -1, budget);
  else if (self->end < present)
    self->end = tally (self, self->end, present, 1, budget);
}

void
b32_counter_drop_future (B32Counter *self)
{
  if (is_undoing (self) || self->end > b32_frame_step (self->timeline->present))
    start_again (self);
}

const guint64 *
b32_counter_get_counts (const B32Counter *self)
{
  gboolean is_exact = self->start == self->timeline->first_step && !is_undoing (self) &&
                      self->end == b32_frame_step (self->timeline->present);

  return is_exact ? self->counts : NULL;
}
