/* The application's settings.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/settings.h"

#include "config.h"
#include "ui/util/data-folders.h"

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

double
b32_settings_get_speed (const B32Machine *machine)
{
  g_autoptr (GVariant) speeds = g_settings_get_value (b32_settings (), "speeds");
  double speed;

  g_return_val_if_fail (machine != NULL, 0);

  return g_variant_lookup (speeds, machine->id, "d", &speed) && speed >= 0 ? speed
                                                                           : machine->default_speed;
}

void
b32_settings_set_speed (const B32Machine *machine, double speed)
{
  g_autoptr (GVariant) speeds = g_settings_get_value (b32_settings (), "speeds");
  GVariantBuilder builder = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE ("a{sd}"));
  GVariantIter iter;
  const char *other_id;
  double other_speed;

  g_return_if_fail (machine != NULL);

  g_variant_iter_init (&iter, speeds);
  while (g_variant_iter_next (&iter, "{&sd}", &other_id, &other_speed))
    if (!g_str_equal (other_id, machine->id))
      g_variant_builder_add (&builder, "{sd}", other_id, other_speed);
  g_variant_builder_add (&builder, "{sd}", machine->id, speed);
  g_settings_set_value (b32_settings (), "speeds", g_variant_builder_end (&builder));
}
