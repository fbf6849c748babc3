/* Breakpoints, stepping, going backward and the panels, in the real window.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <string.h>

#include "ui/panels/screen.h"
#include "window/harness.h"

#define COUNT                                                                                      \
  "Start:\n LDX #$A000\n LDA #'a'\nNext:\n STA ,X++\n INCA\n CMPA #'f'\n JNE Next\n END Start\n"

#define RECURSE                                                                                    \
  "Start:\n LDA #3\n CALL Down\n HALT\nDown:\n CMPA #0\n JEQ Out\n DECA\n CALL Down\n INCB\n"      \
  "Out:\n RET\n END Start\n"

static void
go_to (B32Window *window, const char *text)
{
  b32_editor_go_to (b32_window_get_editor (window), harness_find_line (window, text), 0);
}

/* Presses keys, and checks the status once they have all had their effect. */
static void
expect_after (B32Window *window, const char *keys, const char *status)
{
  harness_key (keys);
  harness_settle (window);
  harness_wait (window, "Status", status);
}

static void
test_breakpoints_through_edits (void)
{
  B32Window *window = harness_open_text ("count.asm", COUNT);

  go_to (window, "INCA");
  expect_after (window, "F9 F5", "Paused at line 6, on a breakpoint");

  go_to (window, "Start:");
  harness_type ("; one\n; two\n");
  expect_after (window, "F7 F7 F7 F7", "Paused at line 8");
  expect_after (window, "F5", "Paused at line 8, on a breakpoint");
  g_assert_cmpuint (harness_steps (window), ==, 3);

  /* The breakpoint goes with its line, and comes back with it. */
  go_to (window, "INCA");
  expect_after (window, "<Shift>Down Delete <Control>z F5", "Paused at line 8, on a breakpoint");
  g_assert_cmpuint (harness_steps (window), ==, 7);

  /* One on a label stops at the instruction after it. */
  go_to (window, "INCA");
  harness_key ("F9");
  go_to (window, "Next:");
  expect_after (window, "F9 F5", "Paused at line 7, on a breakpoint");
  expect_after (window, "F9 F5", "Halted");
}

static void
test_condition (void)
{
  B32Window *window = harness_open_text ("count.asm", COUNT);
  GtkWindow *dialog;

  go_to (window, "INCA");
  harness_key ("<Shift>F9");
  dialog = harness_wait_dialog (window);
  harness_type ("A = 3\n");
  g_assert_true (harness_shows (dialog, "=="));
  harness_answer (window, "X == $A006 && A > 3");

  expect_after (window, "F5", "Paused at line 6");
  g_assert_cmpstr (harness_read (window, "Register A"), ==, "$63");
  expect_after (window, "F5", "Halted");
  expect_after (window, "<Control>F5", "Paused at line 6");
  g_assert_cmpstr (harness_read (window, "Register A"), ==, "$63");
}

static void
test_watchpoint_and_run_to_cursor (void)
{
  B32Window *window = harness_open_text ("count.asm", COUNT);

  go_to (window, "JNE");
  expect_after (window, "F4", "Paused at line 8");

  harness_key ("<Alt>5");
  harness_click (harness_find (window, "Address or label"));
  harness_type ("$A005\t$A007\n");
  WAIT_UNTIL (harness_shows (window, "from $A005 to $A007"));
  expect_after (window, "F5", "Paused after a write to $A006");
  harness_wait (window, "Screen", "abcd ");

  harness_click (harness_find (window, "Remove"));
  WAIT_UNTIL (!harness_shows (window, "from $A005"));
  expect_after (window, "F5", "Halted");
}

static void
test_calls (void)
{
  B32Window *window = harness_open_text ("recurse.asm", RECURSE);

  expect_after (window, "F7 F7 F7 F7 F7 <Alt>3", "Paused at line 9");
  WAIT_UNTIL (harness_shows (window, "line 3: CALL"));
  expect_after (window, "F8", "Paused at line 10");
  g_assert_cmpstr (harness_read (window, "Register B"), ==, "$02");
  g_assert_cmpstr (harness_read (window, "Register SP"), ==, "$FEFE");

  /* Back over a return, forward out again, and back over the first call. */
  expect_after (window, "<Shift>F7", "Paused at line 12");
  g_assert_cmpstr (harness_read (window, "Register SP"), ==, "$FEFC");
  WAIT_UNTIL (harness_shows (window, "line 9: CALL"));
  expect_after (window, "<Shift>F8", "Paused at line 10");
  expect_after (window, "<Shift>F8", "Paused at line 4");
  harness_action (window, "win.seek(uint64 2)");
  expect_after (window, "<Shift>F7", "Paused at line 3");
  g_assert_cmpstr (harness_read (window, "Register SP"), ==, "$FF00");
}

static void
test_who_wrote_by_mouse (void)
{
  B32Window *window = harness_open_text ("count.asm", COUNT);
  GtkWidget *screen = harness_find (window, "Screen");
  GdkRectangle cell;

  expect_after (window, "F5", "Halted");
  harness_wait_frame (screen);
  b32_screen_get_cell_area (B32_SCREEN (screen), 9, &cell);
  harness_click_at (screen, cell.x + 3, cell.y + 3, GDK_BUTTON_PRIMARY);
  harness_click (harness_find (window, "Who Wrote This?"));
  WAIT_UNTIL (harness_shows (window, "Nothing has written $A012"));
  harness_wait (window, "Status", "Halted");

  b32_screen_get_cell_area (B32_SCREEN (screen), 2, &cell);
  harness_click_at (screen, cell.x + 3, cell.y + 3, GDK_BUTTON_PRIMARY);
  harness_click (harness_find (window, "Who Wrote This?"));
  WAIT_UNTIL (harness_shows (window, "$A004 was last written by line 5, in step 11"));
  harness_wait (window, "Screen", "ab ");
  g_assert_cmpuint (b32_editor_get_cursor_line (b32_window_get_editor (window)), ==, 4);
}

static char *
read_manual_program (void)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "docs", "debugger.md", NULL);
  g_autofree char *page = NULL;
  const char *start;

  g_assert_true (g_file_get_contents (path, &page, NULL, NULL));
  start = strstr (page, "```b32\n") + strlen ("```b32\n");
  return g_strndup (start, (gsize) (strstr (start, "```") - start));
}

/* The manual's walk through a bug, by keyboard alone. */
static void
test_manual_walk (void)
{
  g_autofree char *text = read_manual_program ();
  B32Window *window = harness_open_text ("bug.asm", text);

  expect_after (window, "F5", "Halted");
  harness_wait (window, "Screen", "-ELLO ");
  expect_after (window, "<Control>Tab Right Return", "Paused at line 16");
  expect_after (window, "<Shift>F7 <Shift>F7 <Shift>F7", "Paused at line 13");

  harness_key ("<Alt>2");
  harness_type ("Text\n");
  WAIT_UNTIL (strstr (harness_read (window, "Memory"), "(Text) holds $2D") != NULL);
  expect_after (window, "<Control>Return", "Paused at line 6");
  g_assert_cmpstr (harness_read (window, "Register B"), ==, "$08");
}

static void
test_new_future (void)
{
  B32Window *window = harness_open_text ("count.asm", COUNT);

  expect_after (window, "F5", "Halted");
  harness_key ("<Control>j");
  harness_answer (window, "6");
  harness_wait_equal (window, "Step", "6");

  harness_click (harness_find (window, "Register A"));
  harness_answer (window, "'d'");
  harness_wait_equal (window, "Register A", "$64");
  harness_click (harness_find (window, "Flag carry"));
  harness_wait_equal (window, "Register F", "$02");
  harness_action (window, "win.show-memory(uint32 0xA000)");
  harness_key ("Return");
  harness_wait_dialog (window);
  harness_key ("<Control>a Delete");
  harness_type ("FE\n");
  WAIT_UNTIL (harness_shows (harness_wait_dialog (window), "did you mean “$FE”?"));
  harness_answer (window, "'X'");

  expect_after (window, "F5", "Halted");
  harness_wait (window, "Screen", "Xde ");
}

static void
test_timeline (void)
{
  B32Window *window = harness_open_text ("count.asm", COUNT);

  expect_after (window, "F5", "Halted");
  harness_click (harness_find (window, "Timeline"));
  harness_wait (window, "Status", "Paused");
  g_assert_cmpuint (harness_steps (window), >=, 10);
  g_assert_cmpuint (harness_steps (window), <=, 13);
}

/* The condition is long and never holds, so the search far outlasts the click. */
static void
test_cancel_search (void)
{
  B32Window *window = harness_open_text ("loop.asm", "Start:\n JMP Start\n END Start\n");
  g_autoptr (GString) condition = g_string_new ("A");
  guint64 paused_at;

  harness_key ("F5");
  WAIT_UNTIL (harness_steps (window) > 100000000);
  expect_after (window, "F6", "Paused");
  paused_at = harness_steps (window);

  for (guint i = 0; i < 50; i++)
    g_string_append (condition, " + [A]");
  b32_breakpoint_manager_set_condition (harness_breakpoints (window), 1, condition->str);
  harness_key ("<Control>F5");
  harness_wait (window, "Status", "Running through the history");
  WAIT_UNTIL (harness_find_type (window, GTK_TYPE_PROGRESS_BAR) != NULL);
  harness_click (harness_find (window, "Cancel"));
  harness_wait (window, "Status", "Paused");
  g_assert_cmpuint (harness_steps (window), ==, paused_at);
  g_assert_null (harness_find_type (window, GTK_TYPE_PROGRESS_BAR));
}

static void
test_overwritten_code (void)
{
  B32Window *window =
      harness_open_text ("self.asm", "Start:\n LDA #$10\n STA Here\nHere:\n DECA\n END Start\n");

  expect_after (window, "F7 F7", "Paused at $");
  g_assert_true (harness_shows (window, "INCB"));
}

static void
test_named_data (void)
{
  B32Window *window =
      harness_open_text ("data.r16", "data total 5\n ldc 1 -42\n stm 1 total\n halt\n");

  harness_key ("<Alt>4");
  WAIT_UNTIL (harness_find (window, "total, 0, 5") != NULL);
  expect_after (window, "F5", "Halted");
  WAIT_UNTIL (harness_find (window, "total, 0, -42") != NULL);
  harness_key ("<Alt>2");
  harness_wait_equal (window, "Memory", "0 (total) holds -42");
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);

  harness_add ("/debugging/breakpoints-through-edits", test_breakpoints_through_edits);
  harness_add ("/debugging/condition", test_condition);
  harness_add ("/debugging/watchpoint", test_watchpoint_and_run_to_cursor);
  harness_add ("/debugging/calls", test_calls);
  harness_add ("/debugging/who-wrote", test_who_wrote_by_mouse);
  harness_add ("/debugging/manual-walk", test_manual_walk);
  harness_add ("/debugging/new-future", test_new_future);
  harness_add ("/debugging/timeline", test_timeline);
  harness_add ("/debugging/cancel-search", test_cancel_search);
  harness_add ("/debugging/overwritten-code", test_overwritten_code);
  harness_add ("/debugging/named-data", test_named_data);

  return harness_run ();
}
