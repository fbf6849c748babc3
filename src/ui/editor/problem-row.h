/* One row of the problem list.
 *
 * Signals:
 *   "fix": its Fix button was pressed.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

#include "core/program.h"

#define B32_TYPE_PROBLEM_ROW (b32_problem_row_get_type ())
G_DECLARE_FINAL_TYPE (B32ProblemRow, b32_problem_row, B32, PROBLEM_ROW, GtkListBoxRow)

/* Keeps nothing of @problem. */
void b32_problem_row_show (B32ProblemRow *self, const B32Diagnostic *problem);
