/* The problems that the editor shows: the project's, less those of the line that is being typed.
 *
 * Properties, all read-only:
 *   "items" (a GListModel of B32Problem).
 *   "count" (guint): errors and warnings. More than the items when the assembler's list is full.
 *   "has-errors".
 *   "note" (string): what to say above the items, or "".
 * Signals: "changed": the problems, or the program that they come from, may be different ones.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/editor/problem.h"
#include "ui/project/project.h"

#define B32_TYPE_PROBLEM_LIST (b32_problem_list_get_type ())
G_DECLARE_FINAL_TYPE (B32ProblemList, b32_problem_list, B32, PROBLEM_LIST, GObject)

B32ProblemList *b32_problem_list_new (B32Project *project);

/* Holds back the problems of @line; -1 for none. */
void b32_problem_list_set_typed_line (B32ProblemList *self, int line);
int b32_problem_list_get_typed_line (B32ProblemList *self);

guint b32_problem_list_get_count (B32ProblemList *self);
/* The items' B32Diagnostics, until the next "changed". */
const GPtrArray *b32_problem_list_get_diagnostics (B32ProblemList *self);
