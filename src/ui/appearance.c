/* How the whole application looks: its style sheet, highlighting, light or dark, and the zoom.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/appearance.h"

#include <gtksourceview/gtksource.h>

#include "ui/util/data-folders.h"
#include "ui/util/settings.h"
#include "ui/util/widgets.h"

static const int zoom_levels[] = { 60, 70, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300 };

static gboolean
style_to_color_scheme (GValue *scheme, GVariant *setting, gpointer user_data)
{
  const char *style = g_variant_get_string (setting, NULL);

  if (g_str_equal (style, "light"))
    g_value_set_enum (scheme, ADW_COLOR_SCHEME_FORCE_LIGHT);
  else if (g_str_equal (style, "dark"))
    g_value_set_enum (scheme, ADW_COLOR_SCHEME_FORCE_DARK);
  else
    g_value_set_enum (scheme, ADW_COLOR_SCHEME_DEFAULT);
  return TRUE;
}

static void
apply_zoom (GtkCssProvider *provider)
{
  /* Menus that open from a zoomed widget keep the desktop's size. */
  g_autofree char *css =
      g_strdup_printf (".zoomable { font-size: %d%%; } .zoomable popover.menu { font-size: 1rem; }",
                       g_settings_get_int (b32_settings (), "zoom"));

  gtk_css_provider_load_from_data (provider, css, -1);
}

static void
step_zoom (int direction)
{
  int zoom = g_settings_get_int (b32_settings (), "zoom");
  int next = zoom;

  for (gsize i = 0; i < G_N_ELEMENTS (zoom_levels); i++)
    {
      int distance = (zoom_levels[i] - zoom) * direction;

      if (distance > 0 && (next == zoom || distance < ABS (next - zoom)))
        next = zoom_levels[i];
    }

  g_settings_set_int (b32_settings (), "zoom", next);
}

static void
activate_zoom_in (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  step_zoom (1);
}

static void
activate_zoom_out (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  step_zoom (-1);
}

static void
activate_zoom_reset (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  g_settings_set_int (b32_settings (), "zoom", 100);
}

static GtkCssProvider *
add_provider (void)
{
  g_autoptr (GtkCssProvider) provider = gtk_css_provider_new ();

  gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                              GTK_STYLE_PROVIDER (provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  return provider;
}

static gboolean
drop_arrow (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
  gpointer widget = g_value_get_object (values);

  if (GTK_IS_POPOVER (widget))
    gtk_popover_set_has_arrow (widget, FALSE);
  return TRUE;
}

/* Without a compositor, what should be clear around a shadow, a corner or an arrow is black. */
static void
square_popovers (void)
{
  g_autoptr (GTypeClass) widgets = g_type_class_ref (GTK_TYPE_WIDGET);

  gtk_css_provider_load_from_data (
      add_provider (), "popover > contents { box-shadow: none; border-radius: 0; }", -1);
  g_signal_add_emission_hook (g_signal_lookup ("realize", G_TYPE_FROM_CLASS (widgets)), 0,
                              drop_arrow, NULL, NULL);
}

/* The system's languages and colour schemes are left out: reading them would slow every start. */
static void
set_up_highlighting (void)
{
  g_auto (GStrv) styles = b32_list_data_folders (GETTEXT_PACKAGE "/styles", "styles");

  gtk_source_language_manager_set_search_path (
      gtk_source_language_manager_get_default (),
      (const char *[]){ "resource://" B32_RESOURCE ("data/language-specs"), NULL });
  gtk_source_style_scheme_manager_set_search_path (gtk_source_style_scheme_manager_get_default (),
                                                   (const char *const *) styles);
}

void
b32_appearance_set_up (AdwApplication *application)
{
  static const GActionEntry entries[] = {
    { "zoom-in", activate_zoom_in },
    { "zoom-out", activate_zoom_out },
    { "zoom-reset", activate_zoom_reset },
  };
  AdwStyleManager *manager;
  g_autoptr (GAction) style = g_settings_create_action (b32_settings (), "style");
  GtkCssProvider *zoom;

  g_return_if_fail (ADW_IS_APPLICATION (application));

  manager = adw_application_get_style_manager (application);
  g_action_map_add_action (G_ACTION_MAP (application), style);
  g_action_map_add_action_entries (G_ACTION_MAP (application), entries, G_N_ELEMENTS (entries),
                                   NULL);
  gtk_icon_theme_add_resource_path (gtk_icon_theme_get_for_display (gdk_display_get_default ()),
                                    B32_RESOURCE ("data/icons/hicolor"));
  gtk_css_provider_load_from_resource (add_provider (), B32_RESOURCE ("src/ui/style.css"));
  zoom = add_provider ();
  set_up_highlighting ();
  if (!gdk_display_is_composited (gdk_display_get_default ()))
    square_popovers ();

  g_settings_bind_with_mapping (b32_settings (), "style", manager, "color-scheme",
                                G_SETTINGS_BIND_GET, style_to_color_scheme, NULL, NULL, NULL);
  g_signal_connect_object (b32_settings (), "changed::zoom", G_CALLBACK (apply_zoom), zoom,
                           G_CONNECT_SWAPPED);
  apply_zoom (zoom);
}
