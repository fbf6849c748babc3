/* Which problems the editor shows, their underlines and their fixes.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>

#include "ui/editor/editor-private.h"
#include "ui/editor/source-text.h"
#include "ui/util/widgets.h"

const char *
b32_severity_get_name (B32Severity severity)
{
  return severity == B32_SEVERITY_ERROR ? _ ("Error") : _ ("Warning");
}

char *
b32_problem_describe (const B32Diagnostic *problem)
{
  return g_strdup_printf ("%s: %s", b32_severity_get_name (problem->severity), problem->message);
}

guint
b32_editor_count_problems (B32Editor *self)
{
  return self->n_problems;
}

GPtrArray *
b32_editor_get_problems (B32Editor *self)
{
  return self->problems;
}

static void
underline (B32Editor *self, const B32Diagnostic *problem)
{
  B32Range range = problem->range;
  GtkTextIter start = b32_buffer_get_place (self->buffer, range.line, range.column);
  GtkTextIter end =
      b32_buffer_get_place (self->buffer, range.line, range.column + MAX (range.length, 1));

  /* What is missing at the end of a line is shown under the character before it. */
  if (gtk_text_iter_equal (&start, &end) && !gtk_text_iter_starts_line (&start))
    gtk_text_iter_backward_char (&start);
  gtk_text_buffer_apply_tag (self->buffer, self->underlines[problem->severity], &start, &end);
}

/* An empty range is something missing from the source as a whole, which whoever is typing below it
 * may be about to supply. */
static gboolean
is_held_back (B32Editor *self, B32Range range)
{
  return (int) range.line == self->typed_line ||
         (range.length == 0 && (int) range.line < self->typed_line);
}

void
b32_editor_update_problems (B32Editor *self)
{
  g_autoptr (B32Program) previous = NULL;
  B32Program *program = b32_document_get_program (self->document);

  /* Its places would be wrong, and the next program is on its way. */
  if (self->program != NULL && !b32_document_is_current (self->document))
    return;

  previous = self->program;
  self->program = b32_program_ref (program);
  self->n_problems = program->n_errors + program->n_warnings;
  g_ptr_array_set_size (self->problems, 0);
  for (gsize i = 0; i < G_N_ELEMENTS (self->underlines); i++)
    b32_buffer_clear_tag (self->buffer, self->underlines[i]);

  /* An empty page has done nothing wrong yet. */
  if (gtk_text_buffer_get_char_count (self->buffer) == 0)
    self->n_problems = 0;

  for (guint i = 0; i < program->diagnostics->len && self->n_problems > 0; i++)
    {
      B32Diagnostic *problem = program->diagnostics->pdata[i];

      if (is_held_back (self, problem->range))
        self->n_problems--;
      else
        {
          g_ptr_array_add (self->problems, problem);
          underline (self, problem);
        }
    }

  b32_editor_redraw_gutter (self);
  g_signal_emit_by_name (self, "problems-changed");
}

static void
apply_fix (B32Editor *self, const B32Diagnostic *problem)
{
  B32Range range = problem->edits[0].range;

  b32_editor_go_to (self, range.line, range.column + range.length);
  gtk_text_buffer_begin_user_action (self->buffer);
  for (guint i = problem->n_edits; i-- > 0;)
    b32_buffer_replace (self->buffer, problem->edits[i].range, problem->edits[i].text);
  gtk_text_buffer_end_user_action (self->buffer);
  b32_editor_end_typing (self);
  b32_editor_assemble (self);
}

void
b32_editor_fix (B32Editor *self, const B32Diagnostic *problem)
{
  g_autoptr (B32Program) owner = b32_program_ref (self->program);
  GPtrArray *current = b32_editor_assemble (self)->diagnostics;

  for (guint i = 0; i < current->len; i++)
    {
      const B32Diagnostic *candidate = current->pdata[i];

      if (candidate->fix_title != NULL && candidate->range.line == problem->range.line &&
          candidate->range.column == problem->range.column &&
          g_str_equal (candidate->message, problem->message))
        {
          apply_fix (self, candidate);
          return;
        }
    }
}

/* How well the fix of @problem suits a cursor there; 0 for not at all. */
static guint
rate_fix (const B32Diagnostic *problem, guint line, guint column)
{
  if (problem->fix_title == NULL)
    return 0;
  /* An empty range is something missing from the whole source, which is at hand anywhere. */
  if (problem->range.line != line)
    return problem->range.length == 0 ? 1 : 0;
  if (problem->range.length == 0)
    return 2;
  return b32_range_touches (problem->range, column) ? 4 : 3;
}

void
b32_editor_quick_fix (B32Editor *self)
{
  GPtrArray *problems = b32_editor_assemble (self)->diagnostics;
  GtkTextIter cursor = b32_buffer_get_cursor (self->buffer);
  const B32Diagnostic *best = NULL;
  guint best_rating = 0;

  for (guint i = 0; i < problems->len; i++)
    {
      guint rating = rate_fix (problems->pdata[i], (guint) gtk_text_iter_get_line (&cursor),
                               (guint) gtk_text_iter_get_line_offset (&cursor));

      if (rating > best_rating)
        {
          best = problems->pdata[i];
          best_rating = rating;
        }
    }

  if (best != NULL)
    apply_fix (self, best);
  else
    {
      b32_editor_end_typing (self);
      b32_widget_show_toast (self, _ ("There is no fix for this line"));
    }
}

static void
colour_underlines (B32Editor *self)
{
  gboolean is_dark = adw_style_manager_get_dark (adw_style_manager_get_default ());
  GdkRGBA colour;

  gdk_rgba_parse (&colour, is_dark ? "#ff7b63" : "#e01b24");
  g_object_set (self->underlines[B32_SEVERITY_ERROR], "underline-rgba", &colour, NULL);
  gdk_rgba_parse (&colour, is_dark ? "#f8e45c" : "#ae7b03");
  g_object_set (self->underlines[B32_SEVERITY_WARNING], "underline-rgba", &colour, NULL);
}

void
b32_editor_set_up_problems (B32Editor *self)
{
  self->underlines[B32_SEVERITY_WARNING] = gtk_text_buffer_create_tag (
      self->buffer, "warning", "underline", PANGO_UNDERLINE_SINGLE, NULL);
  self->underlines[B32_SEVERITY_ERROR] =
      gtk_text_buffer_create_tag (self->buffer, "error", "underline", PANGO_UNDERLINE_ERROR, NULL);

  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (colour_underlines), self, G_CONNECT_SWAPPED);
  colour_underlines (self);
  b32_editor_update_problems (self);
}
