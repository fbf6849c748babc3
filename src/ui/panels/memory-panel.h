/* The memory view with its controls: go to, follow a register, and what to ask of a cell.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/panels/panel.h"

#define B32_TYPE_MEMORY_PANEL (b32_memory_panel_get_type ())
G_DECLARE_FINAL_TYPE (B32MemoryPanel, b32_memory_panel, B32, MEMORY_PANEL, B32Panel)

/* Stops following, puts the cursor on @address and takes the focus. */
void b32_memory_panel_go_to (B32MemoryPanel *self, guint32 address);
