/* Small things that many widgets do.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/widgets.h"

#include "ui/util/accessible.h"

void
b32_widget_set_class (gpointer widget, const char *css_class, gboolean is_set)
{
  if (is_set)
    gtk_widget_add_css_class (widget, css_class);
  else
    gtk_widget_remove_css_class (widget, css_class);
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
  b32_widget_set_accessible_label (button, name);

  return button;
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
  b32_widget_set_accessible_label (*view, name);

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
b32_widget_show_toast (gpointer widget, const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list arguments;

  g_return_if_fail (GTK_IS_WIDGET (widget));

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);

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
