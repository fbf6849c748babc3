/* Finds a step of a timeline and goes there, a slice of work at a time. It replays in a context of
 * its own and changes the current one only at the end, so freeing a search cancels it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/breakpoints.h"
#include "debug/timeline.h"

typedef struct _B32Search B32Search;

/* @timeline and @breakpoints are borrowed, and must not change while the search lasts. */
B32Search *b32_search_new_step (B32Timeline *timeline, guint64 step);
B32Search *b32_search_new_breakpoint (B32Timeline *timeline, const B32Breakpoints *breakpoints);
B32Search *b32_search_new_writer (B32Timeline *timeline, guint32 address, guint32 n_cells);
void b32_search_free (B32Search *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (B32Search, b32_search_free)

/* Replays at most @budget steps. Returns TRUE once the timeline is at the step that was sought. */
gboolean b32_search_continue (B32Search *self, guint64 budget);

/* From 0 to 1. */
double b32_search_get_progress (const B32Search *self);

/* Why the search ended where it did, and the address of the cell that this concerns. */
B32Reason b32_search_get_reason (const B32Search *self, guint32 *address);
