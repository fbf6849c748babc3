/* Finds the fix that the assembler offers at a place, and applies it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/fixes.h"

#include "ui/editor/source-text.h"

/* How well the fix of @problem suits a cursor there; 0 for not at all. */
static guint
rate_fix (const B32Diagnostic *problem, guint line, guint column)
{
  if (problem->fix_title == NULL)
    return 0;
  /* An empty range stands for something missing from the whole source, so its fix applies anywhere.
   */
  if (problem->range.line != line)
    return problem->range.length == 0 ? 1 : 0;
  if (problem->range.length == 0)
    return 2;
  return b32_range_touches (problem->range, column) ? 4 : 3;
}

const B32Diagnostic *
b32_find_fix_at (const B32Program *program, const GtkTextIter *cursor)
{
  const B32Diagnostic *best = NULL;
  guint best_rating = 0;

  g_return_val_if_fail (program != NULL && cursor != NULL, NULL);

  for (guint i = 0; i < program->diagnostics->len; i++)
    {
      guint rating =
          rate_fix (program->diagnostics->pdata[i], (guint) gtk_text_iter_get_line (cursor),
                    (guint) gtk_text_iter_get_line_offset (cursor));

      if (rating > best_rating)
        {
          best = program->diagnostics->pdata[i];
          best_rating = rating;
        }
    }

  return best;
}

const B32Diagnostic *
b32_find_same_fix (const B32Program *program, const B32Diagnostic *earlier)
{
  g_return_val_if_fail (program != NULL && earlier != NULL, NULL);

  for (guint i = 0; i < program->diagnostics->len; i++)
    {
      const B32Diagnostic *candidate = program->diagnostics->pdata[i];

      if (candidate->fix_title != NULL && candidate->range.line == earlier->range.line &&
          candidate->range.column == earlier->range.column &&
          g_str_equal (candidate->message, earlier->message))
        return candidate;
    }

  return NULL;
}

void
b32_buffer_apply_fix (GtkTextBuffer *buffer, const B32Diagnostic *diagnostic)
{
  B32Range first;
  GtkTextIter end;

  g_return_if_fail (GTK_IS_TEXT_BUFFER (buffer));
  g_return_if_fail (diagnostic != NULL && diagnostic->n_edits > 0);

  first = diagnostic->edits[0].range;
  end = b32_buffer_get_place (buffer, first.line, first.column + first.length);
  gtk_text_buffer_place_cursor (buffer, &end);

  gtk_text_buffer_begin_user_action (buffer);
  for (guint i = diagnostic->n_edits; i-- > 0;)
    b32_buffer_replace (buffer, diagnostic->edits[i].range, diagnostic->edits[i].text);
  gtk_text_buffer_end_user_action (buffer);
}
