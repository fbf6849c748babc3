/* A project's breakpoints and watchpoints. Breakpoints follow their lines through edits, undo and
 * reloading.
 *
 * Properties, read-only: "items" (a GListModel of B32Breakpoint: by line, then the watchpoints).
 * Signals: "changed": one has been added, removed, moved or given a condition.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/breakpoints.h"
#include "ui/project/breakpoint.h"
#include "ui/project/line-map.h"

#define B32_TYPE_BREAKPOINT_MANAGER (b32_breakpoint_manager_get_type ())
G_DECLARE_FINAL_TYPE (B32BreakpointManager, b32_breakpoint_manager, B32, BREAKPOINT_MANAGER,
                      GObject)

B32BreakpointManager *b32_breakpoint_manager_new (B32Document *document);
/* What the items' descriptions take labels from. It must be set before anything is added. */
void b32_breakpoint_manager_set_program (B32BreakpointManager *self, B32Program *program);

GListModel *b32_breakpoint_manager_get_items (B32BreakpointManager *self);
/* NULL if @line has none. */
B32Breakpoint *b32_breakpoint_manager_lookup (B32BreakpointManager *self, guint line);

void b32_breakpoint_manager_toggle (B32BreakpointManager *self, guint line);
/* Adds the breakpoint too, if the line has none. @condition may be NULL. */
void b32_breakpoint_manager_set_condition (B32BreakpointManager *self, guint line,
                                           const char *condition);
/* @first is an address in @program. */
void b32_breakpoint_manager_watch (B32BreakpointManager *self, const B32Program *program,
                                   guint32 first, guint32 n_cells);
void b32_breakpoint_manager_remove (B32BreakpointManager *self, B32Breakpoint *breakpoint);
void b32_breakpoint_manager_clear_watchpoints (B32BreakpointManager *self);

/* Their addresses in @program, which was assembled from the original lines of @lines. */
B32Breakpoints *b32_breakpoint_manager_resolve (B32BreakpointManager *self,
                                                const B32Program *program, B32LineMap *lines);
