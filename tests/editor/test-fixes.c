/* Problems come and go with the typing, and each fix is one undo step.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "editor/editing.h"
#include "ui/editor/source-text.h"
#include "ui/panels/problems-panel.h"

static gboolean
is_underlined (guint line, guint column)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (document);
  GtkTextIter place = b32_buffer_get_place (buffer, line, column);

  return gtk_text_iter_has_tag (
      &place, gtk_text_tag_table_lookup (gtk_text_buffer_get_tag_table (buffer), "error"));
}

static void
test_come_and_go (void)
{
  edit ("a.asm", "Start:\n  LDA #3\n  END Start\n");
  g_assert_null (harness_find_type (window, B32_TYPE_PROBLEMS_PANEL));

  b32_editor_go_to (editor, 1, 8);
  harness_type ("00");
  WAIT_UNTIL (b32_project_get_program (project)->n_errors == 1);
  g_assert_cmpuint (b32_problem_list_get_count (b32_editor_get_problems (editor)), ==,
                    !b32_editor_is_typing (editor));

  wait_for_problems (1);
  g_assert_false (b32_editor_is_typing (editor));
  wait_for_label ("Error on line 2: 300");
  g_assert_true (is_underlined (1, 8));
  g_assert_false (is_underlined (1, 2));

  harness_key ("BackSpace");
  wait_for_problems (0);
  g_assert_false (is_underlined (1, 8));
  g_assert_null (harness_find_type (window, B32_TYPE_PROBLEMS_PANEL));

  harness_key ("0 Down");
  wait_for_cursor (2, 10);
  WAIT_UNTIL (b32_project_is_current (project));
  g_assert_cmpuint (b32_problem_list_get_count (b32_editor_get_problems (editor)), ==, 1);
}

typedef struct
{
  const char *name; /* Of the test, and of the file. */
  guint line;
  const char *before;
  const char *after;
} Fix;

static const Fix fixes[] = {
  { "mnemonic.asm", 0, "S: LDAA #1\n END S\n", "S: LDA #1\n END S\n" },
  { "label.asm", 1, "Loop: INCA\n JMP Lop\n END Loop\n", "Loop: INCA\n JMP Loop\n END Loop\n" },
  { "hash.asm", 0, "S: CMPA 65\n END S\n", "S: CMPA #65\n END S\n" },
  { "end.asm", 2, "S: INCA\n INCB\n", "S: INCA\n INCB\n        END S\n" },
  { "hex.asm", 0, "S: LDX #A000\n END S\n", "S: LDX #$A000\n END S\n" },
  { "quotes.asm", 0, "S: LDA #‘é’\n END S\n", "S: LDA #'é'\n END S\n" },
  { "crowd.asm", 1, "S:\n INCX INCY\n END S\n", "S:\n INCX\n INCY\n END S\n" },
  { "label.vasm", 1, "again:\n jmp agian\n", "again:\n jmp again\n" },
  { "mnemonic.r16", 0, " outnn 1 0\n halt\n", " outn 1 0\n halt\n" },
};

static void
test_fix (gconstpointer data)
{
  const Fix *fix = data;

  edit (fix->name, fix->before);
  b32_editor_go_to (editor, fix->line, 0);
  harness_key ("<Control>period");
  wait_for_text (fix->after);
  wait_for_problems (0);
  harness_key ("<Control>z");
  wait_for_text (fix->before);
}

static void
test_fix_at_cursor (void)
{
  edit ("a.asm", "First: LDX #Frist+Secnod\nSecond: END First\n");
  b32_editor_go_to (editor, 0, 20);
  harness_key ("<Control>period");
  wait_for_text ("First: LDX #Frist+Second\nSecond: END First\n");
}

static void
test_fix_while_typing (void)
{
  edit ("a.asm", "Loop: INCA\n JMP \n END Loop\n");
  b32_editor_go_to (editor, 1, 5);
  harness_type ("Lop");
  harness_key ("<Control>period");
  wait_for_text ("Loop: INCA\n JMP Loop\n END Loop\n");
  harness_key ("<Control>z");
  wait_for_text ("Loop: INCA\n JMP Lop\n END Loop\n");

  harness_key ("Up <Control>period");
  wait_for_label ("There is no fix for this line");
}

static void
test_list (void)
{
  edit ("a.asm", "Start:\n  LDA #300\n  JMP Strat\n  END Start\n");
  harness_key ("<Control><Shift>m Down Return");
  wait_for_cursor (2, 6);

  harness_click (
      harness_find_type (harness_find_type (window, B32_TYPE_PROBLEMS_PANEL), GTK_TYPE_BUTTON));
  wait_for_text ("Start:\n  LDA #300\n  JMP Start\n  END Start\n");
  wait_for_problems (1);
}

static void
test_capped_list (void)
{
  g_autoptr (GString) text = g_string_new ("Start:\n");

  for (int i = 0; i < B32_MAX_DIAGNOSTICS + 7; i++)
    g_string_append (text, " LDX #70000\n");
  g_string_append (text, " END Start\n");

  edit ("a.asm", text->str);
  wait_for_problems (B32_MAX_DIAGNOSTICS + 7);
  wait_for_label ("7 more problems are not listed");
  g_assert_cmpint (gtk_widget_get_height (harness_find_type (window, B32_TYPE_PROBLEMS_PANEL)), <=,
                   150);
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  g_test_add_func ("/problems/come-and-go", test_come_and_go);
  g_test_add_func ("/problems/list", test_list);
  g_test_add_func ("/problems/capped-list", test_capped_list);
  g_test_add_func ("/fix/at-cursor", test_fix_at_cursor);
  g_test_add_func ("/fix/while-typing", test_fix_while_typing);
  for (gsize i = 0; i < G_N_ELEMENTS (fixes); i++)
    {
      g_autofree char *path = g_strconcat ("/fix/", fixes[i].name, NULL);

      g_test_add_data_func (path, &fixes[i], test_fix);
    }
  return harness_run ();
}
