/* The list of breakpoints and watchpoints, and the place to add a watchpoint.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/debugger/debugger.h"

#define B32_TYPE_STOPS_PANEL (b32_stops_panel_get_type ())
G_DECLARE_FINAL_TYPE (B32StopsPanel, b32_stops_panel, B32, STOPS_PANEL, GtkBox)

GtkWidget *b32_stops_panel_new (B32Debugger *debugger);
