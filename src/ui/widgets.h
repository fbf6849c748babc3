/* Small things that many widgets do.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

#define B32_RESOURCE(path) "/org/b32/Studio/" path

void b32_widget_set_class (gpointer widget, const char *css_class, gboolean is_set);

/* The accessible name. Screen readers hear of it only if it has changed. */
void b32_widget_set_name (gpointer widget, const char *name);
/* The name "@name: @value". */
void b32_widget_set_named_value (gpointer widget, const char *name, const char *value);
void b32_widget_set_description (gpointer widget, const char *description);

/* Does nothing if the label already says that, which saves laying the window out again. */
void b32_label_update (gpointer label, const char *text);

/* A flat icon button whose tooltip is also its accessible name. */
GtkWidget *b32_icon_button_new (const char *icon_name, const char *name);

/* Pops up @model pointing at @area of @widget, and cleans up after itself. */
void b32_widget_show_menu (gpointer widget, GMenuModel *model, const GdkRectangle *area);

/* Appends an item whose action takes @target, which is consumed if floating. */
void b32_menu_append (GMenu *menu, const char *label, const char *action, GVariant *target);

/* Presents a window that is transient for another, and goes with it. */
void b32_dialog_present (gpointer dialog);

/* A dialog with only a Close button. */
void b32_show_error (gpointer parent, const char *heading, const char *body);

/* Like gtk_menu_button_set_menu_model(), but builds the menu's widgets only when it is first
 * opened, which shortens the start. */
void b32_menu_button_set_model (GtkMenuButton *button, GMenuModel *model);
/* Names the toggle inside too, since that is what takes the focus. */
void b32_menu_button_set_name (GtkMenuButton *button, const char *name);

/* A framed, scrolling, monospaced text view that follows the zoom. */
GtkWidget *b32_text_card_new (const char *name, GtkTextView **view);
/* What an empty panel says instead. */
GtkWidget *b32_placeholder_new (const char *text);

/* For widgets that draw themselves and have a context menu. The handler of a press of any button
 * takes (widget, n_presses, x, y, gesture). */
void b32_widget_on_press (gpointer widget, GCallback handler);
gboolean b32_gesture_wants_menu (GtkGesture *gesture);
void b32_widget_class_bind_menu_keys (GtkWidgetClass *widget_class, const char *action);
void b32_widget_present_menus (GtkWidget *widget); /* From size_allocate(). */

/* Gives @widget actions of its own, with itself as their data. The map is the widget's. */
GActionMap *b32_widget_add_actions (gpointer widget, const char *prefix,
                                    const GActionEntry *entries, gsize n_entries);
/* Tells the user something in passing, in the window of @widget. */
void b32_widget_notice (gpointer widget, const char *text);
/* Call this for every text view, once it is in its scrolled window. */
void b32_text_view_prepare (GtkTextView *view);
