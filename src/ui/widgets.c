/* Small things that many widgets do.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/widgets.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define MIN_HEADING_WIDTH 120

void
b32_widget_set_class (gpointer widget, const char *css_class, gboolean is_set)
{
  if (is_set)
    gtk_widget_add_css_class (widget, css_class);
  else
    gtk_widget_remove_css_class (widget, css_class);
}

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
b32_widget_set_name (gpointer widget, const char *name)
{
  update_property (widget, GTK_ACCESSIBLE_PROPERTY_LABEL, "b32-name", name);
}

void
b32_widget_set_named_value (gpointer widget, const char *name, const char *value)
{
  g_autofree char *text = g_strconcat (name, ": ", value, NULL);

  b32_widget_set_name (widget, text);
}

void
b32_widget_set_description (gpointer widget, const char *description)
{
  update_property (widget, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, "b32-description", description);
}

void
b32_label_update (gpointer label, const char *text)
{
  if (!g_str_equal (gtk_label_get_text (label), text))
    gtk_label_set_text (label, text);
}

GtkWidget *
b32_icon_button_new (const char *icon_name, const char *name)
{
  GtkWidget *button = gtk_button_new_from_icon_name (icon_name);

  gtk_widget_add_css_class (button, "flat");
  gtk_widget_set_valign (button, GTK_ALIGN_CENTER);
  gtk_widget_set_tooltip_text (button, name);
  b32_widget_set_name (button, name);

  return button;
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
  GtkWidget *popover = gtk_popover_menu_new_from_model (model);

  gtk_widget_set_parent (popover, widget);
  gtk_popover_set_pointing_to (GTK_POPOVER (popover), area);
  g_signal_connect (popover, "closed", G_CALLBACK (on_menu_closed), NULL);
  g_signal_connect_object (widget, "unrealize", G_CALLBACK (gtk_widget_unparent), popover,
                           G_CONNECT_SWAPPED);
  gtk_popover_popup (GTK_POPOVER (popover));
}

void
b32_menu_append (GMenu *menu, const char *label, const char *action, GVariant *target)
{
  g_autoptr (GMenuItem) item = g_menu_item_new (label, NULL);

  g_menu_item_set_action_and_target_value (item, action, target);
  g_menu_append_item (menu, item);
}

/* The key press that closed a dialog may hold on to it until after its parent has gone, and GTK 4.8
 * would then follow a dangling pointer. */
static void
forget_parent (GtkWindow *dialog)
{
  gtk_window_set_transient_for (dialog, NULL);
}

/* One that stayed open would keep the keyboard from a dialog. */
static void
close_popovers (GtkWidget *widget)
{
  if (GTK_IS_POPOVER (widget))
    gtk_popover_popdown (GTK_POPOVER (widget));

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (gtk_widget_get_mapped (child))
      close_popovers (child);
}

/* libadwaita 1.7 has two labels for the heading, and measures the one that does not wrap at the
 * other's smallest width, which GTK 4.18 warns of. Both fit once it wraps and the width has a
 * floor. */
static void
let_heading_wrap (GtkWidget *dialog)
{
  GObject *label = gtk_widget_get_template_child (dialog, ADW_TYPE_MESSAGE_DIALOG, "heading_label");

  if (!GTK_IS_LABEL (label) || gtk_label_get_wrap (GTK_LABEL (label)))
    return;

  g_object_set (label, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);
  gtk_widget_set_size_request (gtk_widget_get_parent (GTK_WIDGET (label)), MIN_HEADING_WIDTH, -1);
}

void
b32_dialog_present (gpointer dialog)
{
  if (gtk_window_get_transient_for (dialog) != NULL)
    close_popovers (GTK_WIDGET (gtk_window_get_transient_for (dialog)));

  if (ADW_IS_MESSAGE_DIALOG (dialog))
    let_heading_wrap (dialog);

  gtk_window_set_destroy_with_parent (dialog, TRUE);
  g_signal_connect_after (dialog, "unrealize", G_CALLBACK (forget_parent), NULL);
  gtk_window_present (dialog);
}

void
b32_show_error (gpointer parent, const char *heading, const char *body)
{
  GtkWidget *dialog = adw_message_dialog_new (parent, heading, body);

  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Close"));
  adw_message_dialog_set_default_response (ADW_MESSAGE_DIALOG (dialog), "close");
  b32_dialog_present (dialog);
}

static void
create_menu (GtkMenuButton *button, gpointer model)
{
  /* From the first opening on, since the button's tooltip would cover the open menu. */
  if (gtk_menu_button_get_menu_model (button) == NULL)
    g_object_bind_property (gtk_widget_get_first_child (GTK_WIDGET (button)), "active", button,
                            "has-tooltip", G_BINDING_INVERT_BOOLEAN | G_BINDING_SYNC_CREATE);

  if (gtk_menu_button_get_menu_model (button) != model)
    gtk_menu_button_set_menu_model (button, model);
}

void
b32_menu_button_set_model (GtkMenuButton *button, GMenuModel *model)
{
  gtk_menu_button_set_create_popup_func (button, create_menu, g_object_ref (model), g_object_unref);
}

void
b32_menu_button_set_name (GtkMenuButton *button, const char *name)
{
  b32_widget_set_name (button, name);
  b32_widget_set_name (gtk_widget_get_first_child (GTK_WIDGET (button)), name);
}

GtkWidget *
b32_text_card_new (const char *name, GtkTextView **view)
{
  GtkWidget *scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "vexpand", TRUE, "overflow",
                                      GTK_OVERFLOW_HIDDEN, NULL);

  *view = g_object_new (GTK_TYPE_TEXT_VIEW, "monospace", TRUE, "left-margin", 9, "right-margin", 9,
                        "top-margin", 6, "bottom-margin", 6, NULL);
  gtk_text_buffer_set_enable_undo (gtk_text_view_get_buffer (*view), FALSE);
  gtk_widget_add_css_class (GTK_WIDGET (*view), "zoomable");
  gtk_widget_add_css_class (scroller, "text-card");
  gtk_scrolled_window_set_child (GTK_SCROLLED_WINDOW (scroller), GTK_WIDGET (*view));
  b32_text_view_prepare (*view);
  b32_widget_set_name (*view, name);

  return scroller;
}

GtkWidget *
b32_placeholder_new (const char *text)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "justify",
                                   GTK_JUSTIFY_CENTER, "vexpand", TRUE, NULL);

  gtk_widget_add_css_class (label, "placeholder");

  return label;
}

void
b32_widget_on_press (gpointer widget, GCallback handler)
{
  GtkGesture *click = gtk_gesture_click_new ();

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (click), 0);
  g_signal_connect_swapped (click, "pressed", handler, widget);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (click));
}

gboolean
b32_gesture_wants_menu (GtkGesture *gesture)
{
  return gdk_event_triggers_context_menu (
      gtk_event_controller_get_current_event (GTK_EVENT_CONTROLLER (gesture)));
}

void
b32_widget_class_bind_menu_keys (GtkWidgetClass *widget_class, const char *action)
{
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Menu, 0, action, NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_F10, GDK_SHIFT_MASK, action, NULL);
}

void
b32_widget_present_menus (GtkWidget *widget)
{
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    gtk_popover_present (GTK_POPOVER (child));
}

GActionMap *
b32_widget_add_actions (gpointer widget, const char *prefix, const GActionEntry *entries,
                        gsize n_entries)
{
  g_autoptr (GSimpleActionGroup) group = g_simple_action_group_new ();

  g_action_map_add_action_entries (G_ACTION_MAP (group), entries, (int) n_entries, widget);
  gtk_widget_insert_action_group (widget, prefix, G_ACTION_GROUP (group));

  return G_ACTION_MAP (group);
}

void
b32_widget_notice (gpointer widget, const char *text)
{
  gtk_widget_activate_action (widget, "window.notice", "s", text);
}

/* A text view may finish its layout while it is being drawn, and move its scrollbars. If they are
 * drawn after it, GTK then skips them with a warning. So they go first, beside it, not over it. */
void
b32_text_view_prepare (GtkTextView *view)
{
  GtkWidget *scroller = gtk_widget_get_parent (GTK_WIDGET (view));

  gtk_scrolled_window_set_overlay_scrolling (GTK_SCROLLED_WINDOW (scroller), FALSE);
  gtk_widget_insert_before (GTK_WIDGET (view), scroller, NULL);
}
