/* Breakpoints through random edits, undo and redo.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <string.h>

#include "window/harness.h"

#define N_SEEDS 300
#define N_LINES 12
#define N_EDITS 12

/* Each line holds a name, which is also the condition of its breakpoint. */
static B32Project *
create_project (void)
{
  B32Project *project = b32_project_new ();
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint line = 0; line < N_LINES; line++)
    g_string_append_printf (text, " %c\n", (char) ('A' + line));
  b32_project_set_untitled (project, b32_project_get_machine (project), NULL, text->str);

  for (guint line = 0; line < N_LINES; line++)
    {
      g_autofree char *name = g_strdup_printf ("%c", (char) ('A' + line));

      b32_breakpoint_manager_set_condition (b32_project_get_breakpoints (project), line, name);
    }

  return project;
}

/* The text, and then each breakpoint. */
static char *
describe (B32Project *project)
{
  g_autofree char *text = b32_document_get_text (b32_project_get_document (project));
  GListModel *breakpoints =
      b32_breakpoint_manager_get_items (b32_project_get_breakpoints (project));
  GString *result = g_string_new (text);

  for (guint i = 0; i < g_list_model_get_n_items (breakpoints); i++)
    {
      g_autoptr (B32Breakpoint) breakpoint = g_list_model_get_item (breakpoints, i);

      g_string_append_printf (result, " %s@%d;", b32_breakpoint_get_condition (breakpoint),
                              b32_breakpoint_get_line (breakpoint));
    }

  return g_string_free (result, FALSE);
}

/* Deletes a little or types a little; with @may_replace, sometimes both as one undo step. */
static void
edit_at_random (GtkTextBuffer *buffer, GRand *random, gboolean may_replace)
{
  static const char *const fragments[] = { "\n", "\n  ", "x\n", "\nx", "x\ny", "\n\n", " x\n y\n" };
  int length = gtk_text_buffer_get_char_count (buffer);
  int offset = g_rand_int_range (random, 0, length + 1);
  gboolean deletes = offset < length && g_rand_boolean (random);
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_iter_at_offset (buffer, &start, offset);
  gtk_text_buffer_get_iter_at_offset (buffer, &end,
                                      offset + (deletes ? g_rand_int_range (random, 1, 10) : 0));
  gtk_text_buffer_begin_user_action (buffer);
  gtk_text_buffer_delete (buffer, &start, &end);
  if (!deletes || (may_replace && g_rand_boolean (random)))
    gtk_text_buffer_insert (buffer, &start,
                            fragments[g_rand_int_range (random, 0, G_N_ELEMENTS (fragments))], -1);
  gtk_text_buffer_end_user_action (buffer);
}

/* GTK joins some edits into one undo step, so a walk may pass over states. */
static void
walk_through (B32Project *project, GPtrArray *states, gboolean (*can_walk) (GtkTextBuffer *),
              void (*walk) (GtkTextBuffer *))
{
  while (can_walk (GTK_TEXT_BUFFER (b32_project_get_document (project))))
    {
      g_autofree char *state = NULL;

      walk (GTK_TEXT_BUFFER (b32_project_get_document (project)));
      state = describe (project);
      if (!g_ptr_array_find_with_equal_func (states, state, g_str_equal, NULL))
        g_error ("The document was never in this state:\n%s", state);
    }
}

static void
test_undo_and_redo (void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (B32Project) project = create_project ();
      g_autoptr (GPtrArray) states = g_ptr_array_new_with_free_func (g_free);
      g_autofree char *first = NULL;
      g_autofree char *last = NULL;

      g_ptr_array_add (states, describe (project));
      for (guint i = 0; i < N_EDITS; i++)
        {
          edit_at_random (GTK_TEXT_BUFFER (b32_project_get_document (project)), random, TRUE);
          g_ptr_array_add (states, describe (project));
        }

      walk_through (project, states, gtk_text_buffer_get_can_undo, gtk_text_buffer_undo);
      first = describe (project);
      g_assert_cmpstr (first, ==, g_ptr_array_index (states, 0));
      walk_through (project, states, gtk_text_buffer_get_can_redo, gtk_text_buffer_redo);
      last = describe (project);
      g_assert_cmpstr (last, ==, g_ptr_array_index (states, N_EDITS));
    }
}

/* A line that an edit leaves whole and on its own keeps its breakpoint. */
static void
test_whole_lines (void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (B32Project) project = create_project ();
      g_autofree char *text = NULL;
      g_autofree char *state = NULL;
      g_auto (GStrv) lines = NULL;

      edit_at_random (GTK_TEXT_BUFFER (b32_project_get_document (project)), random, FALSE);
      text = b32_document_get_text (b32_project_get_document (project));
      lines = g_strsplit (text, "\n", -1);
      state = describe (project);

      for (guint line = 0; lines[line] != NULL; line++)
        {
          g_autofree char *word = g_strdup_printf ("%s@%u;", g_strstrip (lines[line]), line);

          if (g_regex_match_simple ("^[A-Z]@", word, 0, 0) && strstr (state, word) == NULL)
            g_error ("With seed %u there is no %s in:\n%s", seed, word, state);
        }
    }
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);

  harness_add ("/lines/undo-and-redo", test_undo_and_redo);
  harness_add ("/lines/whole-lines", test_whole_lines);

  return harness_run ();
}
