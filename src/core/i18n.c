/* Sets up the locale and the translations, for both programs.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/i18n.h"

#include <glib/gi18n.h>
#include <locale.h>

#include "config.h"

void
b32_i18n_init (void)
{
  const char *folder = g_getenv ("B32_LOCALEDIR");

  (void) setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, folder != NULL ? folder : LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
