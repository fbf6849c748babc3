/* Small helpers that many widgets use.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

#define B32_RESOURCE(path) "/org/b32/Studio/" path

void b32_widget_set_class (gpointer widget, const char *css_class, gboolean is_set);
/* Gives @widget the class whenever the boolean @property of @source is TRUE. */
void b32_widget_bind_class (gpointer widget, const char *css_class, gpointer source,
                            const char *property);

/* Does nothing if the label already says that, which saves laying the window out again. */
void b32_label_update (gpointer label, const char *text);

/* Gives @widget actions of its own, with itself as their data. The map is the widget's. */
GActionMap *b32_widget_add_actions (gpointer widget, const char *prefix,
                                    const GActionEntry *entries, gsize n_entries);

/* Adds an action without a parameter, which calls @handler with @object while that lives. */
GSimpleAction *b32_action_map_add (gpointer map, const char *name, GCallback handler,
                                   gpointer object);

/* Shows a toast in the window of @widget. Every toast goes through here. */
void b32_widget_show_toast (gpointer widget, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* The minimum or natural height at @width, or at the least width that the widget can have. */
int b32_widget_measure_height (GtkWidget *widget, int width, gboolean is_minimum);

/* Scrolls to the first row and focuses it. FALSE if there is none. */
gboolean b32_list_view_focus_first (GtkListView *view);

/* For the closures of templates, which get the template's object first. */
gboolean b32_is_positive (gpointer object, guint number);
gboolean b32_is_zero (gpointer object, guint number);
gboolean b32_is_not_empty (gpointer object, const char *text);

/* Call this for every text view, once it is in its scrolled window. */
void b32_text_view_prepare (GtkTextView *view);
