/* Relates the lines that a document had at one moment, such as the start of a run, to the lines
 * that it has now.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/project/document.h"

#define B32_TYPE_LINE_MAP (b32_line_map_get_type ())
G_DECLARE_FINAL_TYPE (B32LineMap, b32_line_map, B32, LINE_MAP, GObject)

/* The document's present lines become the original ones. */
B32LineMap *b32_line_map_new (B32Document *document);

/* Each gives -1 for a line that has been deleted, or added, since. */
int b32_line_map_to_current (B32LineMap *self, guint original_line);
int b32_line_map_to_original (B32LineMap *self, guint current_line);

/* The first instruction of @program, which was assembled from the original lines, at or after
 * @current_line; NULL if there is none. */
const B32Line *b32_line_map_find_code (B32LineMap *self, const B32Program *program,
                                       guint current_line);
