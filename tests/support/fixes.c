/* Applies the fix of a diagnostic to a source, as the editor does.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "support/fixes.h"

#include <string.h>

char *
apply_fix (const char *source, const B32Diagnostic *diagnostic)
{
  GString *text;

  if (diagnostic->fix_title == NULL)
    return NULL;

  text = g_string_new (source);
  for (guint i = diagnostic->n_edits; i-- > 0;)
    {
      const B32TextEdit *edit = &diagnostic->edits[i];
      const char *start = text->str;
      gssize offset;

      for (guint line = 0; line < edit->range.line; line++)
        start = strchr (start, '\n') + 1;
      start = g_utf8_offset_to_pointer (start, edit->range.column);
      offset = start - text->str;
      g_string_erase (text, offset, g_utf8_offset_to_pointer (start, edit->range.length) - start);
      g_string_insert (text, offset, edit->text);
    }
  return g_string_free (text, FALSE);
}
