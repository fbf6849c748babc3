/* The list of the problems that an editor is showing. It hides itself when there are none.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/editor/editor.h"

#define B32_TYPE_PROBLEMS (b32_problems_get_type ())
G_DECLARE_FINAL_TYPE (B32Problems, b32_problems, B32, PROBLEMS, GtkWidget)

/* Called once. */
void b32_problems_set_editor (B32Problems *self, B32Editor *editor);

/* Moves the keyboard to the first problem, if there is one. */
void b32_problems_focus (B32Problems *self);
