/* The source editor with its gutter, search bar and help while typing.
 *
 * Signals:
 *   "edit-condition" (guint line): the user wants to set that line's breakpoint condition.
 *   "problems-changed": the problems on show may be different ones.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <adwaita.h>

#include "ui/document/document.h"
#include "ui/editor/source-view.h"

#define B32_TYPE_EDITOR (b32_editor_get_type ())
G_DECLARE_FINAL_TYPE (B32Editor, b32_editor, B32, EDITOR, AdwBin)

/* Called once, before the editor is shown. */
void b32_editor_set_document (B32Editor *self, B32Document *document);
B32Document *b32_editor_get_document (B32Editor *self);
GtkSourceView *b32_editor_get_view (B32Editor *self);

/* Adds find, find-next, find-previous, replace, go-to-line, go-to-definition, rename, quick-fix,
 * describe, toggle-comment and toggle-breakpoint. */
void b32_editor_add_actions (B32Editor *self, GActionMap *map);

guint b32_editor_get_cursor_line (B32Editor *self);
/* Puts the cursor there, scrolls to it and takes the focus. */
void b32_editor_go_to (B32Editor *self, guint line, guint column);
/* Types @text at the cursor, as one undo step, and takes the focus. */
void b32_editor_insert (B32Editor *self, const char *text);
/* Whether a key has changed the text in the last two seconds, since the last
 * b32_editor_end_typing(). Until then the problems of the line being typed are held back. */
gboolean b32_editor_is_typing (B32Editor *self);
void b32_editor_end_typing (B32Editor *self);

/* Errors and warnings, less those held back. */
guint b32_editor_count_problems (B32Editor *self);
/* The B32Diagnostic items on show, until the next "problems-changed". There are fewer than were
 * counted when the assembler's list is full. */
GPtrArray *b32_editor_get_problems (B32Editor *self);
/* Applies the fix of one of them as one undo step, if the text still has that problem. */
void b32_editor_fix (B32Editor *self, const B32Diagnostic *problem);

/* Marks the line about to run or the line of a fault, and scrolls to it unless the user is
 * typing. The cursor and the focus stay where they are. */
void b32_editor_set_marker (B32Editor *self, B32Marker marker, guint line);

/* Shades the gutter by how often each line ran: guint64 items by pinned line, or NULL for no
 * shading. Takes a reference. */
void b32_editor_set_line_counts (B32Editor *self, GArray *counts);
