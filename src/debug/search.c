/* Finds a step of a timeline and goes there. Machines only run forward, so a search backward
 * replays the segments between checkpoints, latest first, and takes the last hit in the first
 * segment that has any.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/search.h"

#include "debug/breakpoints-private.h"

struct _B32Search
{
  B32Timeline *timeline;
  B32Context *context;

  const B32Breakpoints *breakpoints; /* The breakpoints and watchpoints that a scan looks for. */
  /* In a search for a writer, the watchpoints that @breakpoints points to. */
  B32Breakpoints *cells;

  /* A scan covers the steps after @floor up to @ceiling, one segment at a time. */
  gboolean is_scanning;
  guint64 floor;
  guint64 ceiling;
  guint64 segment_start;
  guint64 segment_end;
  gboolean has_hit;

  /* The step to go to and why: the latest hit so far, or the fallback. */
  guint64 target;
  B32Reason reason;
  guint32 address;

  guint64 seek_start;
  double progress;
};

static B32Search *
search_new (B32Timeline *timeline, guint64 target, B32Reason reason)
{
  B32Search *self = g_new0 (B32Search, 1);

  self->timeline = timeline;
  self->context = b32_context_new (timeline->program->machine);
  self->target = target;
  self->reason = reason;
  self->seek_start = G_MAXUINT64;
  return self;
}

static void
begin_segment (B32Search *self, guint64 end)
{
  self->is_scanning = end > self->floor;
  if (!self->is_scanning)
    return;

  b32_timeline_restore (self->timeline, self->context, end - 1);
  self->segment_start = b32_context_step (self->context);
  self->segment_end = end;
}

static void
begin_scan (B32Search *self, const B32Breakpoints *breakpoints, guint64 floor, guint64 ceiling)
{
  B32Traps traps = b32_breakpoints_get_traps (breakpoints);

  self->breakpoints = breakpoints;
  self->floor = floor;
  self->ceiling = ceiling;
  if (traps.code != NULL || traps.writes != NULL)
    begin_segment (self, ceiling);
}

B32Search *
b32_search_new_step (B32Timeline *timeline, guint64 step)
{
  return search_new (timeline, CLAMP (step, timeline->first_step, timeline->last_step),
                     B32_REASON_NONE);
}

B32Search *
b32_search_new_breakpoint (B32Timeline *timeline, const B32Breakpoints *breakpoints)
{
  B32Search *self = search_new (timeline, timeline->first_step, B32_REASON_NO_EARLIER_STOP);
  guint64 step = b32_context_step (timeline->current);

  if (step == timeline->first_step)
    return self;

  /* Traps fire after a step, so the first step must be checked separately. */
  b32_timeline_restore (timeline, self->context, timeline->first_step);
  if (b32_breakpoints_is_hit (breakpoints, self->context->state))
    self->reason = B32_REASON_BREAKPOINT;

  begin_scan (self, breakpoints, timeline->first_step, step - 1);
  return self;
}

B32Search *
b32_search_new_writer (B32Timeline *timeline, guint32 address, guint32 n_cells)
{
  guint64 step = b32_context_step (timeline->current);
  const B32Event *edit =
      b32_event_log_find_edit (&timeline->log, timeline->current, address, n_cells);
  B32Search *self = edit != NULL ? search_new (timeline, edit->step, B32_REASON_EDITED)
                                 : search_new (timeline, step, B32_REASON_NO_WRITER);

  self->address = edit != NULL ? edit->target : address;
  self->cells = b32_breakpoints_new (timeline->program->machine);
  if (n_cells > 0)
    b32_breakpoints_watch (self->cells, address, address + MIN (n_cells - 1, ~address));
  begin_scan (self, self->cells, edit != NULL ? edit->step : timeline->first_step, step);
  return self;
}

void
b32_search_free (B32Search *self)
{
  g_clear_pointer (&self->cells, b32_breakpoints_free);
  b32_context_free (self->context);
  g_free (self);
}

static void
record_hit (B32Search *self, guint64 target, B32Reason reason, guint32 address)
{
  self->has_hit = TRUE;
  self->target = target;
  self->reason = reason;
  self->address = address;
}

static void
check_last_step (B32Search *self)
{
  const B32Io *io = &self->timeline->io;
  guint64 step = b32_context_step (self->context);

  if (step <= self->floor)
    return;

  if (io->wrote && self->cells != NULL)
    record_hit (self, step - 1, B32_REASON_WRITER, io->write_address);
  else if (io->wrote)
    record_hit (self, step, B32_REASON_WATCHPOINT, io->write_address);
  else if (b32_breakpoints_is_hit (self->breakpoints, self->context->state))
    record_hit (self, step, B32_REASON_BREAKPOINT, 0);
}

static void
scan (B32Search *self, guint64 budget)
{
  B32Traps traps = b32_breakpoints_get_traps (self->breakpoints);
  guint64 end = MIN (self->segment_end, b32_context_step (self->context) + budget);
  guint64 scanned = self->ceiling - self->segment_end + end - self->segment_start;

  while (b32_context_step (self->context) < end)
    {
      b32_timeline_replay (self->timeline, self->context, &traps,
                           end - b32_context_step (self->context));
      check_last_step (self);
    }
  self->progress = MIN ((double) scanned / (double) (self->ceiling - self->floor), 1.0);

  if (end < self->segment_end)
    return;
  if (self->has_hit)
    self->is_scanning = FALSE;
  else
    begin_segment (self, self->segment_start);
}

static gboolean
seek_target (B32Search *self, guint64 budget)
{
  B32Timeline *timeline = self->timeline;
  gboolean arrived;
  guint64 step;

  if (self->target == b32_context_step (timeline->current))
    return TRUE;

  /* Leave checkpoints on the way, so that the next step back has little to replay. */
  arrived = b32_timeline_seek (timeline, self->context, self->target, budget);
  b32_timeline_add_checkpoint (timeline, self->context);
  if (arrived)
    {
      b32_context_assign (timeline->current, self->context);
      return TRUE;
    }

  step = b32_context_step (self->context);
  self->seek_start = MIN (self->seek_start, step);
  self->progress = MAX (self->progress, (double) (step - self->seek_start) /
                                            (double) (self->target - self->seek_start));
  return FALSE;
}

gboolean
b32_search_continue (B32Search *self, guint64 budget)
{
  if (!self->is_scanning)
    return seek_target (self, budget);

  scan (self, budget);
  return FALSE;
}

double
b32_search_get_progress (const B32Search *self)
{
  return self->progress;
}

B32Reason
b32_search_get_reason (const B32Search *self, guint32 *address)
{
  *address = self->address;
  return self->reason;
}
