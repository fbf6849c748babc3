/* Sets what screen readers are told about a widget. They hear only of what has changed.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

void b32_widget_set_accessible_label (gpointer widget, const char *name);
/* Sets the label to "@name: @value". */
void b32_widget_set_accessible_value (gpointer widget, const char *name, const char *value);
void b32_widget_set_accessible_description (gpointer widget, const char *description);
/* Labels the list inside the view too. */
void b32_column_view_set_accessible_label (GtkColumnView *view, const char *name);
/* Labels the toggle inside the button too, since that is what takes the focus. */
void b32_menu_button_set_accessible_label (GtkMenuButton *button, const char *name);
