/* Lays out the part of Markdown that the manual uses: headings, paragraphs, lists, tables, fenced
 * code, and code, emphasis and links within a line.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

/* @on_link is connected, swapped, to each label's "activate-link". */
GtkWidget *b32_markdown_to_widget (const char *markdown, GCallback on_link, gpointer data);

/* One line of Markdown as Pango markup. */
char *b32_markdown_to_markup (const char *text);
