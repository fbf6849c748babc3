/* What a document attaches to its lines: breakpoints, and their places when a run began.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/document/document-private.h"

/* 0, which no line has, if there is no such line. */
static guint
get_id (const GArray *ids, guint line)
{
  return line < ids->len ? g_array_index (ids, guint, line) : 0;
}

static gpointer
get_key (B32Document *self, guint line)
{
  return GUINT_TO_POINTER (get_id (b32_line_tracker_get_ids (self->lines), line));
}

/* Where the line at @line of @from is in @to. */
static int
translate_line (const GArray *from, guint line, const GArray *to, GHashTable **index)
{
  guint id = get_id (from, line);

  if (id == 0)
    return -1;
  if (id == get_id (to, line))
    return (int) line;

  if (*index == NULL)
    *index = b32_line_index_new (to);
  return b32_line_index_find (*index, id);
}

void
b32_document_lines_moved (B32Document *self)
{
  g_clear_pointer (&self->line_index, g_hash_table_unref);
  if (g_hash_table_size (self->breakpoints) > 0)
    g_signal_emit_by_name (self, "breakpoints-changed");
}

void
b32_document_pin_lines (B32Document *self)
{
  g_clear_pointer (&self->pinned_index, g_hash_table_unref);
  g_array_unref (self->pinned);
  self->pinned = g_array_copy (b32_line_tracker_get_ids (self->lines));
}

int
b32_document_find_line (B32Document *self, guint pinned_line)
{
  return translate_line (self->pinned, pinned_line, b32_line_tracker_get_ids (self->lines),
                         &self->line_index);
}

int
b32_document_find_pinned_line (B32Document *self, guint line)
{
  return translate_line (b32_line_tracker_get_ids (self->lines), line, self->pinned,
                         &self->pinned_index);
}

void
b32_document_set_condition (B32Document *self, guint line, const char *condition)
{
  if (get_key (self, line) == NULL)
    return;

  g_hash_table_insert (self->breakpoints, get_key (self, line), g_strdup (condition));
  g_signal_emit_by_name (self, "breakpoints-changed");
}

void
b32_document_toggle_breakpoint (B32Document *self, guint line)
{
  if (g_hash_table_remove (self->breakpoints, get_key (self, line)))
    g_signal_emit_by_name (self, "breakpoints-changed");
  else
    b32_document_set_condition (self, line, NULL);
}

/* The table also holds the breakpoints of deleted lines, in case they come back. */
GArray *
b32_document_list_breakpoints (B32Document *self)
{
  GArray *list = g_array_new (FALSE, FALSE, sizeof (B32LineBreakpoint));
  guint n_lines = b32_line_tracker_get_ids (self->lines)->len;

  for (guint line = 0; line < n_lines && list->len < g_hash_table_size (self->breakpoints); line++)
    {
      gpointer condition;

      if (g_hash_table_lookup_extended (self->breakpoints, get_key (self, line), NULL, &condition))
        g_array_append_vals (list, &(B32LineBreakpoint){ line, condition }, 1);
    }

  return list;
}
