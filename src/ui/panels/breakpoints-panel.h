/* The list of breakpoints and watchpoints, and the place to add a watchpoint.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/panels/panel.h"

#define B32_TYPE_BREAKPOINTS_PANEL (b32_breakpoints_panel_get_type ())
G_DECLARE_FINAL_TYPE (B32BreakpointsPanel, b32_breakpoints_panel, B32, BREAKPOINTS_PANEL, B32Panel)
