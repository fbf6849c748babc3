/* Fills a source view's gutter: breakpoints, problems, the execution marker, addresses, and how
 * often each line ran. A click toggles a breakpoint.
 *
 * Signals: "edit-condition" (guint line): the user has right-clicked that line.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/editor/problem-list.h"
#include "ui/editor/source-view.h"

#define B32_TYPE_GUTTER (b32_gutter_get_type ())
G_DECLARE_FINAL_TYPE (B32Gutter, b32_gutter, B32, GUTTER, GObject)

/* Free it before @view. */
B32Gutter *b32_gutter_new (B32SourceView *view, B32Project *project, B32ProblemList *problems);

/* @counts has a guint64 for each original line of @line_map. Both are NULL for no shading. */
void b32_gutter_set_line_counts (B32Gutter *self, GArray *counts, B32LineMap *line_map);
