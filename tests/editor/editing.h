/* What the editor's tests share: one window, and ways to read its text and point at it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/editor/editor.h"
#include "window/harness.h"

/* The window that edit() opened last, and its parts. */
extern B32Window *window;
extern B32Editor *editor;
extern B32Project *project;
extern B32Document *document;
extern GtkTextView *view;

/* Closes any other window and opens @text as a file called @name. */
void edit (const char *name, const char *text);

void wait_for_text (const char *text);
void wait_for_cursor (guint line, guint column);
void wait_for_problems (guint count);
/* Until a label says something that contains @text. */
void wait_for_label (const char *text);

/* The middle of a character, in the view's coordinates. */
graphene_point_t locate (guint line, guint column);
