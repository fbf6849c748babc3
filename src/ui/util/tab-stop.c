/* Makes a list or a grid one stop for the Tab key, however many items it has.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/tab-stop.h"

static gboolean
on_key_pressed (GtkWidget *widget, guint key, guint keycode, GdkModifierType state)
{
  if (key != GDK_KEY_Tab && key != GDK_KEY_ISO_Left_Tab)
    return FALSE;

  /* While it cannot have the focus, the search for the next widget passes over all its items. */
  gtk_widget_set_can_focus (widget, FALSE);
  g_signal_emit_by_name (gtk_widget_get_root (widget), "move-focus",
                         (state & GDK_SHIFT_MASK) != 0 ? GTK_DIR_TAB_BACKWARD
                                                       : GTK_DIR_TAB_FORWARD);
  gtk_widget_set_can_focus (widget, TRUE);
  return TRUE;
}

void
b32_widget_make_one_tab_stop (GtkWidget *widget)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  g_return_if_fail (GTK_IS_WIDGET (widget));

  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), widget);
  gtk_widget_add_controller (widget, keys);
}
