/* One place where a run should stop: before a line, or after a write to a range of cells.
 *
 * Properties, read-only: "description" (a string), "has-line" (FALSE for a watchpoint).
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib-object.h>

#include "core/program.h"

#define B32_TYPE_BREAKPOINT (b32_breakpoint_get_type ())
G_DECLARE_FINAL_TYPE (B32Breakpoint, b32_breakpoint, B32, BREAKPOINT, GObject)

/* @condition may be NULL. */
B32Breakpoint *b32_breakpoint_new (const char *condition);
/* If the range starts at a data label of @program, it moves with that label. */
B32Breakpoint *b32_breakpoint_new_watchpoint (const B32Program *program, guint32 first,
                                              guint32 n_cells);

/* For the manager: says where the breakpoint's line is now, and what the text assembles to. */
void b32_breakpoint_update (B32Breakpoint *self, guint line, const B32Program *program);

/* -1 for a watchpoint. */
int b32_breakpoint_get_line (B32Breakpoint *self);
const char *b32_breakpoint_get_condition (B32Breakpoint *self);
/* A watchpoint's first cell in @program. */
guint32 b32_breakpoint_get_address (B32Breakpoint *self, const B32Program *program);
guint32 b32_breakpoint_get_n_cells (B32Breakpoint *self);
