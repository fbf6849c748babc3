/* A run's state in words and flags, for templates to bind to. It changes with the debugger's
 * "changed".
 *
 * Properties, all read-only:
 *   Strings: "status", "icon-name", "steps", "cycles", "speed", "next-step" (what the next step
 * will do, or why there is none), "run-state" ("run", "resume" or "pause": what the main button
 * does). Booleans: "has-cycles", "faulted", "has-message" (the next step's text is an error),
 * "idle" (it is only a hint), "out-of-date" (a run that is under way is of an older text),
 * "searching". "search-progress" (double).
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/debugger/debugger.h"

#define B32_TYPE_RUN_SUMMARY (b32_run_summary_get_type ())
G_DECLARE_FINAL_TYPE (B32RunSummary, b32_run_summary, B32, RUN_SUMMARY, GObject)

/* @debugger must have a snapshot, here and below. */
void b32_run_summary_update (B32RunSummary *self, B32Debugger *debugger);

/* "Paused at line 4" and the like. */
char *b32_format_status (B32Debugger *debugger);
/* What to tell the user on "stopped", or NULL if the status says enough. */
char *b32_format_stop_reason (B32Debugger *debugger);
