/* The screen's keyboard, the second screen and the terminal, in the real window.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <string.h>

#include "core/screen.h"
#include "ui/panels/screen.h"
#include "window/harness.h"

#define ECHO                                                                                       \
  "Start:\n LDX #$A000\nNext:\n SLEEP #1\n LDA $FFFF\n CMPA #0\n JEQ Next\n STA ,X++\n JMP Next\n" \
  " END Start\n"

static gboolean
has_focus (B32Window *window, const char *name)
{
  return gtk_window_get_focus (GTK_WINDOW (window)) == harness_find (window, name);
}

static void
test_keyboard (void)
{
  B32Window *window = harness_open_text ("echo.asm", ECHO);

  harness_key ("F5");
  WAIT_UNTIL (has_focus (window, "Screen"));
  harness_type ("Hi\t\n");
  harness_key ("Up Left Escape");
  harness_wait (window, "Screen", "Hi○♪↑◄← ");
  g_assert_cmpstr (harness_read (window, "Source"), ==, ECHO);

  /* What is typed in the editor stays there. */
  harness_key ("<Control>Tab");
  g_assert_true (has_focus (window, "Source"));
  harness_type (";");
  harness_click (harness_find (window, "Screen"));
  harness_type ("!");
  harness_wait (window, "Screen", "Hi○♪↑◄←! ");
  g_assert_cmpstr (harness_read (window, "Source"), ==, ";" ECHO);

  harness_key ("F6");
  harness_wait (window, "Status", "Paused");
}

static void
test_second_screen (void)
{
  B32Window *window =
      harness_open_text ("two.asm", "Start:\n LDA #'2'\n STA $C000\n STA $A000\n END Start\n");
  int width = gtk_widget_get_width (harness_find (window, "Screen"));

  harness_key ("F7");
  harness_wait_equal (window, "Step", "1");
  g_assert_null (harness_find (window, "Second screen"));
  harness_key ("F5");
  harness_wait (window, "Second screen", "2 ");
  harness_wait_frame (window);
  g_assert_cmpint (gtk_widget_get_width (harness_find (window, "Screen")), >=, width * 9 / 10);

  harness_action (window, "win.seek(uint64 1)");
  harness_wait (window, "Second screen", "  ");
}

static void
test_screen_as_text (void)
{
  B32Window *window = harness_open_text ("a.asm", "Start:\n LDA #1\n STA $A0A2\n END Start\n");
  GtkWidget *screen = harness_find (window, "Screen");
  GdkRectangle cell;
  g_auto (GValue) value = G_VALUE_INIT;

  harness_key ("F5");
  harness_wait (window, "Status", "Halted");
  harness_wait_frame (screen);
  b32_screen_get_cell_area (B32_SCREEN (screen), B32_SCREEN_COLUMNS + 1, &cell);
  harness_point (screen, cell.x + cell.width / 2.0, cell.y + cell.height / 2.0);
  WAIT_UNTIL (harness_shows (window, "$A0A2 · row 1, column 1 · $01 '☺' · $07"));

  harness_key ("<Control>Tab <Control>c");
  g_value_init (&value, G_TYPE_STRING);
  g_assert_true (gdk_content_provider_get_value (
      gdk_clipboard_get_content (gtk_widget_get_clipboard (screen)), &value, NULL));
  g_assert_cmpstr (g_value_get_string (&value), ==, "\n ☺\n");

  harness_action (screen, "screen.as-text");
  harness_wait_equal (window, "Screen as text", "\n ☺\n");
}

static void
test_screen_as_picture (void)
{
  /* The first cell is blank on light grey. */
  B32Window *window = harness_open_text ("a.asm", "Start:\n LDA #$70\n STA $A001\n END Start\n");
  g_autofree char *path = g_build_filename (g_get_home_dir (), "picture.png", NULL);
  g_autoptr (GdkTexture) picture = NULL;
  g_autofree guint32 *pixels = NULL;
  gsize width;

  harness_key ("F5");
  harness_wait (window, "Status", "Halted");
  harness_action (harness_find (window, "Screen"), "screen.save");
  harness_answer (window, path);
  WAIT_UNTIL ((picture = gdk_texture_new_from_filename (path, NULL)) != NULL);

  width = (gsize) gdk_texture_get_width (picture);
  pixels = g_new (guint32, width * (gsize) gdk_texture_get_height (picture));
  gdk_texture_download (picture, (guchar *) pixels, width * sizeof (guint32));
  g_assert_cmphex (pixels[width / B32_SCREEN_COLUMNS - 1], ==, 0xFFAAAAAA);
  g_assert_cmphex (pixels[width / B32_SCREEN_COLUMNS], ==, 0xFF000000);
}

static void
test_terminal_keys (void)
{
  B32Window *window = harness_open_text ("keys.txt", "top: tin _k\n tout _k\n jmp top\n_k:\n");

  harness_wait_equal (window, "Machine", "V4004");
  harness_key ("F5");
  harness_wait (window, "Status", "Waiting for input");
  WAIT_UNTIL (has_focus (window, "Terminal"));
  harness_type ("q\n");
  harness_wait_equal (window, "Terminal", "> \nq> \n␍> ");

  harness_wait (window, "Status", "Waiting for input");
  harness_key ("F6");
  harness_wait (window, "Status", "Paused");
  harness_key ("F5");
  harness_wait (window, "Status", "Waiting for input");
  harness_key ("<Shift>F5");
  harness_wait (window, "Status", "Ready");
  g_assert_cmpstr (harness_read (window, "Terminal"), ==, "> \nq> \n␍> ");
}

static void
test_terminal_lines (void)
{
  B32Window *window =
      harness_open_text ("sum.asm", " inn 1\n inn 2\n add 1 2\n outn 1\n line\n halt 0 7\n");

  harness_wait_equal (window, "Machine", "Reg16");
  harness_key ("F5");
  harness_wait (window, "Status", "Waiting for input");
  harness_type ("ten\n");
  WAIT_UNTIL (harness_shows (window, "ten"));
  harness_type ("-9 x");
  harness_key ("BackSpace");
  harness_type ("2\n");
  harness_wait_equal (window, "Status", "Halted with exit code 7");
  g_assert_cmpstr (harness_read (window, "Terminal"), ==, "ten\n-9 2\n-7\n");
  g_assert_cmpstr (harness_read (window, "Register 1"), ==, "-7");

  /* Output goes back, and the same input is read again. */
  harness_action (window, "win.seek(uint64 3)");
  harness_wait_equal (window, "Terminal", "ten\n-9 2\n");
  harness_action (window, "win.seek(uint64 0)");
  harness_key ("F5");
  harness_wait (window, "Status", "Halted");
  g_assert_cmpstr (harness_read (window, "Terminal"), ==, "ten\n-9 2\n-7\n");
}

static void
test_restart_drops_unsent_input (void)
{
  B32Window *window = harness_open_text ("number.r16", " inn 1\n halt\n");

  for (guint i = 0; i < 12; i++)
    {
      harness_key ("<Control><Shift>F5");
      harness_settle (window);
      harness_wait_equal (window, "Status", "Waiting for input");
      g_assert_cmpstr (harness_read (window, "Terminal"), ==, "");
      WAIT_UNTIL (has_focus (window, "Terminal"));
      harness_type ("4");
    }
  harness_type ("2\n");
  harness_wait_equal (window, "Register 1", "42");
}

static void
test_pasted_line_ends (void)
{
  B32Window *window = harness_open_text ("keys.vasm", "top: tin _k\n tout _k\n jmp top\n_k:\n");

  harness_key ("F5");
  WAIT_UNTIL (has_focus (window, "Terminal"));
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)), "a\r\nb\rc");
  harness_key ("<Control>v");
  harness_wait_equal (window, "Terminal", "> \na> \n␍> \nb> \n␍> \nc> ");
}

static void
test_any_byte (void)
{
  B32Window *window = harness_open_text (
      "bytes.vasm", "tout #0\ntout #ff\ntout #c3\ntout #a9\ntout #d\ntout #a\ntout '<'\nend\n");

  /* Step by step, so that one character comes in two parts. */
  for (guint step = 1; step <= 8; step++)
    {
      harness_key ("F7");
      WAIT_UNTIL (harness_steps (window) == step);
    }
  g_assert_cmpstr (harness_read (window, "Terminal"), ==, "␀\\xFFé\n<");
}

static void
test_endless_output (void)
{
  B32Window *window =
      harness_open_text ("flood.r16", " ldc 2 1\nlabel top\n add 1 2\n outn 1\n line\n jump top\n");
  g_autofree char *last = NULL;

  harness_key ("F5");
  WAIT_UNTIL (harness_shows (window, "Earlier output was dropped"));
  harness_key ("F6");
  harness_wait (window, "Status", "Paused");
  g_assert_cmpuint (strlen (harness_read (window, "Terminal")), ==, B32_SCROLLBACK_BYTES);

  last = g_strdup_printf (
      "\n%d\n", (int) g_ascii_strtoll (harness_read (window, "Register 1"), NULL, 10) - 1);
  g_assert_nonnull (strstr (harness_read (window, "Terminal"), last));
}

static void
test_machine_follows_text (void)
{
  B32Window *window = harness_open (NULL);

  harness_wait_equal (window, "Machine", "B32");
  harness_type (" ldc 1 7\n outn 1\n halt\n");
  harness_wait_equal (window, "Machine", "Reg16");
  harness_key ("F5");
  harness_wait_equal (window, "Terminal", "7");

  g_assert_false (harness_shows (window, "Taken for"));
  b32_editor_insert (b32_window_get_editor (window), " outn 99\n");
  WAIT_UNTIL (harness_shows (window, "Taken for a Reg16 program"));
  harness_key ("<Control>z");

  /* A choice is final. */
  harness_action (window, "win.machine::v4004");
  harness_type (" line\n");
  harness_wait_equal (window, "Problems", "4");
  g_assert_cmpstr (harness_read (window, "Machine"), ==, "V4004");
  g_assert_false (harness_shows (window, "Taken for"));
}

static void
test_machine_and_cycle_limit (void)
{
  B32Window *window = harness_open_text ("row.asm", "tout 'a'\ntout 'b'\ntout 'c'\nend\n");

  harness_action (window, "win.machine::reg16");
  harness_wait_equal (window, "Register 15", "0");
  harness_wait_equal (window, "Problems", "4");
  harness_action (window, "win.machine::v4004");
  harness_wait_equal (window, "Problems", "0");

  harness_action (window, "win.cycle-limit");
  harness_answer (window, "6");
  harness_key ("F5");
  harness_wait_equal (window, "Status", "Halted at the cycle limit");
  g_assert_cmpstr (harness_read (window, "Terminal"), ==, "ab");
}

static gboolean
has_block_at (B32Window *window, glong row, glong column)
{
  return g_str_has_prefix (
      g_utf8_offset_to_pointer (harness_read (window, "Screen"), row * 81 + column), "██");
}

/* A breakpoint lets the game make one move for each F5, however slow the host is. */
static void
test_snake (void)
{
  static const struct
  {
    const char *keys;
    glong row;
    glong column;
  } moves[] = { { "Up", 11, 32 },
                { "Left F5", 11, 30 },
                { "F5", 11, 28 },
                { "Down F5", 12, 28 },
                { "Up F5", 13, 28 } };
  B32Window *window = harness_open_sample ("b32/snake.asm");
  guint line = harness_find_line (window, "Play:");

  b32_breakpoint_manager_toggle (harness_breakpoints (window), line);
  harness_key ("F5");
  WAIT_UNTIL (gtk_window_get_focus (GTK_WINDOW (window)) == harness_find (window, "Screen"));

  for (gsize i = 0; i < G_N_ELEMENTS (moves); i++)
    {
      harness_key (moves[i].keys);
      harness_settle (window);
      harness_wait (window, "Status", "Paused");
      g_assert_true (has_block_at (window, moves[i].row, moves[i].column));
    }

  b32_breakpoint_manager_toggle (harness_breakpoints (window), line);
  harness_key ("F5");
  WAIT_UNTIL (strstr (harness_read (window, "Screen"), "Game over") != NULL);
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);

  harness_add ("/screen/keyboard", test_keyboard);
  harness_add ("/screen/snake", test_snake);
  harness_add ("/screen/second", test_second_screen);
  harness_add ("/screen/as-text", test_screen_as_text);
  harness_add ("/screen/as-picture", test_screen_as_picture);
  harness_add ("/terminal/keys", test_terminal_keys);
  harness_add ("/terminal/lines", test_terminal_lines);
  harness_add ("/terminal/restart-drops-input", test_restart_drops_unsent_input);
  harness_add ("/terminal/pasted-line-ends", test_pasted_line_ends);
  harness_add ("/terminal/any-byte", test_any_byte);
  harness_add ("/terminal/endless-output", test_endless_output);
  harness_add ("/terminal/machine-follows-text", test_machine_follows_text);
  harness_add ("/terminal/machine-and-cycle-limit", test_machine_and_cycle_limit);

  return harness_run ();
}
