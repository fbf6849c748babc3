/* The source editor with its gutter, search bar and help while typing.
 *
 * Properties:
 *   "project" (B32Project): set once, before the editor is shown.
 *   "problems" (B32ProblemList), read-only: NULL until there is a project.
 * Signals: "edit-condition" (guint line): the user wants to set that line's breakpoint condition.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <adwaita.h>

#include "ui/editor/gutter.h"
#include "ui/editor/search-bar.h"

#define B32_TYPE_EDITOR (b32_editor_get_type ())
G_DECLARE_FINAL_TYPE (B32Editor, b32_editor, B32, EDITOR, AdwBin)

B32Project *b32_editor_get_project (B32Editor *self);
B32ProblemList *b32_editor_get_problems (B32Editor *self);
B32SourceView *b32_editor_get_view (B32Editor *self);
B32Gutter *b32_editor_get_gutter (B32Editor *self);
/* It is built when it is first asked for. */
B32SearchBar *b32_editor_get_search_bar (B32Editor *self);

guint b32_editor_get_cursor_line (B32Editor *self);
/* Puts the cursor there, scrolls to it and takes the focus. */
void b32_editor_go_to (B32Editor *self, guint line, guint column);
/* Types @text at the cursor, as one undo step, and takes the focus. */
void b32_editor_insert (B32Editor *self, const char *text);
/* Applies the fix of @diagnostic, which belongs to the current program, and takes the focus. */
void b32_editor_apply_fix (B32Editor *self, const B32Diagnostic *diagnostic);
/* Shows @popover at the cursor, in place of any other. */
void b32_editor_show_popover (B32Editor *self, GtkWidget *popover);

/* Whether a key has changed the text in the last two seconds, since the last
 * b32_editor_end_typing(). Until then the problems of the line being typed are held back. */
gboolean b32_editor_is_typing (B32Editor *self);
void b32_editor_end_typing (B32Editor *self);
