/* The data memory as rows of cells, with a cursor. Bytes are shown in hex and as characters,
 * and wider cells one to a row, by name.
 *
 * Signals:
 *   "cursor-moved"
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/debugger/debugger.h"

#define B32_TYPE_MEMORY_VIEW (b32_memory_view_get_type ())
G_DECLARE_FINAL_TYPE (B32MemoryView, b32_memory_view, B32, MEMORY_VIEW, GtkWidget)

/* @adjustment is set up here, in rows. */
B32MemoryView *b32_memory_view_new (GtkAdjustment *adjustment);

void b32_memory_view_show (B32MemoryView *self, B32Snapshot *snapshot);

guint32 b32_memory_view_get_cursor (B32MemoryView *self);
/* Also scrolls to it. */
void b32_memory_view_set_cursor (B32MemoryView *self, gint64 address);
