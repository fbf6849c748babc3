/* The debugger itself: what each command does to a run. It has no thread and no clock; whoever
 * drives it gives the time, in microseconds, and has it work in slices.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/command.h"
#include "debug/timeline.h"

/* A deadline that never comes. */
#define B32_NEVER G_MAXINT64

typedef struct _B32Session B32Session;

typedef enum
{
  B32_TASK_NONE,      /* Paused, waiting or running freely. */
  B32_TASK_STEPPING,  /* Stepping over, stepping out or running to an address. */
  B32_TASK_SEARCHING, /* Any command ends the search. */
  B32_TASK_COUNTING,  /* The profiler has yet to catch up. */
} B32Task;

B32Session *b32_session_new (const B32HistoryLimits *limits);
void b32_session_free (B32Session *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (B32Session, b32_session_free)

/* May take what @command owns. */
void b32_session_handle_command (B32Session *self, B32Command *command, gint64 now);

/* Does about @budget steps of work, and returns the time at which there will be more. */
gint64 b32_session_work (B32Session *self, gint64 now, guint64 budget);

B32Task b32_session_get_task (const B32Session *self);

/* NULL until a program has been loaded. */
const B32Timeline *b32_session_get_timeline (const B32Session *self);

/* Whether a snapshot would differ from the last one taken. */
gboolean b32_session_has_changed (const B32Session *self);

/* A program must have been loaded. */
B32Snapshot *b32_session_take_snapshot (B32Session *self);
