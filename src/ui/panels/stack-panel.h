/* The stack from the top down, with the calls that led here.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/panels/panel.h"

#define B32_TYPE_STACK_PANEL (b32_stack_panel_get_type ())
G_DECLARE_FINAL_TYPE (B32StackPanel, b32_stack_panel, B32, STACK_PANEL, B32Panel)
