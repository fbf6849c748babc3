/* Runs a project's program: decides which build a command acts on, and passes the snapshots on.
 *
 * Properties, read-only unless they have a setter:
 *   "project" (B32Project), "summary" (B32RunSummary).
 *   "snapshot" (B32Snapshot *): notified for every one, up to 60 times a second.
 *   "speed" (double), "counting" (boolean), "cycle-limit" (guint64).
 *   "can-stop", "can-go-back": also TRUE while commands are queued, so that no quick key is lost.
 * Signals, which follow a snapshot at once unless the program is running:
 *   "changed": about 12 times a second, for text that people read.
 *   "announce": twice a second, for accessible names.
 * And:
 *   "loaded": the machine is about to start afresh, which no snapshot need show.
 *   "refused": a run was asked for, but the source has errors.
 *   "stopped": the run has newly stopped for its snapshot's reason.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/snapshot.h"
#include "ui/project/project.h"

#define B32_TYPE_DEBUGGER (b32_debugger_get_type ())
G_DECLARE_FINAL_TYPE (B32Debugger, b32_debugger, B32, DEBUGGER, GObject)

typedef struct _B32RunSummary B32RunSummary;

B32Debugger *b32_debugger_new (B32Project *project);

B32Project *b32_debugger_get_project (B32Debugger *self);
B32RunSummary *b32_debugger_get_summary (B32Debugger *self);
/* NULL until the first one comes, which is before any signal but "loaded" and "refused". */
B32Snapshot *b32_debugger_get_snapshot (B32Debugger *self);
/* From the lines of the running program to those of the text as it is now. */
B32LineMap *b32_debugger_get_line_map (B32Debugger *self);
/* The present line that holds the instruction at @address, or -1. */
int b32_debugger_find_line (B32Debugger *self, guint32 address);

/* Whether the snapshot shows the effect of every command given. */
gboolean b32_debugger_is_settled (B32Debugger *self);
/* Whether the text, the machine or its options have changed since the run began. */
gboolean b32_debugger_is_out_of_date (B32Debugger *self);
/* Whether the machine is going forward, or will as soon as it has input. */
gboolean b32_debugger_is_active (B32Debugger *self);
/* Whether the speed is low enough for a person to follow line by line. */
gboolean b32_debugger_is_slow (B32Debugger *self);
/* Whether registers and memory may be edited. */
gboolean b32_debugger_is_editable (B32Debugger *self);

/* Drops the run and the watchpoints, for a project that now holds another program. */
void b32_debugger_reset (B32Debugger *self);

/* These start afresh if the run has ended or the source has changed. */
void b32_debugger_run (B32Debugger *self);
/* Returns FALSE if there is no instruction at or after @line. */
gboolean b32_debugger_run_to_line (B32Debugger *self, guint line);

void b32_debugger_restart (B32Debugger *self);
void b32_debugger_pause (B32Debugger *self);
void b32_debugger_stop (B32Debugger *self);

/* These carry on with a run that is under way, whatever has been typed since. */
void b32_debugger_step (B32Debugger *self);
void b32_debugger_step_over (B32Debugger *self);
void b32_debugger_step_out (B32Debugger *self);

/* These act on the run's history, also after it has ended. */
void b32_debugger_step_back (B32Debugger *self);
void b32_debugger_run_back (B32Debugger *self);
void b32_debugger_seek (B32Debugger *self, guint64 step);
void b32_debugger_find_writer (B32Debugger *self, guint32 address, guint32 n_cells);
void b32_debugger_set_register (B32Debugger *self, guint index, gint64 value);
void b32_debugger_set_cell (B32Debugger *self, guint32 address, gint64 value);

void b32_debugger_send_input (B32Debugger *self, const guint8 *bytes, gsize length);

/* Steps a second, or 0 for no delay. It is remembered for each machine. */
double b32_debugger_get_speed (B32Debugger *self);
void b32_debugger_set_speed (B32Debugger *self, double speed);
/* G_MAXUINT64 for none. It applies from the next start. */
guint64 b32_debugger_get_cycle_limit (B32Debugger *self);
void b32_debugger_set_cycle_limit (B32Debugger *self, guint64 limit);
/* Whether snapshots count how often each instruction has run. */
void b32_debugger_set_counting (B32Debugger *self, gboolean counting);
