/* The provider for a program of one file.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/source.h"

#include <errno.h>
#include <glib/gi18n.h>

static char *
read_main_only (gpointer text, const char *request, const B32Source *includer, char **name,
                GError **error)
{
  if (includer != NULL)
    {
      g_set_error (error, G_FILE_ERROR, G_FILE_ERROR_NOENT, _ ("cannot read “%s”: %s"), request,
                   g_strerror (ENOENT));
      return NULL;
    }

  *name = g_strdup (request);
  return g_strdup (text);
}

B32SourceProvider
b32_source_provider_for_text (const char *text)
{
  return (B32SourceProvider){ read_main_only, (gpointer) text };
}
