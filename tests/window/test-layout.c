/* The window at the smallest supported size, and the path of the focus through it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "window/harness.h"

#define SMALL_WIDTH 1024
#define SMALL_HEIGHT 560 /* 600, less a desktop's panel. */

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

  harness_add ("/layout/small-monitor", test_fits_a_small_monitor);
  harness_add ("/layout/no-focus-trap", test_no_focus_trap);

  return harness_run ();
}
