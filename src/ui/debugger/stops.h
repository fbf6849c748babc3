/* Where a run should stop: the document's breakpoints, and the watchpoints kept here.
 *
 * Signals:
 *   "changed": a breakpoint or a watchpoint has come, gone or changed.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/breakpoints.h"
#include "ui/document/document.h"

typedef struct
{
  guint32 first;
  guint32 n_cells;
  char *label; /* If the range starts at a data label, it moves with that label. Else NULL. */
} B32Watch;

#define B32_TYPE_STOPS (b32_stops_get_type ())
G_DECLARE_FINAL_TYPE (B32Stops, b32_stops, B32, STOPS, GObject)

B32Stops *b32_stops_new (B32Document *document);

const GArray *b32_stops_get_watches (B32Stops *self); /* B32Watch */
void b32_stops_watch (B32Stops *self, const B32Program *program, guint32 first, guint32 n_cells);
void b32_stops_unwatch (B32Stops *self, guint index);
void b32_stops_unwatch_all (B32Stops *self);

/* The addresses in @program, whose lines the document has pinned. */
B32Breakpoints *b32_stops_resolve (B32Stops *self, const B32Program *program);
/* The first instruction of @program at or after a line of the text as it is now, or NULL. */
const B32Line *b32_stops_find_code (B32Stops *self, const B32Program *program, guint line);
