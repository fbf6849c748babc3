/* Toasts that come and go faster than their animations, from held and hurried keys.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "window/harness.h"

#define GOOD "Start:\n NOP\n END Start\n"
#define BAD "Start:\n LDA #300\n END Start\n"
#define REFUSAL "1 error to mend"

static void
wait_frames (B32Window *window, guint n_frames)
{
  for (guint i = 0; i < n_frames; i++)
    harness_wait_frame (window);
}

static void
test_hurried (void)
{
  B32Window *window = harness_open_text ("bad.asm", BAD);

  g_assert_true (adw_get_enable_animations (GTK_WIDGET (window)));
  for (guint i = 0; i < 8; i++)
    {
      harness_key ("F5");
      wait_frames (window, 9);
    }
  g_assert_true (harness_shows (window, REFUSAL));
}

static void
test_held (void)
{
  B32Window *window = harness_open_text ("bad.asm", BAD);

  harness_hold_key ("F7", 30);
  g_assert_true (harness_shows (window, REFUSAL));

  window = harness_open_text ("good.asm", GOOD);
  harness_hold_key ("<Control>b", 30);
  g_assert_true (harness_shows (window, "Assembled 2 bytes"));
}

/* In the terminal, Escape dismisses a toast, however new it is. */
static void
test_dismissed_while_sliding (void)
{
  B32Window *window = harness_open_text ("a.r16", " halt\n");

  gtk_widget_grab_focus (harness_find (window, "Terminal"));
  for (guint n_frames = 0; n_frames < 12; n_frames++)
    {
      harness_key ("<Control>b");
      g_assert_true (harness_shows (window, "Assembled"));
      wait_frames (window, n_frames);
      harness_key ("Escape");
    }
  WAIT_UNTIL (!harness_shows (window, "Assembled"));

  harness_key ("<Control>b Escape <Control>w");
  WAIT_UNTIL (gtk_application_get_windows (GTK_APPLICATION (g_application_get_default ())) == NULL);
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);

  harness_add ("/toasts/hurried", test_hurried);
  harness_add ("/toasts/held", test_held);
  harness_add ("/toasts/dismissed-while-sliding", test_dismissed_while_sliding);

  return harness_run ();
}
