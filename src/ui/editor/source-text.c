/* Converts between a text buffer's iterators and the assembler's ranges and tokens.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/source-text.h"

GtkTextIter
b32_buffer_get_cursor (GtkTextBuffer *buffer)
{
  GtkTextIter cursor;

  g_return_val_if_fail (GTK_IS_TEXT_BUFFER (buffer), (GtkTextIter){ 0 });

  gtk_text_buffer_get_iter_at_mark (buffer, &cursor, gtk_text_buffer_get_insert (buffer));
  return cursor;
}

GtkTextIter
b32_buffer_get_place (GtkTextBuffer *buffer, guint line, guint column)
{
  GtkTextIter place;

  g_return_val_if_fail (GTK_IS_TEXT_BUFFER (buffer), (GtkTextIter){ 0 });

  gtk_text_buffer_get_iter_at_line_offset (buffer, &place, (int) MIN (line, G_MAXINT),
                                           (int) MIN (column, G_MAXINT));
  return place;
}

char *
b32_buffer_get_line (GtkTextBuffer *buffer, guint line)
{
  GtkTextIter start;
  GtkTextIter end;

  g_return_val_if_fail (GTK_IS_TEXT_BUFFER (buffer), NULL);

  start = b32_buffer_get_place (buffer, line, 0);
  end = b32_buffer_get_place (buffer, line, G_MAXINT);
  return gtk_text_iter_get_slice (&start, &end);
}

void
b32_buffer_replace (GtkTextBuffer *buffer, B32Range range, const char *text)
{
  GtkTextIter start;
  GtkTextIter end;

  g_return_if_fail (GTK_IS_TEXT_BUFFER (buffer));
  g_return_if_fail (text != NULL);

  start = b32_buffer_get_place (buffer, range.line, range.column);
  end = b32_buffer_get_place (buffer, range.line, range.column + range.length);
  gtk_text_buffer_begin_user_action (buffer);
  gtk_text_buffer_delete (buffer, &start, &end);
  if (*text != '\0')
    gtk_text_buffer_insert (buffer, &start, text, -1);
  gtk_text_buffer_end_user_action (buffer);
}

/* One tagged range at a time: removing a tag from the whole text would have all of it laid out
 * again. */
void
b32_buffer_clear_tag (GtkTextBuffer *buffer, GtkTextTag *tag)
{
  GtkTextIter start;

  g_return_if_fail (GTK_IS_TEXT_BUFFER (buffer));
  g_return_if_fail (GTK_IS_TEXT_TAG (tag));

  gtk_text_buffer_get_start_iter (buffer, &start);
  while (gtk_text_iter_has_tag (&start, tag) || gtk_text_iter_forward_to_tag_toggle (&start, tag))
    {
      GtkTextIter end = start;

      gtk_text_iter_forward_to_tag_toggle (&end, tag);
      gtk_text_buffer_remove_tag (buffer, tag, &start, &end);
      start = end;
    }
}

gboolean
b32_range_touches (B32Range range, guint column)
{
  return column >= range.column && column <= range.column + range.length;
}

guint
b32_count_leading_blanks (const char *line)
{
  g_return_val_if_fail (line != NULL, 0);

  return (guint) strspn (line, " \t");
}

gboolean
b32_is_blank (const char *line)
{
  g_return_val_if_fail (line != NULL, FALSE);

  return line[b32_count_leading_blanks (line)] == '\0';
}

B32Program *
b32_assemble_line (B32Project *project, const char *line)
{
  B32Options options = { .collect_tokens = TRUE };

  g_return_val_if_fail (B32_IS_PROJECT (project), NULL);
  g_return_val_if_fail (line != NULL, NULL);

  return b32_assemble (b32_project_get_machine (project), line, &options);
}

const B32Token *
b32_find_token_near (const B32Program *program, const GtkTextIter *cursor)
{
  guint line;
  guint column;
  const B32Token *token;

  g_return_val_if_fail (cursor != NULL, NULL);

  line = (guint) gtk_text_iter_get_line (cursor);
  column = (guint) gtk_text_iter_get_line_offset (cursor);
  token = b32_program_find_token (program, B32_MAIN_SOURCE, line, column);
  if ((token == NULL || token->kind == B32_TOKEN_TEXT) && column > 0)
    return b32_program_find_token (program, B32_MAIN_SOURCE, line, column - 1);
  return token;
}

const B32Symbol *
b32_token_get_symbol (const B32Token *token)
{
  if (token == NULL || (token->kind != B32_TOKEN_DEFINITION && token->kind != B32_TOKEN_REFERENCE))
    return NULL;
  return token->symbol;
}

gboolean
b32_view_find_place (GtkTextView *view, double x, double y, GtkTextIter *place)
{
  int buffer_x;
  int buffer_y;
  int trailing;

  g_return_val_if_fail (GTK_IS_TEXT_VIEW (view), FALSE);
  g_return_val_if_fail (place != NULL, FALSE);

  gtk_text_view_window_to_buffer_coords (view, GTK_TEXT_WINDOW_WIDGET, (int) x, (int) y, &buffer_x,
                                         &buffer_y);
  return gtk_text_view_get_iter_at_position (view, place, &trailing, buffer_x, buffer_y);
}

void
b32_view_point_at (GtkTextView *view, const GtkTextIter *place, GtkPopover *popover)
{
  GtkWidget *widget;
  GdkRectangle area;
  double x;
  double y;

  g_return_if_fail (GTK_IS_TEXT_VIEW (view));
  g_return_if_fail (GTK_IS_POPOVER (popover));
  g_return_if_fail (place != NULL);

  widget = GTK_WIDGET (view);
  gtk_text_view_get_iter_location (view, place, &area);
  gtk_text_view_buffer_to_window_coords (view, GTK_TEXT_WINDOW_WIDGET, area.x, area.y, &area.x,
                                         &area.y);
  gtk_widget_translate_coordinates (widget, gtk_widget_get_parent (GTK_WIDGET (popover)),
                                    CLAMP (area.x, 0, gtk_widget_get_width (widget) - 1),
                                    CLAMP (area.y, 0, gtk_widget_get_height (widget) - 1), &x, &y);
  gtk_popover_set_pointing_to (popover,
                               &(GdkRectangle){ (int) x, (int) y, 1, MAX (area.height, 1) });
}
