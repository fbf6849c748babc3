/* Applies the fix of a diagnostic to a source, as the editor does.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "support/fixes.h"

#include <string.h>

char *
apply_fix (const char *source, const B32Diagnostic *diagnostic)
{
  const char *start = source;

  if (diagnostic->fix_title == NULL)
    return NULL;

  for (guint i = 0; i < diagnostic->fix_range.line; i++)
    start = strchr (start, '\n') + 1;
  start = g_utf8_offset_to_pointer (start, diagnostic->fix_range.column);
  return g_strdup_printf ("%.*s%s%s", (int) (start - source), source, diagnostic->fix_text,
                          g_utf8_offset_to_pointer (start, diagnostic->fix_range.length));
}
