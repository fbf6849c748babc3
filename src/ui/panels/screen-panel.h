/* A screen with the line under it that describes a cell, and its menu.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/panels/panel.h"

#define B32_TYPE_SCREEN_PANEL (b32_screen_panel_get_type ())
G_DECLARE_FINAL_TYPE (B32ScreenPanel, b32_screen_panel, B32, SCREEN_PANEL, B32Panel)

/* @index is 0 for the first screen. */
GtkWidget *b32_screen_panel_new (B32Debugger *debugger, guint index);
