/* The window at the smallest supported size, and the path of the focus through it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/widgets.h"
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

/* A rule that begins with such a class would also restyle the inside of libadwaita's dialogs. */
static void
test_style_classes_are_our_own (void)
{
  g_autoptr (GBytes) ours = g_resources_lookup_data (B32_RESOURCE ("src/ui/style.css"),
                                                     G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  g_autoptr (GBytes) theirs = g_resources_lookup_data ("/org/gnome/Adwaita/styles/base.css",
                                                       G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  g_autoptr (GRegex) leading_class = g_regex_new ("^\\.([a-z-]+)", G_REGEX_MULTILINE, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  if (theirs == NULL)
    {
      g_test_skip ("This libadwaita keeps its style sheet elsewhere");
      return;
    }

  g_assert_true (g_regex_match (leading_class, g_bytes_get_data (ours, NULL), 0, &match));
  for (; g_match_info_matches (match); g_match_info_next (match, NULL))
    {
      g_autofree char *name = g_match_info_fetch (match, 1);
      g_autofree char *pattern = g_strdup_printf ("\\.%s[^a-z-]", name);

      if (g_regex_match_simple (pattern, g_bytes_get_data (theirs, NULL), 0, 0))
        g_error ("libadwaita also has a class called “%s”", name);
    }
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);

  harness_add ("/layout/small-monitor", test_fits_a_small_monitor);
  harness_add ("/layout/no-focus-trap", test_no_focus_trap);
  harness_add ("/layout/style-classes", test_style_classes_are_our_own);

  return harness_run ();
}
