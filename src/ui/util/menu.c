/* Menu buttons, and context menus for widgets that draw themselves.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/menu.h"

void
b32_menu_append (GMenu *menu, const char *label, const char *action, GVariant *target)
{
  g_autoptr (GMenuItem) item = NULL;

  g_return_if_fail (G_IS_MENU (menu));
  g_return_if_fail (label != NULL);

  item = g_menu_item_new (label, NULL);
  g_menu_item_set_action_and_target_value (item, action, target);
  g_menu_append_item (menu, item);
}

static void
create_menu (GtkMenuButton *button, gpointer model)
{
  /* The button's tooltip would cover the open menu. */
  if (gtk_menu_button_get_menu_model (button) == NULL)
    g_object_bind_property (gtk_widget_get_first_child (GTK_WIDGET (button)), "active", button,
                            "has-tooltip", G_BINDING_INVERT_BOOLEAN | G_BINDING_SYNC_CREATE);

  if (gtk_menu_button_get_menu_model (button) != model)
    gtk_menu_button_set_menu_model (button, model);
}

void
b32_menu_button_set_model (GtkMenuButton *button, GMenuModel *model)
{
  g_return_if_fail (GTK_IS_MENU_BUTTON (button));
  g_return_if_fail (G_IS_MENU_MODEL (model));

  gtk_menu_button_set_create_popup_func (button, create_menu, g_object_ref (model), g_object_unref);
}

static gboolean
remove_menu (gpointer popover)
{
  gtk_widget_unparent (popover);
  return G_SOURCE_REMOVE;
}

/* The chosen item's action is activated after "closed", and is looked up through the parent. */
static void
on_menu_closed (GtkPopover *popover)
{
  g_idle_add_full (G_PRIORITY_DEFAULT, remove_menu, g_object_ref (popover), g_object_unref);
}

void
b32_widget_show_menu (gpointer widget, GMenuModel *model, const GdkRectangle *area)
{
  GtkWidget *popover;

  g_return_if_fail (GTK_IS_WIDGET (widget));
  g_return_if_fail (G_IS_MENU_MODEL (model));

  popover = gtk_popover_menu_new_from_model (model);
  gtk_widget_set_parent (popover, widget);
  gtk_popover_set_pointing_to (GTK_POPOVER (popover), area);
  g_signal_connect (popover, "closed", G_CALLBACK (on_menu_closed), NULL);
  g_signal_connect_object (widget, "unrealize", G_CALLBACK (gtk_widget_unparent), popover,
                           G_CONNECT_SWAPPED);
  gtk_popover_popup (GTK_POPOVER (popover));
}

void
b32_widget_present_menus (GtkWidget *widget)
{
  g_return_if_fail (GTK_IS_WIDGET (widget));

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    gtk_popover_present (GTK_POPOVER (child));
}

void
b32_widget_on_press (gpointer widget, GCallback handler)
{
  GtkGesture *click = gtk_gesture_click_new ();

  g_return_if_fail (GTK_IS_WIDGET (widget));
  g_return_if_fail (handler != NULL);

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (click), 0);
  g_signal_connect_swapped (click, "pressed", handler, widget);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (click));
}

gboolean
b32_gesture_wants_menu (GtkGesture *gesture)
{
  g_return_val_if_fail (GTK_IS_GESTURE (gesture), FALSE);

  return gdk_event_triggers_context_menu (
      gtk_event_controller_get_current_event (GTK_EVENT_CONTROLLER (gesture)));
}

void
b32_widget_class_bind_menu_keys (GtkWidgetClass *widget_class, const char *action)
{
  g_return_if_fail (GTK_IS_WIDGET_CLASS (widget_class));
  g_return_if_fail (action != NULL);

  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Menu, 0, action, NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_F10, GDK_SHIFT_MASK, action, NULL);
}
