/* Going to definitions and lines, renaming, and finding and replacing.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "editor/editing.h"
#include "ui/editor/entry-popover.h"

static const char *const program = "Start: INCA\n"
                                   "Loop   JMP loop ; Loop\n"
                                   "       LDX #Loop+Loop\n"
                                   "       STR \"Loop\"\n"
                                   "       END Start\n";

static void
answer (const char *text)
{
  WAIT_UNTIL (harness_find_type (window, B32_TYPE_ENTRY_POPOVER) != NULL);
  harness_type (text);
  harness_key ("Return");
}

static void
test_definition (void)
{
  edit ("a.asm", program);
  b32_editor_go_to (editor, 2, 16);
  harness_key ("F12");
  wait_for_cursor (1, 0);

  b32_editor_go_to (editor, 1, 20);
  harness_key ("F12");
  wait_for_label ("Put the cursor on one of the program’s labels first");
  wait_for_cursor (1, 20);
}

static void
test_definition_by_mouse (void)
{
  graphene_point_t use;

  edit ("a.asm", program);
  harness_wait_frame (view);
  use = locate (2, 14);
  harness_hold_modifiers (GDK_CONTROL_MASK, TRUE);
  harness_click_at (view, use.x, use.y, GDK_BUTTON_PRIMARY);
  harness_hold_modifiers (GDK_CONTROL_MASK, FALSE);
  wait_for_cursor (1, 0);
  g_assert_false (gtk_text_buffer_get_has_selection (GTK_TEXT_BUFFER (document)));
}

static void
test_rename (void)
{
  edit ("a.asm", program);
  b32_editor_go_to (editor, 1, 12);
  harness_key ("F2");
  answer ("9lives");
  wait_for_label ("“9lives” is not allowed as a name in B32");
  answer ("START");
  wait_for_label ("“Start” is already defined on line 1");
  answer ("inca");
  wait_for_label ("“inca”");
  wait_for_text (program);

  answer ("Forever");
  wait_for_text ("Start: INCA\n"
                 "Forever   JMP Forever ; Loop\n"
                 "       LDX #Forever+Forever\n"
                 "       STR \"Loop\"\n"
                 "       END Start\n");
  harness_key ("<Control>z");
  wait_for_text (program);
}

static void
test_rename_elsewhere (void)
{
  edit ("a.vasm", " lda _n\n end\n_n:\n");
  b32_editor_go_to (editor, 0, 6);
  harness_key ("F2");
  answer ("count");
  wait_for_label ("would change what the program means");
  answer ("_count");
  wait_for_text (" lda _count\n end\n_count:\n");

  edit ("a.r16", "string hi hi\nlabel Hi\n outs 0 hi\n jump 0 Hi\n");
  b32_editor_go_to (editor, 0, 7);
  harness_key ("F2");
  answer ("hello");
  wait_for_text ("string hello hi\nlabel Hi\n outs 0 hello\n jump 0 Hi\n");
}

static void
test_go_to_line (void)
{
  edit ("a.asm", program);
  harness_key ("<Control>i");
  answer ("7");
  wait_for_label ("from 1 to 6");
  answer ("4");
  wait_for_cursor (3, 0);

  harness_key ("<Control>i");
  WAIT_UNTIL (harness_find_type (window, B32_TYPE_ENTRY_POPOVER) != NULL);
  harness_key ("2 Escape");
  WAIT_UNTIL (harness_find_type (window, B32_TYPE_ENTRY_POPOVER) == NULL);
  wait_for_cursor (3, 0);
}

static void
test_find (void)
{
  edit ("a.asm", program);
  harness_key ("<Control>f");
  harness_type ("Loop");
  wait_for_label ("1 of 6");
  harness_key ("Return <Control>g");
  wait_for_label ("3 of 6");
  harness_key ("<Shift>Return <Control><Shift>g <Control><Shift>g");
  wait_for_label ("6 of 6");

  harness_click (harness_find (window, "Match letter case"));
  wait_for_label ("5 of 5");
  harness_type ("y");
  wait_for_label ("Not found");
  harness_key ("BackSpace Escape");
  wait_for_cursor (3, 12);
  g_assert_null (harness_find (window, "Find"));
}

static void
test_replace (void)
{
  edit ("a.asm", "S: INCA\n INCA\n INCA\n END S\n");
  harness_key ("<Control>h");
  harness_type ("inca\tDECB\n");
  wait_for_text ("S: DECB\n INCA\n INCA\n END S\n");
  harness_key ("Tab Tab Return");
  wait_for_text ("S: DECB\n DECB\n DECB\n END S\n");
  harness_key ("Escape <Control>z");
  wait_for_text ("S: DECB\n INCA\n INCA\n END S\n");
}

/* Tab and Ctrl+H select an entry's old text, which takes the selection from the editor. */
static void
test_replace_with_old_text (void)
{
  edit ("a.asm", "S: INCA\n INCA\n INCB\n INCB\n END S\n");
  harness_key ("<Control>h");
  harness_type ("inca\tDECB\n");
  wait_for_text ("S: DECB\n INCA\n INCB\n INCB\n END S\n");

  harness_key ("<Control>h Tab");
  wait_for_label ("1 of 1");
  harness_key ("Return");
  wait_for_text ("S: DECB\n DECB\n INCB\n INCB\n END S\n");

  harness_key ("<Control>h");
  harness_type ("incb\tNOP\n");
  wait_for_text ("S: DECB\n DECB\n NOP\n INCB\n END S\n");
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  g_test_add_func ("/go-to/definition", test_definition);
  g_test_add_func ("/go-to/definition-by-mouse", test_definition_by_mouse);
  g_test_add_func ("/go-to/line", test_go_to_line);
  g_test_add_func ("/rename/b32", test_rename);
  g_test_add_func ("/rename/elsewhere", test_rename_elsewhere);
  g_test_add_func ("/search/find", test_find);
  g_test_add_func ("/search/replace", test_replace);
  g_test_add_func ("/search/replace-with-old-text", test_replace_with_old_text);
  return harness_run ();
}
