/* Finds the settings' schema, wherever the program was built or installed.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/settings.h"

#include "config.h"
#include "ui/data-folders.h"

/* GLib looks only in the system's data folders, which misses a private prefix and the build tree.
 * Those come first, so that a program never gets the schema of another version. */
static GSettingsSchema *
find_schema (void)
{
  g_auto (GStrv) folders = b32_list_data_folders ("glib-2.0/schemas", "");
  GSettingsSchemaSource *system = g_settings_schema_source_get_default ();

  for (char **folder = folders; *folder != NULL; folder++)
    {
      g_autoptr (GSettingsSchemaSource) source =
          g_settings_schema_source_new_from_directory (*folder, NULL, TRUE, NULL);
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
