/* Menu buttons, and context menus for widgets that draw themselves.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

/* Appends an item whose action takes @target, which is consumed if floating. */
void b32_menu_append (GMenu *menu, const char *label, const char *action, GVariant *target);

/* Like gtk_menu_button_set_menu_model(), but builds the menu's widgets only when it is first
 * opened, which shortens the start. */
void b32_menu_button_set_model (GtkMenuButton *button, GMenuModel *model);

/* Pops up @model pointing at @area of @widget, and frees the popover when it closes. */
void b32_widget_show_menu (gpointer widget, GMenuModel *model, const GdkRectangle *area);
/* A widget without a layout manager calls this from size_allocate(). */
void b32_widget_present_menus (GtkWidget *widget);

/* Calls @handler with (widget, n_presses, x, y, gesture) for a press of any button. */
void b32_widget_on_press (gpointer widget, GCallback handler);
gboolean b32_gesture_wants_menu (GtkGesture *gesture);
/* Binds the Menu key and Shift+F10 to @action. */
void b32_widget_class_bind_menu_keys (GtkWidgetClass *widget_class, const char *action);
