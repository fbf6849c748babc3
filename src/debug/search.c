/* Finds a step of a timeline and goes there. Machines only run forward, so a search backward
 * replays the stretches between checkpoints, latest first, and takes the last hit in the first
 * stretch that has any.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/search.h"

#include "debug/breakpoints-private.h"

struct _B32Search
{
  B32Timeline *timeline;
  B32Frame *frame;

  const B32Breakpoints *breakpoints; /* What a scan looks for. */
  B32Breakpoints *cells;             /* The same, when it looks for a writer. */

  /* A scan looks at the steps after @floor, up to @ceiling; the stretch is the part in hand. */
  gboolean is_scanning;
  guint64 floor;
  guint64 ceiling;
  guint64 stretch_start;
  guint64 stretch_end;
  gboolean has_hit;

  /* The best answer so far. */
  guint64 target;
  B32Reason reason;
  guint32 address;

  guint64 travel_start;
  double progress;
};

static B32Search *
search_new (B32Timeline *timeline, guint64 target, B32Reason reason)
{
  B32Search *self = g_new0 (B32Search, 1);

  self->timeline = timeline;
  self->frame = b32_frame_new (timeline->program->machine);
  self->target = target;
  self->reason = reason;
  self->travel_start = G_MAXUINT64;
  return self;
}

static void
begin_stretch (B32Search *self, guint64 end)
{
  self->is_scanning = end > self->floor;
  if (!self->is_scanning)
    return;

  b32_timeline_restore (self->timeline, self->frame, end - 1);
  self->stretch_start = b32_frame_step (self->frame);
  self->stretch_end = end;
}

static void
begin_scan (B32Search *self, const B32Breakpoints *breakpoints, guint64 floor, guint64 ceiling)
{
  B32Traps traps = b32_breakpoints_get_traps (breakpoints);

  self->breakpoints = breakpoints;
  self->floor = floor;
  self->ceiling = ceiling;
  if (traps.code != NULL || traps.writes != NULL)
    begin_stretch (self, ceiling);
}

B32Search *
b32_search_new_step (B32Timeline *timeline, guint64 step)
{
  return search_new (timeline, CLAMP (step, timeline->first_step, timeline->last_step),
                     B32_REASON_NONE);
}

B32Search *
b32_search_new_stop (B32Timeline *timeline, const B32Breakpoints *breakpoints)
{
  B32Search *self = search_new (timeline, timeline->first_step, B32_REASON_NO_EARLIER_STOP);
  guint64 step = b32_frame_step (timeline->present);

  if (step == timeline->first_step)
    return self;

  /* No step leads to the first, so no scan comes to it. */
  b32_timeline_restore (timeline, self->frame, timeline->first_step);
  if (b32_breakpoints_hold (breakpoints, self->frame->state))
    self->reason = B32_REASON_BREAKPOINT;

  begin_scan (self, breakpoints, timeline->first_step, step - 1);
  return self;
}

B32Search *
b32_search_new_writer (B32Timeline *timeline, guint32 address, guint32 n_cells)
{
  guint64 step = b32_frame_step (timeline->present);
  const B32Event *edit =
      b32_event_log_find_edit (&timeline->log, timeline->present, address, n_cells);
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
  b32_frame_free (self->frame);
  g_free (self);
}

static void
note_hit (B32Search *self, guint64 target, B32Reason reason, guint32 address)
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
  guint64 step = b32_frame_step (self->frame);

  if (step <= self->floor)
    return;

  if (io->wrote && self->cells != NULL)
    note_hit (self, step - 1, B32_REASON_WRITER, io->write_address);
  else if (io->wrote)
    note_hit (self, step, B32_REASON_WATCHPOINT, io->write_address);
  else if (b32_breakpoints_hold (self->breakpoints, self->frame->state))
    note_hit (self, step, B32_REASON_BREAKPOINT, 0);
}

static void
scan (B32Search *self, guint64 budget)
{
  B32Traps traps = b32_breakpoints_get_traps (self->breakpoints);
  guint64 goal = MIN (self->stretch_end, b32_frame_step (self->frame) + budget);
  guint64 scanned = self->ceiling - self->stretch_end + goal - self->stretch_start;

  while (b32_frame_step (self->frame) < goal)
    {
      b32_timeline_replay (self->timeline, self->frame, &traps,
                           goal - b32_frame_step (self->frame));
      check_last_step (self);
    }
  self->progress = MIN ((double) scanned / (double) (self->ceiling - self->floor), 1.0);

  if (goal < self->stretch_end)
    return;
  if (self->has_hit)
    self->is_scanning = FALSE;
  else
    begin_stretch (self, self->stretch_start);
}

static gboolean
travel (B32Search *self, guint64 budget)
{
  B32Timeline *timeline = self->timeline;
  gboolean arrived;
  guint64 step;

  if (self->target == b32_frame_step (timeline->present))
    return TRUE;

  /* The checkpoints left on the way make the next step back a short one. */
  arrived = b32_timeline_approach (timeline, self->frame, self->target, budget);
  b32_timeline_remember (timeline, self->frame);
  if (arrived)
    {
      b32_frame_assign (timeline->present, self->frame);
      return TRUE;
    }

  step = b32_frame_step (self->frame);
  self->travel_start = MIN (self->travel_start, step);
  self->progress = MAX (self->progress, (double) (step - self->travel_start) /
                                            (double) (self->target - self->travel_start));
  return FALSE;
}

gboolean
b32_search_continue (B32Search *self, guint64 budget)
{
  if (!self->is_scanning)
    return travel (self, budget);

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
