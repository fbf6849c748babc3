/* A patience diff by lines, applied to a buffer.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/project/text-update.h"

#include <string.h>

/* Each edit costs the view work, so with more differing lines than this, all between the first and
 * the last of them are replaced at once. */
#define MAX_LINE_EDITS 2000
#define MAX_DEPTH 8

/* The lines from start to before end. */
typedef struct
{
  guint start;
  guint end;
} Span;

/* Old lines, and the new lines that take their place. */
typedef struct
{
  Span old;
  Span new;
} Hunk;

typedef struct
{
  char **old_lines;
  char **new_lines;
  GArray *hunks; /* Last first, so that applying one does not move those still to come. */
} Diff;

/* A line that stands once in the old span and once in the new. */
typedef struct
{
  guint old_line;
  guint new_line;
  int previous; /* The anchor before it in the longest ascending run that it ends, or -1. */
} Anchor;

static void
trim_equal_ends (const Diff *diff, Hunk *hunk)
{
  while (hunk->old.start < hunk->old.end &&
         hunk->new.start < hunk->new.end &&g_str_equal (diff->old_lines[hunk->old.start],
                                                        diff->new_lines[hunk->new.start]))
    {
      hunk->old.start++;
      hunk->new.start++;
    }
  while (hunk->old.start < hunk->old.end &&
         hunk->new.start < hunk->new.end &&g_str_equal (diff->old_lines[hunk->old.end - 1],
                                                        diff->new_lines[hunk->new.end - 1]))
    {
      hunk->old.end--;
      hunk->new.end--;
    }
}

/* From a line's text to its place in @lines, or to NULL if it stands more than once. */
static GHashTable *
index_unique_lines (char **lines, Span span)
{
  GHashTable *index = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = span.start; i < span.end; i++)
    g_hash_table_insert (index, lines[i],
                         g_hash_table_contains (index, lines[i]) ? NULL : &lines[i]);
  return index;
}

/* Fills @anchors, and returns the last of the longest run that ascends in both texts, or -1. */
static int
find_anchors (const Diff *diff, Hunk hunk, GArray *anchors)
{
  g_autoptr (GHashTable) in_old = index_unique_lines (diff->old_lines, hunk.old);
  g_autoptr (GHashTable) in_new = index_unique_lines (diff->new_lines, hunk.new);
  g_autofree int *run_ends = g_new (int, hunk.new.end - hunk.new.start + 1);
  guint longest = 0;

  for (guint line = hunk.new.start; line < hunk.new.end; line++)
    {
      char **old = g_hash_table_lookup (in_old, diff->new_lines[line]);
      Anchor anchor = { .new_line = line };
      guint low = 0;

      if (old == NULL || g_hash_table_lookup (in_new, diff->new_lines[line]) == NULL)
        continue;

      anchor.old_line = (guint) (old - diff->old_lines);
      for (guint high = longest; low < high;)
        {
          guint middle = (low + high) / 2;

          if (g_array_index (anchors, Anchor, run_ends[middle]).old_line < anchor.old_line)
            low = middle + 1;
          else
            high = middle;
        }

      anchor.previous = low > 0 ? run_ends[low - 1] : -1;
      run_ends[low] = (int) anchors->len;
      longest = MAX (longest, low + 1);
      g_array_append_val (anchors, anchor);
    }

  return longest > 0 ? run_ends[longest - 1] : -1;
}

/* Appends the hunks within @hunk, last first. */
static void
compare (Diff *diff, Hunk hunk, guint depth)
{
  g_autoptr (GArray) anchors = NULL;
  int last;

  trim_equal_ends (diff, &hunk);
  if (hunk.old.start == hunk.old.end && hunk.new.start == hunk.new.end)
    return;

  anchors = g_array_new (FALSE, FALSE, sizeof (Anchor));
  last = depth < MAX_DEPTH ? find_anchors (diff, hunk, anchors) : -1;
  if (last < 0)
    {
      g_array_append_val (diff->hunks, hunk);
      return;
    }

  for (; last >= 0; last = g_array_index (anchors, Anchor, last).previous)
    {
      const Anchor *anchor = &g_array_index (anchors, Anchor, last);

      compare (
          diff,
          (Hunk){ { anchor->old_line + 1, hunk.old.end }, { anchor->new_line + 1, hunk.new.end } },
          depth + 1);
      hunk.old.end = anchor->old_line;
      hunk.new.end = anchor->new_line;
    }
  compare (diff, hunk, depth + 1);
}

/* Each line keeps its line end, so the last one is the only one without, and may be empty. */
static GStrv
split_lines (const char *text)
{
  GPtrArray *lines = g_ptr_array_new ();
  const char *end;

  for (; (end = strchr (text, '\n')) != NULL; text = end + 1)
    g_ptr_array_add (lines, g_strndup (text, (gsize) (end + 1 - text)));
  g_ptr_array_add (lines, g_strdup (text));
  g_ptr_array_add (lines, NULL);

  return (GStrv) g_ptr_array_free (lines, FALSE);
}

/* A final line end that both have is left alone. */
static void
replace_lines (GtkTextBuffer *buffer, const Diff *diff, Hunk hunk)
{
  g_autoptr (GString) text = g_string_new (NULL);
  GtkTextIter start;
  GtkTextIter end;

  for (guint line = hunk.new.start; line < hunk.new.end; line++)
    g_string_append (text, diff->new_lines[line]);

  gtk_text_buffer_get_iter_at_line (buffer, &start, (int) hunk.old.start);
  gtk_text_buffer_get_iter_at_line (buffer, &end, (int) hunk.old.end);
  if (hunk.old.end > hunk.old.start && g_str_has_suffix (diff->old_lines[hunk.old.end - 1], "\n") &&
      g_str_has_suffix (text->str, "\n"))
    {
      gtk_text_iter_backward_char (&end);
      g_string_truncate (text, text->len - 1);
    }

  gtk_text_buffer_delete (buffer, &start, &end);
  if (text->len > 0)
    gtk_text_buffer_insert (buffer, &start, text->str, -1);
}

/* Lines that were changed where they stand are edited one by one, and so keep their identity. */
static void
apply_hunk (GtkTextBuffer *buffer, const Diff *diff, Hunk hunk)
{
  guint n_paired = MIN (hunk.old.end - hunk.old.start, hunk.new.end - hunk.new.start);

  /* The text's last line has no line end to keep, so it goes with the unpaired ones. */
  if (n_paired > 0 && (diff->old_lines[hunk.old.start + n_paired] == NULL ||
                       diff->new_lines[hunk.new.start + n_paired] == NULL))
    n_paired--;

  replace_lines (buffer, diff,
                 (Hunk){ { hunk.old.start + n_paired, hunk.old.end },
                         { hunk.new.start + n_paired, hunk.new.end } });
  for (guint i = n_paired; i-- > 0;)
    replace_lines (buffer, diff,
                   (Hunk){ { hunk.old.start + i, hunk.old.start + i + 1 },
                           { hunk.new.start + i, hunk.new.start + i + 1 } });
}

/* GTK merges an undo step of a single edit with the typing before and after it. */
static void
prevent_merging (GtkTextBuffer *buffer)
{
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_iter_at_mark (buffer, &end, gtk_text_buffer_get_insert (buffer));
  gtk_text_buffer_insert (buffer, &end, " ", -1);
  start = end;
  gtk_text_iter_backward_char (&start);
  gtk_text_buffer_delete (buffer, &start, &end);
}

void
b32_buffer_update_text (GtkTextBuffer *buffer, const char *text)
{
  g_autofree char *old_text = NULL;
  g_auto (GStrv) old_lines = NULL;
  g_auto (GStrv) new_lines = NULL;
  g_autoptr (GArray) hunks = g_array_new (FALSE, FALSE, sizeof (Hunk));
  guint n_edits = 0;
  GtkTextIter cursor;
  int column;
  Diff diff;
  Hunk whole;

  g_return_if_fail (GTK_IS_TEXT_BUFFER (buffer));
  g_return_if_fail (text != NULL);

  g_object_get (buffer, "text", &old_text, NULL);
  old_lines = split_lines (old_text);
  new_lines = split_lines (text);
  diff = (Diff){ old_lines, new_lines, hunks };
  whole = (Hunk){ { 0, g_strv_length (old_lines) }, { 0, g_strv_length (new_lines) } };
  trim_equal_ends (&diff, &whole);
  compare (&diff, whole, 0);
  if (hunks->len == 0)
    return;

  for (guint i = 0; i < hunks->len; i++)
    {
      const Hunk *hunk = &g_array_index (hunks, Hunk, i);

      n_edits += 1 + MIN (hunk->old.end - hunk->old.start, hunk->new.end - hunk->new.start);
    }

  gtk_text_buffer_get_iter_at_mark (buffer, &cursor, gtk_text_buffer_get_insert (buffer));
  column = gtk_text_iter_get_line_offset (&cursor);

  gtk_text_buffer_begin_user_action (buffer);
  if (n_edits > MAX_LINE_EDITS)
    replace_lines (buffer, &diff, whole);
  else
    for (guint i = 0; i < hunks->len; i++)
      apply_hunk (buffer, &diff, g_array_index (hunks, Hunk, i));
  prevent_merging (buffer);
  gtk_text_buffer_end_user_action (buffer);

  /* Replacing the cursor's line has pushed the cursor to that line's end. */
  gtk_text_buffer_get_iter_at_mark (buffer, &cursor, gtk_text_buffer_get_insert (buffer));
  if (gtk_text_iter_get_line_offset (&cursor) != column)
    {
      gtk_text_buffer_get_iter_at_line_offset (buffer, &cursor, gtk_text_iter_get_line (&cursor),
                                               column);
      gtk_text_buffer_place_cursor (buffer, &cursor);
    }
}
