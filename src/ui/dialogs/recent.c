/* Keeps the recent files in the settings, and makes a menu of them.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/dialogs/recent.h"

#include <glib/gi18n.h>

#include "ui/util/file-tasks.h"
#include "ui/util/settings.h"

#define KEY "recent-files"

void
b32_recent_add (GFile *file)
{
  g_autofree char *uri = NULL;
  g_auto (GStrv) old = g_settings_get_strv (b32_settings (), KEY);
  const char *uris[B32_MAX_RECENT_FILES + 1] = { NULL };
  guint count = 1;

  g_return_if_fail (G_IS_FILE (file));

  uris[0] = uri = g_file_get_uri (file);
  for (char **other = old; *other != NULL && count < B32_MAX_RECENT_FILES; other++)
    if (!g_str_equal (*other, uri))
      uris[count++] = *other;

  if (g_strcmp0 (old[0], uri) != 0)
    g_settings_set_strv (b32_settings (), KEY, uris);
}

/* The last @depth parts of the file's path, or all of them. */
static char *
get_tail (const char *uri, guint depth)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uri);
  char *path = g_file_get_parse_name (file);
  g_auto (GStrv) parts = g_strsplit (path, "/", -1);
  guint length = g_strv_length (parts);

  if (depth >= length)
    return path;

  g_free (path);
  return depth == 1 ? b32_file_get_title (file) : g_strjoinv ("/", parts + length - depth);
}

static gboolean
is_ambiguous (char **uris, const char *uri, guint depth)
{
  g_autofree char *tail = get_tail (uri, depth);
  g_autofree char *longer = get_tail (uri, depth + 1);

  for (; *uris != NULL && !g_str_equal (tail, longer); uris++)
    {
      g_autofree char *other = get_tail (*uris, depth);

      if (*uris != uri && g_str_equal (tail, other))
        return TRUE;
    }

  return FALSE;
}

/* The name, after as many of its folders as tell it from the others. */
static void
append_file (GMenu *menu, char **uris, const char *uri)
{
  g_autoptr (GMenuItem) item = NULL;
  g_autoptr (GString) label = NULL;
  g_autofree char *tail = NULL;
  guint depth = 1;

  while (is_ambiguous (uris, uri, depth))
    depth++;

  /* A single underscore would mark a mnemonic. */
  tail = get_tail (uri, depth);
  label = g_string_new (tail);
  g_string_replace (label, "_", "__", 0);

  item = g_menu_item_new (label->str, NULL);
  g_menu_item_set_action_and_target (item, "app.open-uri", "s", uri);
  g_menu_append_item (menu, item);
}

static void
fill_menu (GMenu *menu)
{
  g_auto (GStrv) uris = g_settings_get_strv (b32_settings (), KEY);

  g_menu_remove_all (menu);
  for (guint i = 0; uris[i] != NULL && i < B32_MAX_RECENT_FILES; i++)
    append_file (menu, uris, uris[i]);

  /* There is no such action, which greys the item out. */
  if (uris[0] == NULL)
    g_menu_append (menu, _ ("No Recent Files"), "app.none");
}

GMenuModel *
b32_recent_get_menu (void)
{
  static GMenu *menu;

  if (menu == NULL)
    {
      menu = g_menu_new ();
      g_signal_connect_swapped (b32_settings (), "changed::" KEY, G_CALLBACK (fill_menu), menu);
      fill_menu (menu);
    }

  return G_MENU_MODEL (menu);
}
