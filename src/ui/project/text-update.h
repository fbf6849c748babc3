/* Turns a buffer's text into another by editing only the lines that differ, so that the cursor, the
 * scroll position and breakpoints stay with the lines that do not.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

/* It is one undo step. Lines in @text end in "\n". */
void b32_buffer_update_text (GtkTextBuffer *buffer, const char *text);
