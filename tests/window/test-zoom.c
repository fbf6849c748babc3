/* What stays in view as the text grows.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/source-text.h"
#include "window/harness.h"

#define N_ZOOM_STEPS 7
#define MARKED_LINE 25

/* Whether the scrolled window around @widget shows all of @area, in @widget's coordinates. */
static gboolean
is_in_view (GtkWidget *widget, const graphene_rect_t *area)
{
  GtkWidget *scroller = gtk_widget_get_ancestor (widget, GTK_TYPE_SCROLLED_WINDOW);
  graphene_rect_t bounds;

  return gtk_widget_compute_bounds (scroller, widget, &bounds) &&
         graphene_rect_contains_rect (graphene_rect_inset (&bounds, -1, -1), area);
}

static gboolean
is_line_in_view (B32Window *window, guint line)
{
  GtkTextView *view = GTK_TEXT_VIEW (harness_find (window, "Source"));
  GtkTextIter place = b32_buffer_get_place (gtk_text_view_get_buffer (view), line, 0);
  GdkRectangle area;

  gtk_text_view_get_iter_location (view, &place, &area);
  gtk_text_view_buffer_to_window_coords (view, GTK_TEXT_WINDOW_WIDGET, 0, area.y, NULL, &area.y);
  return is_in_view (GTK_WIDGET (view),
                     &GRAPHENE_RECT_INIT (0, (float) area.y, 1, (float) area.height));
}

static void
assert_register_in_view (B32Window *window, const char *name)
{
  GtkWidget *tile = harness_find (window, name);
  graphene_rect_t bounds;

  g_assert_true (gtk_widget_compute_bounds (tile, tile, &bounds));
  g_assert_true (is_in_view (tile, &bounds));
}

static void
zoom_in (B32Window *window)
{
  harness_key ("<Control>plus");
  harness_wait_frame (window);
  harness_wait_frame (window);
}

static void
test_registers (void)
{
  static const char *const cases[][4] = {
    { "b32/letter.asm", "Register SP", "Flag greater", "Flag carry" },
    { "reg16/hello.r16", "Register 0", "Register 7", "Register 15" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      B32Window *window = harness_open_sample (cases[i][0]);

      for (guint step = 0; step < N_ZOOM_STEPS; step++)
        {
          zoom_in (window);
          for (gsize name = 1; name < G_N_ELEMENTS (cases[i]); name++)
            assert_register_in_view (window, cases[i][name]);
        }
      harness_close_all ();
    }
}

static B32Window *
open_long_program (void)
{
  g_autoptr (GString) text = g_string_new ("Start:\n");

  for (guint i = 0; i < 4 * MARKED_LINE; i++)
    g_string_append (text, " INCA\n");
  g_string_append (text, " END Start\n");
  return harness_open_text ("long.asm", text->str);
}

static void
assert_line_stays_in_view (B32Window *window)
{
  for (guint step = 0; step < N_ZOOM_STEPS; step++)
    {
      zoom_in (window);
      WAIT_UNTIL (is_line_in_view (window, MARKED_LINE));
    }
}

static void
test_marked_line (void)
{
  B32Window *window = open_long_program ();

  while (harness_steps (window) < MARKED_LINE - 1)
    {
      harness_key ("F7");
      harness_settle (window);
    }
  assert_line_stays_in_view (window);
}

static void
test_cursor_line (void)
{
  B32Window *window = open_long_program ();

  b32_editor_go_to (b32_window_get_editor (window), MARKED_LINE, 0);
  assert_line_stays_in_view (window);
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);

  harness_add ("/zoom/registers", test_registers);
  harness_add ("/zoom/marked-line", test_marked_line);
  harness_add ("/zoom/cursor-line", test_cursor_line);

  return harness_run ();
}
