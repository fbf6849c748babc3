/* The picture of the screen: its colours, and lines and blocks that meet.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <string.h>

#include "core/cp437.h"
#include "core/screen.h"
#include "render/screen-painter.h"

#define WHITE 0xFFFFFF

static const int widths[] = { 400, 480, 531, 640, 667, 1280, 1333 };

static guint32
get_pixel (cairo_surface_t *image, int x, int y)
{
  const guint8 *row =
      cairo_image_surface_get_data (image) + y * cairo_image_surface_get_stride (image);

  return ((const guint32 *) (gconstpointer) row)[x] & 0xFFFFFF;
}

static cairo_surface_t *
paint_filled (B32ScreenPainter *painter, const char *character, guint8 attribute, int width)
{
  guint8 cells[B32_SCREEN_BYTES];

  for (gsize i = 0; i < sizeof cells; i += 2)
    {
      g_assert_true (b32_cp437_from_unicode (g_utf8_get_char (character), &cells[i]));
      cells[i + 1] = attribute;
    }

  return b32_screen_painter_paint (painter, cells, width, (int) (width / B32_SCREEN_ASPECT));
}

/* How many separate lines cross the whole picture without a gap. */
static guint
count_lines (cairo_surface_t *image, gboolean is_vertical)
{
  int size[] = { cairo_image_surface_get_width (image), cairo_image_surface_get_height (image) };
  gboolean was_whole = FALSE;
  guint count = 0;

  for (int across = 0; across < size[!is_vertical]; across++)
    {
      gboolean is_whole = TRUE;

      for (int along = 0; along < size[is_vertical] && is_whole; along++)
        is_whole =
            get_pixel (image, is_vertical ? across : along, is_vertical ? along : across) == WHITE;
      count += is_whole && !was_whole;
      was_whole = is_whole;
    }

  return count;
}

static void
test_lines_join (void)
{
  static const struct
  {
    const char *character;
    guint n_horizontal;
    guint n_vertical;
  } cases[] = {
    { "─", 25, 0 },  { "│", 0, 80 },  { "┼", 25, 80 },  { "═", 50, 0 },
    { "║", 0, 160 }, { "╪", 50, 80 }, { "╫", 25, 160 }, { "╬", 0, 0 },
    { "╦", 25, 0 },  { "█", 1, 1 },   { "▄", 25, 0 },   { "▌", 0, 80 },
  };
  g_autoptr (B32ScreenPainter) painter = b32_screen_painter_new ();

  for (gsize w = 0; w < G_N_ELEMENTS (widths); w++)
    for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
      {
        cairo_surface_t *image = paint_filled (painter, cases[i].character, 0x0F, widths[w]);

        g_assert_cmpuint (count_lines (image, FALSE), ==, cases[i].n_horizontal);
        g_assert_cmpuint (count_lines (image, TRUE), ==, cases[i].n_vertical);
      }
}

static void
test_colors (void)
{
  g_autoptr (B32ScreenPainter) painter = b32_screen_painter_new ();

  for (guint8 color = 0; color < 16; color++)
    {
      guint32 rgb = (color & 4 ? 0xAA0000 : 0) | (color & 2 ? 0xAA00 : 0) | (color & 1 ? 0xAA : 0);

      rgb = color == 6 ? 0xAA5500 : rgb + (color & 8 ? 0x555555 : 0);
      g_assert_cmphex (get_pixel (paint_filled (painter, "█", color, 640), 9, 9), ==, rgb);
      if (color < 8)
        g_assert_cmphex (get_pixel (paint_filled (painter, " ", 0x8F | color << 4, 640), 9, 9), ==,
                         rgb);
    }
}

static void
test_every_character_shows (void)
{
  g_autoptr (B32ScreenPainter) painter = b32_screen_painter_new ();

  for (guint byte = 0; byte < 256; byte++)
    {
      guint8 cells[B32_SCREEN_BYTES] = { (guint8) byte, 0x0F };
      cairo_surface_t *image = b32_screen_painter_paint (painter, cells, 640, 400);
      guint32 ink = 0;

      for (int i = 0; i < 8 * 16; i++)
        ink |= get_pixel (image, i % 8, i / 8);
      g_assert_cmpint (ink != 0, ==, byte != 0 && byte != ' ' && byte != 255);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/painter/lines-join", test_lines_join);
  g_test_add_func ("/painter/colors", test_colors);
  g_test_add_func ("/painter/every-character", test_every_character_shows);

  return g_test_run ();
}
