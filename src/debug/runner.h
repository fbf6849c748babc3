/* Runs a machine on a thread of its own, which alone owns the state and its history. Every
 * function here is called from the main thread, queues a command and returns at once. A command
 * that makes no sense when its turn comes does nothing.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/breakpoints.h"
#include "debug/snapshot.h"

typedef struct _B32Runner B32Runner;

/* Called from the main loop, at most about 60 times a second, and never for an earlier program
 * or after b32_runner_free(). Take a reference to keep @snapshot. */
typedef void (*B32SnapshotFunc) (B32Snapshot *snapshot, gpointer user_data);

B32Runner *b32_runner_new (B32SnapshotFunc func, gpointer user_data);
void b32_runner_free (B32Runner *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (B32Runner, b32_runner_free)

/* Whether the last snapshot delivered shows the effect of every command given. */
gboolean b32_runner_is_settled (B32Runner *self);

/* Loads @program, Ready at step 0, with no history and no breakpoints. The speed and the counting
 * keep their settings. @cycle_limit is G_MAXUINT64 for none. */
void b32_runner_load (B32Runner *self, B32Program *program, guint64 seed, guint64 cycle_limit);

/* Steps a second, or 0 for no delay. Also ends a wait that is under way at the old speed. */
void b32_runner_set_speed (B32Runner *self, double speed);
void b32_runner_set_breakpoints (B32Runner *self, B32Breakpoints *breakpoints); /* Takes them. */
void b32_runner_set_counting (B32Runner *self, gboolean counting);

/* From Ready, a breakpoint on the first instruction stops the run at step 0. */
void b32_runner_run (B32Runner *self);
void b32_runner_pause (B32Runner *self);
/* Ends the run and becomes Ready, but keeps the screen and the history to be looked at. */
void b32_runner_stop (B32Runner *self);

/* These four ignore the speed setting and end Paused. All but b32_runner_step() stop early at a
 * breakpoint. If the machine waits for input, they continue when it comes. */
void b32_runner_step (B32Runner *self);
void b32_runner_step_over (B32Runner *self);
void b32_runner_step_out (B32Runner *self);
void b32_runner_run_to (B32Runner *self, guint32 address);

/* These four move through history. They end Paused, or at the last step as the run had ended. */
void b32_runner_step_back (B32Runner *self);
void b32_runner_run_back (B32Runner *self);
void b32_runner_seek (B32Runner *self, guint64 step); /* @step is clamped to the timeline. */
/* Goes to just before the last step that wrote any of @n_cells cells from @address. */
void b32_runner_find_writer (B32Runner *self, guint32 address, guint32 n_cells);

/* An edit at an earlier step discards the history after it. */
void b32_runner_set_register (B32Runner *self, guint index, gint64 value);
void b32_runner_set_cell (B32Runner *self, guint32 address, gint64 value);

/* Sends typed input. It is dropped while history is being replayed, so that the replay stays
 * true. */
void b32_runner_send_input (B32Runner *self, const guint8 *bytes, gsize length);
