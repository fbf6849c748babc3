/* Small helpers that many widgets use.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/widgets.h"

#include "ui/util/object.h"

void
b32_widget_set_class (gpointer widget, const char *css_class, gboolean is_set)
{
  g_return_if_fail (GTK_IS_WIDGET (widget));
  g_return_if_fail (css_class != NULL);

  if (is_set)
    gtk_widget_add_css_class (widget, css_class);
  else
    gtk_widget_remove_css_class (widget, css_class);
}

static void
update_bound_class (GObject *source, GParamSpec *pspec, GtkWidget *widget)
{
  gboolean is_set;

  g_object_get (source, pspec->name, &is_set, NULL);
  b32_widget_set_class (
      widget, g_object_get_qdata (G_OBJECT (widget), g_param_spec_get_name_quark (pspec)), is_set);
}

void
b32_widget_bind_class (gpointer widget, const char *css_class, gpointer source,
                       const char *property)
{
  g_autofree char *signal = g_strconcat ("notify::", property, NULL);

  g_return_if_fail (GTK_IS_WIDGET (widget));
  g_return_if_fail (G_IS_OBJECT (source));

  g_object_set_data_full (widget, property, g_strdup (css_class), g_free);
  g_signal_connect_object (source, signal, G_CALLBACK (update_bound_class), widget,
                           G_CONNECT_DEFAULT);
  update_bound_class (source, g_object_class_find_property (G_OBJECT_GET_CLASS (source), property),
                      widget);
}

void
b32_label_update (gpointer label, const char *text)
{
  g_return_if_fail (GTK_IS_LABEL (label));
  g_return_if_fail (text != NULL);

  if (!g_str_equal (gtk_label_get_text (label), text))
    gtk_label_set_text (label, text);
}

GActionMap *
b32_widget_add_actions (gpointer widget, const char *prefix, const GActionEntry *entries,
                        gsize n_entries)
{
  g_autoptr (GSimpleActionGroup) group = g_simple_action_group_new ();

  g_return_val_if_fail (GTK_IS_WIDGET (widget), NULL);
  g_return_val_if_fail (prefix != NULL && entries != NULL, NULL);

  g_action_map_add_action_entries (G_ACTION_MAP (group), entries, (int) n_entries, widget);
  gtk_widget_insert_action_group (widget, prefix, G_ACTION_GROUP (group));

  return G_ACTION_MAP (group);
}

GSimpleAction *
b32_action_map_add (gpointer map, const char *name, GCallback handler, gpointer object)
{
  g_autoptr (GSimpleAction) action = NULL;

  g_return_val_if_fail (G_IS_ACTION_MAP (map), NULL);

  action = g_simple_action_new (name, NULL);
  B32_CONNECT (action, "activate", handler, object);
  g_action_map_add_action (map, G_ACTION (action));
  return action;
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

  if (gtk_widget_get_realized (GTK_WIDGET (gtk_widget_get_root (widget))))
    gtk_widget_activate_action (widget, "window.notice", "s", text);
}

int
b32_widget_measure_height (GtkWidget *widget, int width, gboolean is_minimum)
{
  int minimum;
  int natural;

  g_return_val_if_fail (GTK_IS_WIDGET (widget), 0);

  gtk_widget_measure (widget, GTK_ORIENTATION_HORIZONTAL, -1, &minimum, NULL, NULL, NULL);
  gtk_widget_measure (widget, GTK_ORIENTATION_VERTICAL, width < 0 ? -1 : MAX (width, minimum),
                      &minimum, &natural, NULL, NULL);
  return is_minimum ? minimum : natural;
}

/* gtk_list_view_scroll_to() does this since GTK 4.12. A view's children are its rows, in order. */
gboolean
b32_list_view_focus_first (GtkListView *view)
{
  g_return_val_if_fail (GTK_IS_LIST_VIEW (view), FALSE);

  if (g_list_model_get_n_items (G_LIST_MODEL (gtk_list_view_get_model (view))) == 0)
    return FALSE;

  gtk_widget_activate_action (GTK_WIDGET (view), "list.scroll-to-item", "u", 0);
  return gtk_widget_grab_focus (gtk_widget_get_first_child (GTK_WIDGET (view)));
}

gboolean
b32_is_positive (gpointer object, guint number)
{
  return number > 0;
}

gboolean
b32_is_zero (gpointer object, guint number)
{
  return number == 0;
}

gboolean
b32_is_not_empty (gpointer object, const char *text)
{
  return text != NULL && *text != '\0';
}

/* A text view may finish its layout while it is being drawn, and move its scrollbars. If they are
 * drawn after it, GTK then skips them with a warning. So they go first, beside it, not over it. */
void
b32_text_view_prepare (GtkTextView *view)
{
  GtkWidget *scroller;

  g_return_if_fail (GTK_IS_TEXT_VIEW (view));

  scroller = gtk_widget_get_parent (GTK_WIDGET (view));
  gtk_scrolled_window_set_overlay_scrolling (GTK_SCROLLED_WINDOW (scroller), FALSE);
  gtk_widget_insert_before (GTK_WIDGET (view), scroller, NULL);
}
