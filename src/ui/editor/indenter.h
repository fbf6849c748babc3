/* Indents new lines as the program does, and sends labels to the first column.
 *
 * A program typed straight through must come out as typed, and nothing tells an unindented
 * instruction from one that accepts the indentation offered. So at the end of the text Enter only
 * copies an indentation that is already there, and whoever types a line's leading blanks is left
 * to type them all, until the cursor is moved.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/project/project.h"

typedef struct _B32Indenter B32Indenter;

/* For a view of the document of @project. Both must outlive it. Free it with g_free(). */
B32Indenter *b32_indenter_new (GtkTextView *view, B32Project *project);

/* Sees each key before the view does. Returns TRUE if it or the input method has used the key. */
gboolean b32_indenter_handle_key (B32Indenter *self, GtkEventControllerKey *controller, guint key,
                                  GdkModifierType state);

/* The cursor was moved, or the text changed by something other than typing. */
void b32_indenter_reset (B32Indenter *self);
