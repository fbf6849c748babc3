/* One 80×25 screen as a picture, with a cell cursor. It takes the keyboard for the program.
 *
 * Signals:
 *   "cell-changed": the pointer or the cursor has moved to another cell.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/debugger/debugger.h"

#define B32_TYPE_SCREEN (b32_screen_get_type ())
G_DECLARE_FINAL_TYPE (B32Screen, b32_screen, B32, SCREEN, GtkWidget)

B32Screen *b32_screen_new (B32Debugger *debugger, guint index);

/* What it shows now: B32_SCREEN_BYTES bytes. */
const guint8 *b32_screen_get_cells (B32Screen *self);
/* Cells count from 0, row by row; -1 is none. */
int b32_screen_get_cursor (B32Screen *self);
int b32_screen_get_pointed_cell (B32Screen *self);
void b32_screen_get_cell_area (B32Screen *self, int cell, GdkRectangle *area);
/* Whether plain keys go to the program rather than to the cursor. */
gboolean b32_screen_is_taking_keys (B32Screen *self);
