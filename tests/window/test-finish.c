/* Snake by real keys, the help and the other windows, and the smallest supported size.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <string.h>

#include "ui/help/help.h"
#include "ui/help/markdown.h"
#include "window/harness.h"

#define SMALL_WIDTH 1024
#define SMALL_HEIGHT 560 /* 600, less a desktop's panel. */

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

static void
test_markup (void)
{
  g_autofree char *markup = b32_markdown_to_markup ("**a `<*>`** & [b](c.md), 2 * 3 * 4");

  g_assert_cmpstr (markup, ==,
                   "<b>a <tt>&lt;*&gt;</tt></b> &amp; <a href=\"c.md\">b</a>, 2 * 3 * 4");
}

static void
test_help (void)
{
  GtkApplication *application = GTK_APPLICATION (g_application_get_default ());
  g_autoptr (GDir) pages = g_dir_open (g_test_get_filename (G_TEST_DIST, "docs", NULL), 0, NULL);
  const char *page;
  B32Help *help;

  harness_open (NULL);
  harness_key ("F1");
  WAIT_UNTIL (g_list_length (gtk_application_get_windows (application)) == 2);
  help = b32_help_show (application);
  harness_focus (help);
  g_assert_true (harness_shows (help, "This takes about ten minutes"));

  while ((page = g_dir_read_name (pages)) != NULL)
    if (g_str_has_suffix (page, ".md") && !g_str_equal (page, "README.md"))
      {
        g_assert_true (b32_help_open (help, page));
        harness_wait_frame (help);
        g_assert_false (harness_shows (help, "```") || harness_shows (help, "---|"));
      }
}

static void
test_other_windows (void)
{
  B32Window *window = harness_open (NULL);

  harness_action (window, "app.shortcuts");
  g_assert_true (harness_shows (harness_wait_dialog (window), "Run or resume"));
  gtk_window_close (harness_wait_dialog (window));
  WAIT_UNTIL (!harness_has_dialog (window));

  harness_action (window, "app.about");
  g_assert_true (harness_shows (harness_wait_dialog (window), "B32 Studio"));
}

static void
test_fits_a_small_monitor (void)
{
  static const char *const samples[] = { "b32/two-screens.asm", "v4004/hello.vasm",
                                         "reg16/hello.r16" };

  for (gsize i = 0; i < G_N_ELEMENTS (samples); i++)
    {
      GtkWidget *window = GTK_WIDGET (harness_open_sample (samples[i]));
      int width;
      int height;

      harness_key ("<Control>h <Alt>1 F7");
      harness_settle (B32_WINDOW (window));
      gtk_widget_measure (window, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
      gtk_widget_measure (window, GTK_ORIENTATION_VERTICAL, SMALL_WIDTH, &height, NULL, NULL, NULL);
      g_assert_cmpint (width, <=, SMALL_WIDTH);
      g_assert_cmpint (height, <=, SMALL_HEIGHT);
    }
}

/* Tab goes round and comes back to where it began, with Ctrl where a plain one is text. */
static void
test_no_focus_trap (void)
{
  for (int panel = '1'; panel <= '5'; panel++)
    {
      B32Window *window =
          harness_open_text ("tabs.asm", "Start:\n CALL Sub\nSub:\n HALT\n END Start\n");
      GtkWidget *source = harness_find (window, "Source");
      g_autofree char *keys = g_strdup_printf ("F9 F7 <Alt>%c", panel);
      guint n_stops = 0;

      harness_key (keys);
      harness_settle (window);
      harness_wait_frame (window);
      gtk_widget_grab_focus (source);
      harness_key ("<Control>Tab");
      for (; gtk_window_get_focus (GTK_WINDOW (window)) != source; n_stops++)
        {
          g_assert_cmpuint (n_stops, <, 100);
          harness_key ("Tab");
        }
      g_assert_cmpuint (n_stops, >, 20);
      harness_close_all ();
    }
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);

  harness_add ("/snake", test_snake);
  harness_add ("/help/markup", test_markup);
  harness_add ("/help/pages", test_help);
  harness_add ("/other-windows", test_other_windows);
  harness_add ("/small-monitor", test_fits_a_small_monitor);
  harness_add ("/no-focus-trap", test_no_focus_trap);

  return harness_run ();
}
