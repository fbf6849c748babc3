/* The machine's side of the window: its screen or terminal, the timeline and the registers.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/debugger/debugger.h"
#include "ui/editor/editor.h"

#define B32_TYPE_MACHINE_PANE (b32_machine_pane_get_type ())
G_DECLARE_FINAL_TYPE (B32MachinePane, b32_machine_pane, B32, MACHINE_PANE, GtkWidget)

/* Grabbing its focus gives the keyboard to the screen or terminal. */
GtkWidget *b32_machine_pane_new (B32Debugger *debugger, B32Editor *editor);

/* Takes @toast. It goes over the screen, since over the editor it would hide the very line that it
 * speaks of. */
void b32_machine_pane_add_toast (B32MachinePane *self, AdwToast *toast);
