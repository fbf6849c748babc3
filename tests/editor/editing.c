/* What the editor's tests share: one window, and ways to read its text and point at it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "editor/editing.h"

#include "ui/editor/source-text.h"

B32Window *window;
B32Editor *editor;
B32Project *project;
B32Document *document;
GtkTextView *view;

void
edit (const char *name, const char *text)
{
  harness_close_all ();
  window = harness_open_text (name, text);
  editor = harness_find_type (window, B32_TYPE_EDITOR);
  project = b32_editor_get_project (editor);
  document = b32_project_get_document (project);
  view = GTK_TEXT_VIEW (b32_editor_get_view (editor));
  WAIT_UNTIL (b32_project_is_current (project));
}

void
wait_for_text (const char *text)
{
  harness_wait_equal (window, "Source", text);
}

static gboolean
is_cursor_at (guint line, guint column)
{
  GtkTextIter cursor = b32_buffer_get_cursor (GTK_TEXT_BUFFER (document));

  return gtk_text_iter_get_line (&cursor) == (int) line &&
         gtk_text_iter_get_line_offset (&cursor) == (int) column;
}

void
wait_for_cursor (guint line, guint column)
{
  WAIT_UNTIL (is_cursor_at (line, column) && gtk_widget_is_focus (GTK_WIDGET (view)));
}

void
wait_for_problems (guint count)
{
  WAIT_UNTIL (b32_project_is_current (project) &&
              b32_problem_list_get_count (b32_editor_get_problems (editor)) == count);
}

void
wait_for_label (const char *text)
{
  for (gint64 deadline = harness_deadline (); !harness_shows (window, text);)
    harness_spin (deadline, text);
}

graphene_point_t
locate (guint line, guint column)
{
  GtkTextIter place = b32_buffer_get_place (GTK_TEXT_BUFFER (document), line, column);
  GdkRectangle area;

  gtk_text_view_get_iter_location (view, &place, &area);
  gtk_text_view_buffer_to_window_coords (view, GTK_TEXT_WINDOW_WIDGET, area.x + area.width / 2,
                                         area.y + area.height / 2, &area.x, &area.y);
  return GRAPHENE_POINT_INIT ((float) area.x, (float) area.y);
}
