/* The machine's side of the window: its screen or terminal, the timeline and the registers. It
 * needs the editor. Grabbing its focus gives the keyboard to the screen or terminal.
 *
 * Properties: "zoom" (int): the user's zoom, in percent.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/panels/panel.h"

#define B32_TYPE_MACHINE_PANE (b32_machine_pane_get_type ())
G_DECLARE_FINAL_TYPE (B32MachinePane, b32_machine_pane, B32, MACHINE_PANE, B32Panel)

/* Toasts go over the screen, since over the editor one would hide the line that it is about. */
void b32_machine_pane_show_toast (B32MachinePane *self, const char *text);
