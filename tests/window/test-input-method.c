/* Dead keys and Ctrl+Shift+U, wherever the window takes keys.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "window/harness.h"

#define INDENTED "Start:\n  NOP\n  END Start\n"
#define ECHO                                                                                       \
  "Start:\n LDX #$A000\nNext:\n SLEEP #1\n LDA $FFFF\n CMPA #0\n JEQ Next\n STA ,X++\n JMP Next\n" \
  " END Start\n"

/* Leaves the cursor on a new line that the editor has indented. */
static B32Window *
open_on_indented_line (const char *layout, const char *variant)
{
  B32Window *window = harness_open_text ("a.asm", INDENTED);

  harness_set_layout (layout, variant);
  harness_key ("Down End Return");
  return window;
}

static void
wait_for_line (B32Window *window, const char *line)
{
  g_autofree char *text = g_strdup_printf ("Start:\n  NOP\n%s\n  END Start\n", line);

  harness_wait_equal (window, "Source", text);
}

static void
test_us_international (void)
{
  B32Window *window = open_on_indented_line ("us", "intl");

  harness_type ("LDA #");
  harness_key ("dead_acute space <Shift>a dead_acute space");
  wait_for_line (window, "  LDA #'A'");
}

static void
test_dead_key_in_indentation (void)
{
  B32Window *window = open_on_indented_line ("us", "intl");

  harness_key ("dead_diaeresis space");
  wait_for_line (window, "  \"");
}

static void
test_german (void)
{
  B32Window *window = open_on_indented_line ("de", "");

  harness_type ("LDA #1");
  harness_key ("dead_circumflex space 3");
  wait_for_line (window, "  LDA #1^3");
}

static void
test_code_point (void)
{
  B32Window *window = open_on_indented_line ("us", "");

  harness_type ("; ");
  harness_key ("<Control><Shift>u e 9 space <Control><Shift>u 2 6 6 5 Return");
  wait_for_line (window, "  ; é♥");
}

/* Escape and Enter belong to the input method while it is composing, not to the open list. */
static void
test_completion (void)
{
  B32Window *window = open_on_indented_line ("us", "intl");

  harness_type ("inc");
  WAIT_UNTIL (harness_shows (window, "INCA"));
  harness_key ("dead_acute Escape a");
  wait_for_line (window, "  inca");

  harness_key ("BackSpace Down <Control><Shift>u 6 2 Return");
  wait_for_line (window, "  incb");
}

static void
test_search_bar (void)
{
  B32Window *window = open_on_indented_line ("us", "intl");

  harness_key ("<Control>f dead_acute Escape e n d");
  WAIT_UNTIL (harness_shows (window, "1 of 1"));
}

static void
test_screen (void)
{
  B32Window *window = harness_open_text ("echo.asm", ECHO);

  harness_set_layout ("us", "intl");
  harness_key ("F5");
  WAIT_UNTIL (gtk_widget_is_focus (harness_find (window, "Screen")));
  harness_key ("dead_acute e dead_acute Return dead_grave Up dead_acute Escape e");
  harness_wait (window, "Screen", "é'♪`↑e ");
}

static void
test_terminal (void)
{
  B32Window *window = harness_open_text ("keys.vasm", "top: tin _k\n tout _k\n jmp top\n_k:\n");

  harness_set_layout ("us", "intl");
  harness_key ("F5");
  WAIT_UNTIL (gtk_widget_is_focus (harness_find (window, "Terminal")));
  harness_key ("<Control>Home dead_acute space dead_acute BackSpace dead_acute Escape e");
  harness_wait_equal (window, "Terminal", "> \n'> \ne> ");
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);

  harness_add ("/input-method/us-international", test_us_international);
  harness_add ("/input-method/in-indentation", test_dead_key_in_indentation);
  harness_add ("/input-method/german", test_german);
  harness_add ("/input-method/code-point", test_code_point);
  harness_add ("/input-method/completion", test_completion);
  harness_add ("/input-method/search-bar", test_search_bar);
  harness_add ("/input-method/screen", test_screen);
  harness_add ("/input-method/terminal", test_terminal);

  return harness_run ();
}
