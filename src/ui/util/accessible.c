/* Sets what screen readers are told about a widget.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/accessible.h"

/* GTK sends every update over the bus, changed or not, and has no getter to compare with. */
static void
update_property (gpointer widget, GtkAccessibleProperty property, const char *key, const char *text)
{
  if (g_strcmp0 (g_object_get_data (widget, key), text) == 0)
    return;

  g_object_set_data_full (widget, key, g_strdup (text), g_free);
  gtk_accessible_update_property (widget, property, text, -1);
}

void
b32_widget_set_accessible_label (gpointer widget, const char *name)
{
  g_return_if_fail (GTK_IS_WIDGET (widget));
  g_return_if_fail (name != NULL);

  update_property (widget, GTK_ACCESSIBLE_PROPERTY_LABEL, "b32-name", name);
}

void
b32_widget_set_accessible_value (gpointer widget, const char *name, const char *value)
{
  g_autofree char *text = NULL;

  g_return_if_fail (GTK_IS_WIDGET (widget));
  g_return_if_fail (name != NULL && value != NULL);

  text = g_strconcat (name, ": ", value, NULL);
  b32_widget_set_accessible_label (widget, text);
}

void
b32_widget_set_accessible_description (gpointer widget, const char *description)
{
  g_return_if_fail (GTK_IS_WIDGET (widget));
  g_return_if_fail (description != NULL);

  update_property (widget, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, "b32-description", description);
}

void
b32_menu_button_set_accessible_label (GtkMenuButton *button, const char *name)
{
  g_return_if_fail (GTK_IS_MENU_BUTTON (button));
  g_return_if_fail (name != NULL);

  b32_widget_set_accessible_label (button, name);
  b32_widget_set_accessible_label (gtk_widget_get_first_child (GTK_WIDGET (button)), name);
}

void
b32_column_view_set_accessible_label (GtkColumnView *view, const char *name)
{
  g_return_if_fail (GTK_IS_COLUMN_VIEW (view));
  g_return_if_fail (name != NULL);

  b32_widget_set_accessible_label (view, name);
  b32_widget_set_accessible_label (gtk_widget_get_last_child (GTK_WIDGET (view)), name);
}
