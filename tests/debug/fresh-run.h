/* The reference for history: a run from the start, one step at a time, with no checkpoints.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/event-log.h"

/* Input, an edit or a wait for input, as the test recorded it. */
typedef struct
{
  guint64 step;
  B32EventKind kind;
  guint32 target;
  gint64 value;
  const char *input;
} Event;

typedef struct
{
  /* Set by the caller. */
  const B32Program *program;
  const GArray *events;
  guint64 first_step; /* Nothing before this is counted or found. */
  guint64 step;
  gboolean is_last_step;
  guint32 cell;
  guint32 breakpoint;

  /* Set by fresh_run_perform(). */
  B32State *state;
  GByteArray *input;
  GByteArray *output;
  guint64 *counts;
  guint n_applied;
  gint64 last_write; /* The step before the last write to the cell, or of its edit; or -1. */
  gboolean was_edited;
  gint64 last_break; /* The last earlier step with the IP at the breakpoint, or -1. */
} FreshRun;

void fresh_run_perform (FreshRun *self);
void fresh_run_clear (FreshRun *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FreshRun, fresh_run_clear)
