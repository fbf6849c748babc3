/* What the tests of saving share.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "document/saving.h"

#include <string.h>

#include "ui/project/drafts.h"

B32Window *window;
char *path;

void
open_bytes (const char *name, const char *bytes, gssize length)
{
  g_free (path);
  path = harness_write (name, bytes, length);
  window = harness_open (path);
}

gboolean
is_unsaved (void)
{
  return strstr (gtk_window_get_title (GTK_WINDOW (window)), "•") != NULL;
}

gboolean
holds (const char *file, const char *bytes, gsize length)
{
  g_autofree char *found = NULL;
  gsize size;

  return g_file_get_contents (file, &found, &size, NULL) && size == length &&
         memcmp (found, bytes, size) == 0;
}

void
answer (const char *words, const char *key)
{
  g_assert_true (harness_shows (harness_wait_dialog (window), words));
  harness_key (key);
  WAIT_UNTIL (!harness_has_dialog (window));
  harness_focus (window);
}

void
choose_name (const char *name)
{
  g_autofree char *whole = g_build_filename (g_get_home_dir (), name, NULL);

  harness_answer (window, whole);
}

guint
count_drafts_with (const char *text)
{
  g_autofree char *folder = b32_drafts_get_folder ();
  g_autoptr (GDir) entries = g_dir_open (folder, 0, NULL);
  const char *name;
  guint count = 0;

  while (entries != NULL && (name = g_dir_read_name (entries)) != NULL)
    {
      g_autofree char *draft = g_build_filename (folder, name, NULL);
      g_autofree char *contents = NULL;

      count += g_str_has_suffix (name, ".draft") &&
               g_file_get_contents (draft, &contents, NULL, NULL) &&
               strstr (contents, text) != NULL;
    }

  return count;
}
