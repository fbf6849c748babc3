/* Remembers the window's size and its dividers, and moves the focus from part to part.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/settings.h"
#include "ui/window-private.h"

/* Dividers are kept as shares, so that they suit a window of any size. */
static void
on_drawer_visible (B32Window *self)
{
  int height = gtk_widget_get_height (GTK_WIDGET (self->rows));

  if (height > 0 && gtk_widget_get_visible (GTK_WIDGET (self->drawer)))
    gtk_paned_set_position (
        self->rows, (int) (height * (1 - g_settings_get_double (b32_settings (), "panel-share"))));
}

static void
save_share (const char *key, int part, int whole)
{
  if (part > 0 && part < whole)
    g_settings_set_double (b32_settings (), key, (double) part / whole);
}

static void
save_drawer (B32Window *self)
{
  int height = gtk_widget_get_height (GTK_WIDGET (self->rows));

  if (!b32_drawer_has_placed_itself (self->drawer))
    save_share ("panel-share", height - gtk_paned_get_position (self->rows), height);
}

static void
save_window (B32Window *self)
{
  int width;
  int height;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  g_settings_set (b32_settings (), "window-size", "(ii)", width, height);
  g_settings_set_boolean (b32_settings (), "window-maximized",
                          gtk_window_is_maximized (GTK_WINDOW (self)));
  save_share ("editor-share", gtk_paned_get_position (self->columns),
              gtk_widget_get_width (GTK_WIDGET (self->columns)));
}

/* No larger than the monitor, which may not be the one that the size was saved on. */
static void
restore_window (B32Window *self)
{
  GListModel *monitors = gdk_display_get_monitors (gtk_widget_get_display (GTK_WIDGET (self)));
  GdkRectangle largest = { 0 };
  int width;
  int height;

  for (guint i = 0; i < g_list_model_get_n_items (monitors); i++)
    {
      g_autoptr (GdkMonitor) monitor = g_list_model_get_item (monitors, i);
      GdkRectangle geometry;

      gdk_monitor_get_geometry (monitor, &geometry);
      if (geometry.width > largest.width)
        largest = geometry;
    }

  g_settings_get (b32_settings (), "window-size", "(ii)", &width, &height);
  width = MAX (largest.width > 0 ? MIN (width, largest.width) : width, 1);
  height = MAX (largest.height > 0 ? MIN (height, largest.height) : height, 1);

  gtk_window_set_default_size (GTK_WINDOW (self), width, height);
  if (g_settings_get_boolean (b32_settings (), "window-maximized"))
    gtk_window_maximize (GTK_WINDOW (self));
  gtk_paned_set_position (self->columns,
                          (int) (width * g_settings_get_double (b32_settings (), "editor-share")));
}

static gboolean
holds_focus (B32Window *self, gpointer widget)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));

  return focus != NULL && gtk_widget_is_ancestor (focus, widget);
}

/* Ctrl+Tab goes round the editor, the machine and the open panel, so that none of the places
 * that take a plain Tab can trap the focus. */
static gboolean
on_key_pressed (B32Window *self, guint keyval, guint keycode, GdkModifierType state)
{
  GtkWidget *parts[] = { GTK_WIDGET (self->editor_box), self->machine_pane,
                         GTK_WIDGET (self->drawer) };
  guint n_parts = gtk_widget_get_visible (GTK_WIDGET (self->drawer)) ? 3 : 2;
  guint next = 0;

  if ((state & GDK_CONTROL_MASK) == 0 || (keyval != GDK_KEY_Tab && keyval != GDK_KEY_ISO_Left_Tab))
    return GDK_EVENT_PROPAGATE;

  for (guint i = 0; i < n_parts; i++)
    if (holds_focus (self, parts[i]))
      next = (i + ((state & GDK_SHIFT_MASK) != 0 ? n_parts - 1 : 1)) % n_parts;

  gtk_window_set_focus_visible (GTK_WINDOW (self), TRUE);
  if (parts[next] == GTK_WIDGET (self->editor_box))
    gtk_widget_grab_focus (GTK_WIDGET (b32_editor_get_view (self->editor)));
  else if (!gtk_widget_grab_focus (parts[next]))
    gtk_widget_child_focus (parts[next], GTK_DIR_TAB_FORWARD);

  return GDK_EVENT_STOP;
}

void
b32_window_set_up_layout (B32Window *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  restore_window (self);
  g_signal_connect (self, "unmap", G_CALLBACK (save_window), NULL);
  g_signal_connect_object (self->drawer, "unmap", G_CALLBACK (save_drawer), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->drawer, "notify::visible", G_CALLBACK (on_drawer_visible), self,
                           G_CONNECT_SWAPPED);

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
}
