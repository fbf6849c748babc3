/* Turns lines into comments and back.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/comment.h"

#include "ui/editor/source-text.h"

/* How many characters open the comment that @text is, with a space after them; 0 if it is none. */
static guint
measure_opener (B32Project *project, const char *text)
{
  const char *usual = b32_project_get_machine (project)->comment;
  guint length = (guint) strlen (usual);

  if (!g_str_has_prefix (text, usual))
    {
      /* A machine may know other openers, each a sign written once or more. */
      g_autoptr (B32Program) program = b32_assemble_line (project, text);
      const B32Token *token = b32_program_find_token (program, B32_MAIN_SOURCE, 0, 0);

      if (token == NULL || token->kind != B32_TOKEN_TEXT || !g_ascii_ispunct (*text))
        return 0;
      length = (guint) strspn (text, (char[]){ *text, '\0' });
    }
  return length + (text[length] == ' ');
}

/* Whether any of the lines is code, and the indentation that all but the blank ones have. */
static gboolean
survey_lines (B32Project *project, guint first, guint last, guint *indentation)
{
  gboolean has_code = FALSE;

  *indentation = G_MAXUINT;
  for (guint line = first; line <= last; line++)
    {
      g_autofree char *text =
          b32_buffer_get_line (GTK_TEXT_BUFFER (b32_project_get_document (project)), line);
      guint blanks = b32_count_leading_blanks (text);

      if (b32_is_blank (text) && first != last)
        continue;
      *indentation = MIN (*indentation, blanks);
      has_code = has_code || measure_opener (project, text + blanks) == 0;
    }
  return has_code;
}

void
b32_toggle_comment (B32Project *project)
{
  GtkTextBuffer *buffer;
  g_autofree char *opener = NULL;
  GtkTextIter start;
  GtkTextIter end;
  guint first;
  guint last;
  guint indentation;
  gboolean has_code;

  g_return_if_fail (B32_IS_PROJECT (project));

  buffer = GTK_TEXT_BUFFER (b32_project_get_document (project));
  opener = g_strconcat (b32_project_get_machine (project)->comment, " ", NULL);
  gtk_text_buffer_get_selection_bounds (buffer, &start, &end);
  first = (guint) gtk_text_iter_get_line (&start);
  last = (guint) gtk_text_iter_get_line (&end);
  if (last > first && gtk_text_iter_starts_line (&end))
    last--;
  has_code = survey_lines (project, first, last, &indentation);

  gtk_text_buffer_begin_user_action (buffer);
  for (guint line = first; line <= last; line++)
    {
      g_autofree char *text = b32_buffer_get_line (buffer, line);
      guint blanks = b32_count_leading_blanks (text);

      if (b32_is_blank (text) && first != last)
        continue;
      if (has_code)
        b32_buffer_replace (buffer, (B32Range){ line, indentation, 0 }, opener);
      else
        b32_buffer_replace (
            buffer, (B32Range){ line, blanks, measure_opener (project, text + blanks) }, "");
    }
  gtk_text_buffer_end_user_action (buffer);
}
