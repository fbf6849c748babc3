/* Completion, indentation and comments: what the keys make of the text.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/machine-list.h"
#include "editor/editing.h"
#include "ui/editor/completion.h"
#include "ui/editor/proposals.h"

static void
type_straight_through (const char *name, const char *text)
{
  edit (name, "");
  harness_type (text);
  wait_for_text (text);
}

static void
test_sample (gconstpointer data)
{
  const B32Machine *machine = data;
  const char *file = machine->samples[1].file;
  g_autofree char *text = NULL;
  g_autofree char *ascii = NULL;

  g_assert_true (g_file_get_contents (
      g_test_get_filename (G_TEST_DIST, "samples", machine->id, file, NULL), &text, NULL, NULL));
  ascii = g_str_to_ascii (text, "C");
  type_straight_through (file, ascii);
}

static void
test_odd_layouts (void)
{
  type_straight_through ("a.asm", "Start\nLDA #1\n  INCA\nINCB\n; note\n\tLoop:\n\n  \n"
                                  "Next JMP Loop\n\t \tDEC\nEND Start");
  type_straight_through ("b.asm", "Start:\nLDA #1\nLoop:\nJMP Lo\n\nEND Start\n");
  type_straight_through ("c.r16", "data n 1\nldm 1 n\n label top\n\tout\nlabel t\n# note\nhalt\n");
}

/* Screen readers are sent inserted text up to its NUL, not up to its length. */
static void
assert_terminated (GtkTextBuffer *buffer, const GtkTextIter *place, const char *text, int length)
{
  g_assert_cmpuint (strlen (text), ==, (gsize) length);
}

static void
test_indentation (void)
{
  edit ("a.asm", "Start:\n   INCA\n   END Start\n");
  g_signal_connect (document, "insert-text", G_CALLBACK (assert_terminated), NULL);
  b32_editor_go_to (editor, 1, 7);
  harness_type ("\nINCB\n\nLoop:\nINCZ\nAgain\nWidth EQU 80\nJMP Loop\n\tINCX\nINCY");
  wait_for_text ("Start:\n   INCA\n   INCB\n\nLoop:\n   INCZ\nAgain\nWidth EQU 80\n   JMP Loop\n"
                 "\tINCX\nINCY\n   END Start\n");

  edit ("a.r16", "\tldc 1 2\n\thalt\n");
  b32_editor_go_to (editor, 0, 8);
  harness_type ("\nlabel top\noutn 1\n");
  harness_key ("Down");
  wait_for_text ("\tldc 1 2\nlabel top\n\toutn 1\n\n\thalt\n");
}

static void
test_split_line (void)
{
  edit ("a.asm", "Start: INCA\n  INCB\n  END Start\n");
  b32_editor_go_to (editor, 0, 0);
  harness_key ("Return");
  wait_for_text ("\nStart: INCA\n  INCB\n  END Start\n");
  b32_editor_go_to (editor, 1, 7);
  harness_key ("Return");
  wait_for_text ("\nStart: \n  INCA\n  INCB\n  END Start\n");
  harness_key ("<Control>z");
  wait_for_text ("\nStart: INCA\n  INCB\n  END Start\n");
}

static void
test_completion_keys (void)
{
  edit ("a.asm", "Start: \nEND Start\n");
  b32_editor_go_to (editor, 0, 7);
  harness_type ("cmp");
  wait_for_label ("CMPX");
  g_assert_true (harness_shows (window, "#word"));
  harness_key ("Return");
  wait_for_text ("Start: cmp\n\nEND Start\n");

  harness_type ("jm");
  wait_for_label ("JMP");
  harness_key ("Down Return space s Down Tab");
  wait_for_text ("Start: cmp\nJMP Start\nEND Start\n");

  /* Typing on drops the choice. */
  harness_key ("Return i n Down c Return");
  wait_for_text ("Start: cmp\nJMP Start\ninc\n\nEND Start\n");

  harness_key ("l d Escape Down");
  wait_for_cursor (4, 2);
}

static int
get_completion_y (void)
{
  GdkRectangle area;

  gtk_popover_get_pointing_to (harness_find_type (window, B32_TYPE_COMPLETION), &area);
  return area.y;
}

static void
test_completion_follows_scrolling (void)
{
  g_autofree char *blank_lines = g_strnfill (100, '\n');
  int before;

  edit ("a.asm", blank_lines);
  b32_editor_go_to (editor, 10, 0);
  harness_type (" ld");
  wait_for_label ("LDX");
  before = get_completion_y ();

  gtk_adjustment_set_value (
      gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (b32_editor_get_view (editor))), 50);
  WAIT_UNTIL (get_completion_y () == before - 50);
}

static void
test_completion_lets_run (void)
{
  edit ("a.asm", "Start: \nEND Start\n");
  b32_editor_go_to (editor, 0, 7);
  harness_type ("inca");
  wait_for_label ("INCA");
  harness_key ("F5");
  harness_wait (window, "Status", "Halted");
  g_assert_null (harness_find (window, "Proposals"));
}

/* With the cursor at the end of the first line of @text. */
static void
assert_proposals (const char *text, const char *expected)
{
  g_autoptr (GString) words = g_string_new (NULL);
  g_autoptr (GPtrArray) proposals = NULL;
  B32Range word;

  gtk_text_buffer_set_text (GTK_TEXT_BUFFER (document), text, -1);
  b32_project_assemble (project);
  b32_editor_go_to (editor, 0, G_MAXINT);
  proposals = b32_list_proposals (project, FALSE, &word);
  for (guint i = 0; i < proposals->len; i++)
    g_string_append_printf (words, "%s ", b32_reference_item_get_word (proposals->pdata[i]));
  g_assert_cmpstr (g_strchomp (words->str), ==, expected);
}

static void
test_proposals (void)
{
  edit ("a.asm", "");
  b32_project_set_machine (project, b32_machine_find ("b32"));
  assert_proposals (" rol", "ROLA ROLB");
  assert_proposals ("Top: cal", "CALL");
  assert_proposals (" JMP #l\nLoop:\nLast:\nTop:", "Last Loop");
  assert_proposals (" INCA ; rol", "");
  assert_proposals (" STR \"a l\nLoop:", "");
  assert_proposals (" LDX #$A\nAgain:", "");
  assert_proposals (" STA ,X\nXenon:", "");
  b32_project_set_options (project, &(B32Options){ .classic = TRUE });
  assert_proposals ("Top: cal", "");

  edit ("a.vasm", "");
  assert_proposals (" cal", "call");
  assert_proposals (" lda _\n_count:", "_count");

  edit ("a.r16", "");
  assert_proposals (" out", "outn outs");
  assert_proposals (" jump t\nlabel top", "top");
  assert_proposals ("string text t\nlabel top", "");
}

static void
test_toggle_comment (void)
{
  const char *text = "Start:\n  INCA\n\n    ; note\n  END Start\n";

  edit ("a.asm", text);
  b32_editor_go_to (editor, 1, 0);
  harness_key ("<Shift>Down <Shift>Down <Shift>Down <Control>slash");
  wait_for_text ("Start:\n  ; INCA\n\n  ;   ; note\n  END Start\n");
  harness_key ("<Control>slash");
  wait_for_text (text);
  harness_key ("<Control>z");
  wait_for_text ("Start:\n  ; INCA\n\n  ;   ; note\n  END Start\n");

  edit ("a.r16", "# line\n// halt\n");
  harness_key ("<Control>a <Control>slash");
  wait_for_text ("line\nhalt\n");
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  g_test_add_func ("/completion/keys", test_completion_keys);
  g_test_add_func ("/completion/follows-scrolling", test_completion_follows_scrolling);
  g_test_add_func ("/completion/lets-run", test_completion_lets_run);
  g_test_add_func ("/completion/proposals", test_proposals);
  g_test_add_func ("/indentation/follows", test_indentation);
  g_test_add_func ("/indentation/split-line", test_split_line);
  g_test_add_func ("/comment/toggle", test_toggle_comment);
  g_test_add_func ("/straight-through/odd-layouts", test_odd_layouts);
  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    {
      g_autofree char *path = g_strconcat ("/straight-through/", (*machine)->id, NULL);

      g_test_add_data_func (path, *machine, test_sample);
    }
  return harness_run ();
}
