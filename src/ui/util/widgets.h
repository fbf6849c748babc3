/* Small helpers that many widgets use.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

#define B32_RESOURCE(path) "/org/b32/Studio/" path

void b32_widget_set_class (gpointer widget, const char *css_class, gboolean is_set);

/* Does nothing if the label already says that, which saves laying the window out again. */
void b32_label_update (gpointer label, const char *text);

/* A flat icon button whose tooltip is also its accessible name. */
GtkWidget *b32_icon_button_new (const char *icon_name, const char *name);
/* A framed, scrolling, monospaced text view that follows the zoom. */
GtkWidget *b32_text_card_new (const char *name, GtkTextView **view);
/* What an empty panel says instead. */
GtkWidget *b32_placeholder_new (const char *text);

/* Gives @widget actions of its own, with itself as their data. The map is the widget's. */
GActionMap *b32_widget_add_actions (gpointer widget, const char *prefix,
                                    const GActionEntry *entries, gsize n_entries);

/* Shows a toast in the window of @widget. Every toast goes through here. */
void b32_widget_show_toast (gpointer widget, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Call this for every text view, once it is in its scrolled window. */
void b32_text_view_prepare (GtkTextView *view);
