/* The panels under the editor, which it needs. A panel is built when it is first opened. The second
 * screen is one of them, since the window has no other place where both screens stay large enough
 * to read.
 *
 * Properties, read-only: "has-second-screen": the program has written to it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/panels/panel.h"

#define B32_TYPE_DRAWER (b32_drawer_get_type ())
G_DECLARE_FINAL_TYPE (B32Drawer, b32_drawer, B32, DRAWER, B32Panel)

/* The action "panel": its state names the open panel, or is "", and activating it with a name opens
 * or shuts that panel. */
GAction *b32_drawer_get_action (B32Drawer *self);

void b32_drawer_show_memory (B32Drawer *self, guint32 address);

/* Whether the drawer moved its divider for the second screen, and the user has left it there. */
gboolean b32_drawer_has_placed_itself (B32Drawer *self);
