/* Converts between a text buffer's iterators and the assembler's ranges and tokens.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/project/project.h"

GtkTextIter b32_buffer_get_cursor (GtkTextBuffer *buffer);
/* A place past the end of its line, or of the text, gives that end. */
GtkTextIter b32_buffer_get_place (GtkTextBuffer *buffer, guint line, guint column);
/* Without its line end. */
char *b32_buffer_get_line (GtkTextBuffer *buffer, guint line);
void b32_buffer_replace (GtkTextBuffer *buffer, B32Range range, const char *text);
void b32_buffer_clear_tag (GtkTextBuffer *buffer, GtkTextTag *tag);

/* Whether @column is in @range or just after it, as a cursor at the end of a word is. */
gboolean b32_range_touches (B32Range range, guint column);
guint b32_count_leading_blanks (const char *line);
gboolean b32_is_blank (const char *line);

/* What the project's assembler makes of @line alone. Unlike the project's own program, this is
 * never behind the typing. */
B32Program *b32_assemble_line (B32Project *project, const char *line);
/* The token at @cursor, or else the one that ends there; NULL if there is neither. */
const B32Token *b32_find_token_near (const B32Program *program, const GtkTextIter *cursor);
/* The symbol that @token defines or refers to, or NULL. @token may be NULL. */
const B32Symbol *b32_token_get_symbol (const B32Token *token);

/* The place under a point in the view's own coordinates. FALSE if no character is there. */
gboolean b32_view_find_place (GtkTextView *view, double x, double y, GtkTextIter *place);
/* Points @popover, whose parent holds @view, at @place. */
void b32_view_point_at (GtkTextView *view, const GtkTextIter *place, GtkPopover *popover);
