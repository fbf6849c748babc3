/* Finds the fix that the assembler offers at a place, and applies it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

#include "core/program.h"

/* The diagnostic whose fix suits a cursor at @cursor best, or NULL. */
const B32Diagnostic *b32_find_fix_at (const B32Program *program, const GtkTextIter *cursor);
/* The diagnostic of @program that is the same as @earlier and has a fix, or NULL. */
const B32Diagnostic *b32_find_same_fix (const B32Program *program, const B32Diagnostic *earlier);

/* As one undo step, which leaves the cursor after the first edit. */
void b32_buffer_apply_fix (GtkTextBuffer *buffer, const B32Diagnostic *diagnostic);
