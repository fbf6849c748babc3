/* Finds the settings' schema, wherever the program was built or installed.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/settings.h"

#include "config.h"

/* GLib looks only in the system's data folders, which misses a private prefix and the build tree.
 * Those come first, so that a program never gets the schema of another version. */
static GSettingsSchema *
find_schema (void)
{
  static const char *const places[] = { DATADIR_FROM_BINDIR "/glib-2.0/schemas", "../../data" };
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = program != NULL ? g_path_get_dirname (program) : NULL;
  GSettingsSchemaSource *system = g_settings_schema_source_get_default ();

  for (gsize i = 0; folder != NULL && i < G_N_ELEMENTS (places); i++)
    {
      g_autofree char *path = g_build_filename (folder, places[i], NULL);
      g_autoptr (GSettingsSchemaSource) source =
          g_settings_schema_source_new_from_directory (path, NULL, TRUE, NULL);
      GSettingsSchema *schema =
          source != NULL ? g_settings_schema_source_lookup (source, APP_ID, FALSE) : NULL;

      if (schema != NULL)
        return schema;
    }

  return system != NULL ? g_settings_schema_source_lookup (system, APP_ID, TRUE) : NULL;
}

GSettings *
b32_settings (void)
{
  static GSettings *settings;

  if (settings == NULL)
    {
      g_autoptr (GSettingsSchema) schema = find_schema ();

      if (schema == NULL)
        g_error ("The settings schema %s is not installed; run glib-compile-schemas", APP_ID);
      settings = g_settings_new_full (schema, NULL, NULL);
    }

  return settings;
}
