/* What the runner shows of a run at one moment. It never changes.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

/* How much of a terminal's output is kept. */
#define B32_SCROLLBACK_BYTES ((gsize) 64 * 1024)

typedef enum
{
  B32_STATUS_READY, /* Loaded and not started, or stopped. */
  B32_STATUS_RUNNING,
  B32_STATUS_PAUSED,
  B32_STATUS_WAITING, /* Waiting for input; the run continues when it comes. */
  B32_STATUS_HALTED,
  B32_STATUS_FAULT,
} B32Status;

/* Why the run stopped at this step. */
typedef enum
{
  B32_REASON_NONE,
  B32_REASON_BREAKPOINT,
  B32_REASON_WATCHPOINT,      /* The last step wrote to @address. */
  B32_REASON_CYCLE_LIMIT,     /* With B32_STATUS_HALTED. */
  B32_REASON_NO_EARLIER_STOP, /* Running backward came to the first step. */
  B32_REASON_WRITER,          /* The next step is the one that last wrote @address. */
  B32_REASON_EDITED,          /* The last write to @address was the user's edit, at this step. */
  B32_REASON_NO_WRITER,       /* Nothing has written @address; the run has not moved. */
  B32_REASON_NO_CALLER,       /* Step out was asked for outside any subroutine. */
} B32Reason;

typedef struct
{
  B32Program *program;
  B32State *state;
  /* The state one step earlier, to show what changed. NULL at the first step and in a fast run. */
  B32State *previous;

  B32Status status;
  B32Reason reason;
  guint32 address;
  char *message; /* The fault, or why typed input was skipped; else NULL. */

  guint64 first_step; /* The timeline's ends. The first is 0 unless the input log has overflowed. */
  guint64 last_step;

  gboolean is_searching; /* A backward search or a long seek is under way. Pausing cancels it. */
  double search_progress;

  GBytes *output;       /* The end of what the terminal shows; NULL with a screen. */
  guint64 output_total; /* How many bytes the terminal has shown in all. */

  /* How often each code address has run up to this step. NULL unless counting, and while the
   * counts are catching up with a long run. */
  guint64 *counts;

  guint64 serial; /* How many commands had been carried out; see b32_runner_is_settled(). */
} B32Snapshot;

B32Snapshot *b32_snapshot_new (void); /* All zeros, for the runner to fill in. */
B32Snapshot *b32_snapshot_ref (B32Snapshot *self);
void b32_snapshot_unref (B32Snapshot *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (B32Snapshot, b32_snapshot_unref)
