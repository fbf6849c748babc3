/* The panels under the editor, and the row of buttons that opens and shuts them. A panel is built
 * when it is first opened. The second screen is one of them, since the window has no other place
 * where both screens stay large enough to read.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/debugger/debugger.h"
#include "ui/editor/editor.h"

#define B32_TYPE_DRAWER (b32_drawer_get_type ())
G_DECLARE_FINAL_TYPE (B32Drawer, b32_drawer, B32, DRAWER, AdwBin)

/* Adds the action "panel" to @actions: its state names the open panel, or is "", and activating it
 * with a name opens or shuts that panel. */
B32Drawer *b32_drawer_new (B32Debugger *debugger, B32Editor *editor, GActionMap *actions);

/* The row of buttons, for the window to place. */
GtkWidget *b32_drawer_get_tabs (B32Drawer *self);

void b32_drawer_show_memory (B32Drawer *self, guint32 address);

/* Whether the divider above it is where it went for the second screen, not where the user put it.
 */
gboolean b32_drawer_has_placed_itself (B32Drawer *self);
