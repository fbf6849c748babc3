/* Unsaved means that the text differs from the file, whatever undo and redo have done. The dot in
 * the title, the draft and the question on closing all follow from it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <string.h>

#include "document/saving.h"
#include "ui/project/drafts.h"
#include "ui/project/text-update.h"

#define WALK_STEPS 400

static gboolean
file_holds_text (void)
{
  const char *text = harness_read (window, "Source");

  return holds (path, text, strlen (text));
}

static void
save (void)
{
  harness_key ("<Control>s");
  WAIT_UNTIL (file_holds_text () && !is_unsaved ());
}

static void
assert_text_is_protected (gboolean tries_closing)
{
  gboolean differs = !file_holds_text ();

  g_assert_cmpint (is_unsaved (), ==, differs);
  b32_drafts_flush ();
  g_assert_cmpuint (count_drafts_with (""), ==, differs ? 1 : 0);
  if (!differs)
    return;

  g_assert_cmpuint (count_drafts_with (harness_read (window, "Source")), ==, 1);
  if (tries_closing)
    {
      harness_key ("<Control>w");
      answer ("unsaved changes", "Escape");
    }
}

static void
test_undo_past_a_save (void)
{
  static const char *const cases[][2] = {
    { "<Control>a Delete", "x <Control>z <Control>z" },
    { "semicolon", "Return <Control>z <Control>z" },
    { "semicolon <Control>z", "<Control><Shift>z" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      open_bytes ("undone.asm", PROGRAM, -1);
      harness_key (cases[i][0]);
      save ();
      harness_key (cases[i][1]);
      g_assert_true (is_unsaved ());
      assert_text_is_protected (TRUE);
      harness_close_all ();
    }
}

static void
test_typed_back_is_saved (void)
{
  open_bytes ("same.asm", PROGRAM, -1);
  harness_key ("Delete");
  g_assert_true (is_unsaved ());
  harness_type ("S");
  g_assert_false (is_unsaved ());
  assert_text_is_protected (FALSE);
}

/* Another program writes @text, and the user takes it. */
static void
reload (const char *text)
{
  g_autofree char *before = g_strdup (harness_read (window, "Source"));
  gboolean asks = is_unsaved ();

  g_assert_true (g_file_set_contents (path, text, -1, NULL));
  if (asks)
    answer ("Another program has changed", "<Alt>r");
  harness_wait_equal (window, "Source", text);

  harness_key ("<Control>z");
  g_assert_cmpstr (harness_read (window, "Source"), ==, before);
  assert_text_is_protected (FALSE);
  harness_key ("<Control><Shift>z");
  g_assert_cmpstr (harness_read (window, "Source"), ==, text);
}

static void
test_reload_is_one_step (void)
{
  open_bytes ("reloaded.asm", "Start:\n INCA\n INCB\n END Start\n", -1);
  b32_breakpoint_manager_toggle (harness_breakpoints (window), 2);
  harness_type (";");
  save ();

  reload ("; new\n\nStart:\n INCB\n DECA\n END Start\n");
  g_assert_nonnull (b32_breakpoint_manager_lookup (harness_breakpoints (window), 3));
  harness_key ("<Control>z <Control>z");
  g_assert_cmpstr (harness_read (window, "Source"), ==, "Start:\n INCA\n INCB\n END Start\n");
}

static void
test_walk (void)
{
  static const char *const keys[] = {
    "x",
    "x",
    "semicolon",
    "Return",
    "BackSpace",
    "Delete",
    "<Control>a Delete",
    "<Control>Home",
    "<Control>z",
    "<Control>z",
    "<Control>z",
    "<Control>z <Control>z",
    "<Control><Shift>z",
    "<Control><Shift>z",
  };
  g_autoptr (GRand) random = g_rand_new_with_seed (11);

  open_bytes ("walk.asm", PROGRAM, -1);
  for (int step = 0; step < WALK_STEPS; step++)
    {
      int choice = g_rand_int_range (random, 0, 100);
      g_autofree char *other = g_strdup_printf ("; %d\n" PROGRAM, step);

      if (choice < 3)
        reload (other);
      else if (choice < 18)
        save ();
      else
        harness_key (keys[g_rand_int_range (random, 0, G_N_ELEMENTS (keys))]);
      assert_text_is_protected (g_rand_int_range (random, 0, 20) == 0);
    }
}

static char *
create_random_text (GRand *random)
{
  static const char *const pieces[] = {
    "a\n", "b\n", "c\n", "é\n", "\n", "d", "e\n", "f\n", "g\n"
  };
  GString *text = g_string_new (NULL);

  for (int n = g_rand_int_range (random, 0, 12); n > 0; n--)
    g_string_append (text, pieces[g_rand_int_range (random, 0, G_N_ELEMENTS (pieces))]);
  return g_string_free (text, FALSE);
}

static void
assert_buffer_holds (GtkTextBuffer *buffer, const char *expected)
{
  g_autofree char *text = NULL;

  g_object_get (buffer, "text", &text, NULL);
  g_assert_cmpstr (text, ==, expected);
}

static void
test_any_update_is_undone_in_one_step (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (7);

  for (int i = 0; i < 5000; i++)
    {
      g_autoptr (GtkTextBuffer) buffer = gtk_text_buffer_new (NULL);
      g_autofree char *old = create_random_text (random);
      g_autofree char *new = create_random_text (random);

      gtk_text_buffer_set_text (buffer, old, -1);
      b32_buffer_update_text (buffer, new);
      assert_buffer_holds (buffer, new);
      g_assert_cmpint (gtk_text_buffer_get_can_undo (buffer), ==, !g_str_equal (old, new));
      gtk_text_buffer_undo (buffer);
      assert_buffer_holds (buffer, old);
      gtk_text_buffer_redo (buffer);
      assert_buffer_holds (buffer, new);
    }
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);

  harness_add ("/unsaved/undo-past-a-save", test_undo_past_a_save);
  harness_add ("/unsaved/typed-back", test_typed_back_is_saved);
  harness_add ("/unsaved/walk", test_walk);
  harness_add ("/reload/one-step", test_reload_is_one_step);
  harness_add ("/reload/any-update", test_any_update_is_undone_in_one_step);

  return harness_run ();
}
