/* Remembers a window's size and its dividers. A divider is kept as a share, so that it suits a
 * window of any size.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/window-state.h"

#include "ui/panels/drawer.h"
#include "ui/util/object.h"
#include "ui/util/settings.h"

/* Each window starts from the settings and then only writes them, so that resizing one window does
 * not resize the others. */
#define BIND_FLAGS                                                                                 \
  (G_SETTINGS_BIND_GET | G_SETTINGS_BIND_GET_NO_CHANGES | G_SETTINGS_BIND_SET |                    \
   G_SETTINGS_BIND_NO_SENSITIVITY)

/* The size was perhaps saved on a larger monitor than any that there is now. */
static void
read_size (GVariant *setting, GtkWindow *window, int *width, int *height)
{
  GListModel *monitors = gdk_display_get_monitors (gtk_widget_get_display (GTK_WIDGET (window)));
  GdkRectangle largest = { 0 };

  for (guint i = 0; i < g_list_model_get_n_items (monitors); i++)
    {
      g_autoptr (GdkMonitor) monitor = g_list_model_get_item (monitors, i);
      GdkRectangle geometry;

      gdk_monitor_get_geometry (monitor, &geometry);
      if (geometry.width > largest.width)
        largest = geometry;
    }

  g_variant_get (setting, "(ii)", width, height);
  *width = MAX (largest.width > 0 ? MIN (*width, largest.width) : *width, 1);
  *height = MAX (largest.height > 0 ? MIN (*height, largest.height) : *height, 1);
}

static void
save_share (const char *key, int part, int whole)
{
  if (part > 0 && part < whole)
    g_settings_set_double (b32_settings (), key, (double) part / whole);
}

/* The size is one key for two properties, and the shares depend on it, so neither can be bound. */
static void
on_window_unmapped (GtkPaned *columns, GtkWindow *window)
{
  int width;
  int height;

  gtk_window_get_default_size (window, &width, &height);
  g_settings_set (b32_settings (), "window-size", "(ii)", width, height);
  save_share ("editor-share", gtk_paned_get_position (columns),
              gtk_widget_get_width (GTK_WIDGET (columns)));
}

static void
on_drawer_shown (GtkPaned *rows)
{
  int height = gtk_widget_get_height (GTK_WIDGET (rows));

  if (height > 0)
    gtk_paned_set_position (
        rows, (int) (height * (1 - g_settings_get_double (b32_settings (), "panel-share"))));
}

static void
on_drawer_unmapped (GtkPaned *rows, B32Drawer *drawer)
{
  int height = gtk_widget_get_height (GTK_WIDGET (rows));

  if (!b32_drawer_has_placed_itself (drawer))
    save_share ("panel-share", height - gtk_paned_get_position (rows), height);
}

void
b32_window_state_attach (GtkWindow *window, GtkPaned *columns, GtkPaned *rows)
{
  g_autoptr (GVariant) size = g_settings_get_value (b32_settings (), "window-size");
  int width;
  int height;

  g_return_if_fail (GTK_IS_WINDOW (window));
  g_return_if_fail (GTK_IS_PANED (columns) && GTK_IS_PANED (rows));

  read_size (size, window, &width, &height);
  gtk_window_set_default_size (window, width, height);
  gtk_paned_set_position (columns,
                          (int) (width * g_settings_get_double (b32_settings (), "editor-share")));
  g_settings_bind (b32_settings (), "window-maximized", window, "maximized", BIND_FLAGS);

  B32_CONNECT (window, "unmap", on_window_unmapped, columns);
  B32_CONNECT (gtk_paned_get_end_child (rows), "show", on_drawer_shown, rows);
  B32_CONNECT (gtk_paned_get_end_child (rows), "unmap", on_drawer_unmapped, rows);
}
