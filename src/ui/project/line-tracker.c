/* Follows lines through edits. The identities of deleted lines wait on a stack, and since undo
 * reverses edits in order, the lines that it brings back are always the ones on top.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/project/line-tracker.h"

#include <string.h>

struct _B32LineTracker
{
  GArray *ids;
  guint last_id;
  GArray *for_undo;
  GArray *for_redo;
  char *cut; /* What the last edit deleted. Inserting the same text next is a move. */
};

B32LineTracker *
b32_line_tracker_new (void)
{
  B32LineTracker *self = g_new0 (B32LineTracker, 1);

  self->ids = g_array_new (FALSE, FALSE, sizeof (guint));
  self->for_undo = g_array_new (FALSE, FALSE, sizeof (guint));
  self->for_redo = g_array_new (FALSE, FALSE, sizeof (guint));
  b32_line_tracker_reset (self, "");

  return self;
}

void
b32_line_tracker_free (B32LineTracker *self)
{
  g_array_unref (self->ids);
  g_array_unref (self->for_undo);
  g_array_unref (self->for_redo);
  g_free (self->cut);
  g_free (self);
}

GArray *
b32_line_tracker_get_ids (B32LineTracker *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->ids;
}

static guint
count_breaks (const char *text)
{
  guint count = 0;

  for (; *text != '\0'; text++)
    count += *text == '\n';
  return count;
}

static gboolean
is_blank_before (GtkTextIter place)
{
  while (!gtk_text_iter_starts_line (&place) && gtk_text_iter_backward_char (&place))
    if (!g_unichar_isspace (gtk_text_iter_get_char (&place)))
      return FALSE;
  return TRUE;
}

static gboolean
is_blank_after (GtkTextIter place)
{
  for (; !gtk_text_iter_ends_line (&place); gtk_text_iter_forward_char (&place))
    if (!g_unichar_isspace (gtk_text_iter_get_char (&place)))
      return FALSE;
  return TRUE;
}

/* The first of the lines that come or go with @text. The line that was split, or that is left,
 * lies just before or after them. Inserting and deleting share the rule, so each undoes the other.
 */
static guint
find_first_line (const GtkTextIter *start, const char *text, const GtkTextIter *end)
{
  gboolean is_above = is_blank_before (*start) && (*text != '\n' || !is_blank_after (*end));

  return (guint) gtk_text_iter_get_line (start) + (is_above ? 0 : 1);
}

static void
begin_edit (B32LineTracker *self, B32EditKind kind)
{
  g_clear_pointer (&self->cut, g_free);
  if (kind == B32_EDIT_FRESH)
    g_array_set_size (self->for_redo, 0);
}

gboolean
b32_line_tracker_insert (B32LineTracker *self, B32EditKind kind, const GtkTextIter *place,
                         const char *text)
{
  guint count;
  GArray *stack;
  gboolean is_return;
  g_autofree guint *ids = NULL;

  g_return_val_if_fail (self != NULL && place != NULL && text != NULL, FALSE);

  count = count_breaks (text);
  stack = kind == B32_EDIT_REDO ? self->for_redo : self->for_undo;
  is_return = count <= stack->len && (kind != B32_EDIT_FRESH || g_strcmp0 (self->cut, text) == 0);
  ids = g_new (guint, count);
  begin_edit (self, kind);
  if (count == 0)
    return FALSE;

  for (guint i = 0; i < count; i++)
    ids[i] = is_return ? g_array_index (stack, guint, stack->len - count + i) : ++self->last_id;
  g_array_insert_vals (self->ids, find_first_line (place, text, place), ids, count);

  /* After a move they stay on the stack, for undoing its first half. */
  if (is_return && kind != B32_EDIT_FRESH)
    g_array_set_size (stack, stack->len - count);
  return TRUE;
}

gboolean
b32_line_tracker_delete (B32LineTracker *self, B32EditKind kind, const GtkTextIter *start,
                         const GtkTextIter *end)
{
  guint count;
  g_autofree char *text = NULL;
  guint first;

  g_return_val_if_fail (self != NULL && start != NULL && end != NULL, FALSE);

  count = (guint) (gtk_text_iter_get_line (end) - gtk_text_iter_get_line (start));
  begin_edit (self, kind);
  if (count == 0)
    return FALSE;

  text = gtk_text_iter_get_slice (start, end);
  first = find_first_line (start, text, end);
  g_array_append_vals (kind == B32_EDIT_UNDO ? self->for_redo : self->for_undo,
                       &g_array_index (self->ids, guint, first), count);
  g_array_remove_range (self->ids, first, count);

  if (kind == B32_EDIT_FRESH)
    self->cut = g_steal_pointer (&text);
  return TRUE;
}

void
b32_line_tracker_reset (B32LineTracker *self, const char *text)
{
  guint count;

  g_return_if_fail (self != NULL && text != NULL);

  count = count_breaks (text) + 1;
  begin_edit (self, B32_EDIT_FRESH);
  g_array_set_size (self->for_undo, 0);
  g_array_set_size (self->ids, count);
  for (guint i = 0; i < count; i++)
    g_array_index (self->ids, guint, i) = ++self->last_id;
}
