/* Follows lines through edits. The identities of deleted lines wait on a stack, and since undo
 * reverses edits in order, the lines that it brings back are always the ones on top.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/document/line-tracker.h"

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
  b32_line_tracker_replace (self, NULL, "");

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
  guint count = count_breaks (text);
  GArray *stack = kind == B32_EDIT_REDO ? self->for_redo : self->for_undo;
  gboolean is_return =
      count <= stack->len && (kind != B32_EDIT_FRESH || g_strcmp0 (self->cut, text) == 0);
  g_autofree guint *ids = g_new (guint, count);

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
  guint count = (guint) (gtk_text_iter_get_line (end) - gtk_text_iter_get_line (start));
  g_autofree char *text = NULL;
  guint first;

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

/* Two texts as lines, and for each new line 1 + the old line that it continues, or 0. */
typedef struct
{
  char **old_lines;
  char **new_lines;
  guint n_old;
  guint n_new;
  guint *sources;
  gboolean *is_taken;
} Comparison;

static void
pair (Comparison *comparison, guint old_line, guint new_line)
{
  comparison->sources[new_line] = old_line + 1;
  comparison->is_taken[old_line] = TRUE;
}

/* Pairs the lines at both ends that have not changed. */
static void
pair_ends (Comparison *comparison)
{
  guint first = 0;
  guint old_end = comparison->n_old;
  guint new_end = comparison->n_new;

  for (; first < MIN (old_end, new_end) &&
         g_str_equal (comparison->old_lines[first], comparison->new_lines[first]);
       first++)
    pair (comparison, first, first);

  while (first < MIN (old_end, new_end) &&
         g_str_equal (comparison->old_lines[old_end - 1], comparison->new_lines[new_end - 1]))
    pair (comparison, --old_end, --new_end);
}

/* Pairs the remaining lines that read the same, in order. */
static void
pair_equals (Comparison *comparison)
{
  g_autoptr (GHashTable) first_equal = g_hash_table_new (g_str_hash, g_str_equal);
  g_autofree gpointer *next_equal = g_new0 (gpointer, comparison->n_old + 1);

  for (guint line = comparison->n_old; line-- > 0;)
    if (!comparison->is_taken[line])
      {
        next_equal[line] = g_hash_table_lookup (first_equal, comparison->old_lines[line]);
        g_hash_table_insert (first_equal, comparison->old_lines[line],
                             &comparison->old_lines[line]);
      }

  for (guint line = 0; line < comparison->n_new; line++)
    {
      char **equal = g_hash_table_lookup (first_equal, comparison->new_lines[line]);

      if (comparison->sources[line] == 0 && equal != NULL)
        {
          guint old_line = (guint) (equal - comparison->old_lines);

          pair (comparison, old_line, line);
          g_hash_table_insert (first_equal, *equal, next_equal[old_line]);
        }
    }
}

/* Pairs a new line with the old one that followed the same line. */
static void
pair_changed (Comparison *comparison)
{
  for (guint line = 0; line < comparison->n_new; line++)
    {
      guint old_line = line > 0 ? comparison->sources[line - 1] : 0;

      if (comparison->sources[line] == 0 && (line == 0 || old_line > 0) &&
          old_line < comparison->n_old && !comparison->is_taken[old_line])
        pair (comparison, old_line, line);
    }
}

static void
find_sources (const char *old_text, const char *new_text, guint *sources)
{
  g_auto (GStrv) old_lines = g_strsplit_set (old_text, "\n", -1);
  g_auto (GStrv) new_lines = g_strsplit_set (new_text, "\n", -1);
  guint n_old = g_strv_length (old_lines);
  g_autofree gboolean *is_taken = g_new0 (gboolean, n_old + 1);
  Comparison comparison = { old_lines, new_lines, n_old, g_strv_length (new_lines) };

  comparison.sources = sources;
  comparison.is_taken = is_taken;
  pair_ends (&comparison);
  pair_equals (&comparison);
  pair_changed (&comparison);
}

void
b32_line_tracker_replace (B32LineTracker *self, const char *old_text, const char *new_text)
{
  guint count = count_breaks (new_text) + 1;
  g_autofree guint *ids = g_new0 (guint, count);

  if (old_text != NULL)
    find_sources (old_text, new_text, ids);
  for (guint i = 0; i < count; i++)
    ids[i] = ids[i] > 0 ? g_array_index (self->ids, guint, ids[i] - 1) : ++self->last_id;

  begin_edit (self, B32_EDIT_FRESH);
  g_array_set_size (self->for_undo, 0);
  g_array_set_size (self->ids, 0);
  g_array_append_vals (self->ids, ids, count);
}

GHashTable *
b32_line_index_new (const GArray *ids)
{
  GHashTable *index = g_hash_table_new (NULL, NULL);

  for (guint line = 0; line < ids->len; line++)
    g_hash_table_insert (index, GUINT_TO_POINTER (g_array_index (ids, guint, line)),
                         GUINT_TO_POINTER (line + 1));
  return index;
}

int
b32_line_index_find (GHashTable *index, guint id)
{
  return GPOINTER_TO_INT (g_hash_table_lookup (index, GUINT_TO_POINTER (id))) - 1;
}
