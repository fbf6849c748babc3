/* Ties a document to a runner: decides which program a command acts on, and hands the
 * snapshots on to the widgets.
 *
 * Signals, each of which follows a new snapshot at once unless the program is running:
 *   "frame": every snapshot, for the screen.
 *   "changed": about 12 times a second, for text that people read.
 *   "announce": twice a second, for accessible names.
 * And:
 *   "refused": a run was asked for, but the source has errors.
 *   "arrived": the run has newly stopped for its snapshot's reason.
 *   "loaded": the machine is about to start afresh, which no snapshot need show.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/runner.h"
#include "ui/debugger/stops.h"

#define B32_TYPE_DEBUGGER (b32_debugger_get_type ())
G_DECLARE_FINAL_TYPE (B32Debugger, b32_debugger, B32, DEBUGGER, GObject)

/* g_object_run_dispose() ends the run and its thread. */
B32Debugger *b32_debugger_new (B32Document *document);

B32Document *b32_debugger_get_document (B32Debugger *self);
B32Stops *b32_debugger_get_stops (B32Debugger *self);
B32Runner *b32_debugger_get_runner (B32Debugger *self);
/* Never NULL once a signal has been emitted. */
B32Snapshot *b32_debugger_get_snapshot (B32Debugger *self);

/* Calls @handler with @object first, now if there is a snapshot and then on each @signal. */
void b32_debugger_follow (B32Debugger *self, const char *signal, GCallback handler,
                          gpointer object);
/* The same for "changed", but only while @widget is on show, and each time it comes into view. */
void b32_debugger_follow_while_mapped (B32Debugger *self, GCallback handler, gpointer widget);

/* Whether the text, the machine or its options have changed since the run began. */
gboolean b32_debugger_is_out_of_date (B32Debugger *self);
/* Whether the machine is going forward, or will as soon as it has input. */
gboolean b32_debugger_is_active (B32Debugger *self);
/* Whether the speed is low enough for a person to follow line by line. */
gboolean b32_debugger_is_slow (B32Debugger *self);
/* Whether registers and memory may be edited. */
gboolean b32_debugger_is_editable (B32Debugger *self);

/* Drops the run and the watchpoints, for a document that now holds another program. */
void b32_debugger_reset (B32Debugger *self);
void b32_debugger_run (B32Debugger *self);
void b32_debugger_restart (B32Debugger *self);
void b32_debugger_stop (B32Debugger *self);
/* Returns FALSE if there is no instruction at or after @line. */
gboolean b32_debugger_run_to_line (B32Debugger *self, guint line);
void b32_debugger_find_writer (B32Debugger *self, guint32 address, guint32 n_cells);

/* Each gives the runner, ready for a step forward or a move through history, or NULL if there can
 * be none. */
B32Runner *b32_debugger_prepare_step (B32Debugger *self);
B32Runner *b32_debugger_prepare_travel (B32Debugger *self);

/* Steps a second, or 0. It is remembered for each machine. */
double b32_debugger_get_speed (B32Debugger *self);
void b32_debugger_set_speed (B32Debugger *self, double speed);
/* G_MAXUINT64 for none. It applies from the next start. */
guint64 b32_debugger_get_cycle_limit (B32Debugger *self);
void b32_debugger_set_cycle_limit (B32Debugger *self, guint64 limit);

/* The line of today's text that holds the instruction at @address, or -1. */
int b32_debugger_find_line (B32Debugger *self, guint32 address);
