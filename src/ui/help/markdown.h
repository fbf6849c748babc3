/* Lays out Markdown as widgets: CommonMark with tables. HTML in it stays text.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

/* Pictures are looked up in @resource_folder; one that is not there shows as its description.
 * @on_link is connected, swapped, to each label's "activate-link". */
GtkWidget *b32_markdown_to_widget (const char *markdown, const char *resource_folder,
                                   GCallback on_link, gpointer data);
