/* The list of the editor's problems. It needs the editor, and hides itself when there are none.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/panels/panel.h"

#define B32_TYPE_PROBLEMS_PANEL (b32_problems_panel_get_type ())
G_DECLARE_FINAL_TYPE (B32ProblemsPanel, b32_problems_panel, B32, PROBLEMS_PANEL, B32Panel)

/* Moves the keyboard to the first problem, if there is one. */
void b32_problems_panel_focus (B32ProblemsPanel *self);
