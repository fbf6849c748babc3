/* Paints 80×25 cells with Cairo, for the window and for PNG files.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "render/screen-painter.h"

#include <string.h>

#include "core/screen.h"
#include "render/glyphs.h"

#define PNG_WIDTH 1280
#define PNG_HEIGHT 800
#define N_ATTRIBUTES 128
#define N_LEVELS 256

struct _B32ScreenPainter
{
  cairo_surface_t *image;
  guint8 painted[B32_SCREEN_BYTES];

  /* Glyph masks, drawn when first needed, by character and by whether the cell is a pixel wider or
   * higher than usual. */
  guint8 *masks[256][2][2];
  guint32 *blends[N_ATTRIBUTES]; /* For each attribute, the pixel for each level of a mask. */
};

B32ScreenPainter *
b32_screen_painter_new (void)
{
  return g_new0 (B32ScreenPainter, 1);
}

static void
drop_image (B32ScreenPainter *self)
{
  g_clear_pointer (&self->image, cairo_surface_destroy);
  for (gsize i = 0; i < G_N_ELEMENTS (self->masks) * 4; i++)
    g_clear_pointer (&self->masks[i / 4][i / 2 % 2][i % 2], g_free);
}

void
b32_screen_painter_free (B32ScreenPainter *self)
{
  g_return_if_fail (self != NULL);

  drop_image (self);
  for (gsize i = 0; i < N_ATTRIBUTES; i++)
    g_free (self->blends[i]);
  g_free (self);
}

static guint32 *
create_blend (guint attribute)
{
  guint32 foreground = b32_screen_color_rgb (B32_ATTRIBUTE_FOREGROUND (attribute));
  guint32 background = b32_screen_color_rgb (B32_ATTRIBUTE_BACKGROUND (attribute));
  guint32 *blend = g_new (guint32, N_LEVELS);

  for (guint32 level = 0; level < N_LEVELS; level++)
    {
      blend[level] = 0xFF000000;
      for (guint shift = 0; shift < 24; shift += 8)
        blend[level] |=
            ((foreground >> shift & 0xFF) * level + (background >> shift & 0xFF) * (255 - level)) /
                255
            << shift;
    }

  return blend;
}

static void
paint_cell (B32ScreenPainter *self, const guint8 *cell, int column, int row, int width, int height)
{
  int left = column * width / B32_SCREEN_COLUMNS;
  int top = row * height / B32_SCREEN_ROWS;
  int cell_width = (column + 1) * width / B32_SCREEN_COLUMNS - left;
  int cell_height = (row + 1) * height / B32_SCREEN_ROWS - top;
  int usual_width = width / B32_SCREEN_COLUMNS;
  guint8 **slot =
      &self->masks[cell[0]][cell_width - usual_width][cell_height - height / B32_SCREEN_ROWS];
  guint32 **blend = &self->blends[cell[1] % N_ATTRIBUTES];
  gssize stride = cairo_image_surface_get_stride (self->image) / (gssize) sizeof (guint32);
  guint32 *pixels = (guint32 *) (gpointer) cairo_image_surface_get_data (self->image);
  const guint32 *colors;
  const guint8 *mask;

  if (*slot == NULL)
    *slot = b32_glyph_draw (cell[0], cell_width, cell_height, usual_width);
  if (*blend == NULL)
    *blend = create_blend (cell[1]);

  mask = *slot;
  colors = *blend;
  pixels += top * stride + left;
  for (int y = 0; y < cell_height; y++, pixels += stride)
    for (int x = 0; x < cell_width; x++)
      pixels[x] = colors[*mask++];
}

cairo_surface_t *
b32_screen_painter_paint (B32ScreenPainter *self, const guint8 *cells, int width, int height)
{
  gboolean is_new;

  g_return_val_if_fail (self != NULL, NULL);
  g_return_val_if_fail (cells != NULL, NULL);
  g_return_val_if_fail (width >= B32_SCREEN_COLUMNS && height >= B32_SCREEN_ROWS, NULL);

  is_new = self->image == NULL || cairo_image_surface_get_width (self->image) != width ||
           cairo_image_surface_get_height (self->image) != height;
  if (is_new)
    {
      drop_image (self);
      self->image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
    }

  cairo_surface_flush (self->image);
  for (int i = 0; i < B32_SCREEN_COLUMNS * B32_SCREEN_ROWS; i++)
    {
      gsize offset = 2 * (gsize) i;

      if (is_new || memcmp (cells + offset, self->painted + offset, 2) != 0)
        paint_cell (self, cells + offset, i % B32_SCREEN_COLUMNS, i / B32_SCREEN_COLUMNS, width,
                    height);
    }
  cairo_surface_mark_dirty (self->image);
  memcpy (self->painted, cells, sizeof self->painted);

  return self->image;
}

static cairo_status_t
append_png (void *png, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (png, data, length);
  return CAIRO_STATUS_SUCCESS;
}

GBytes *
b32_screens_to_png (const guint8 *const *screens, guint n_screens)
{
  g_autoptr (B32ScreenPainter) painter = b32_screen_painter_new ();
  cairo_surface_t *picture;
  cairo_t *cr;
  GByteArray *png;

  g_return_val_if_fail (screens != NULL, NULL);
  g_return_val_if_fail (n_screens > 0, NULL);

  picture =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, PNG_WIDTH, PNG_HEIGHT * (int) n_screens);
  cr = cairo_create (picture);
  png = g_byte_array_new ();
  for (guint i = 0; i < n_screens; i++)
    {
      cairo_set_source_surface (
          cr, b32_screen_painter_paint (painter, screens[i], PNG_WIDTH, PNG_HEIGHT), 0,
          (double) PNG_HEIGHT * i);
      cairo_paint (cr);
    }

  cairo_destroy (cr);
  cairo_surface_write_to_png_stream (picture, append_png, png);
  cairo_surface_destroy (picture);

  return g_byte_array_free_to_bytes (png);
}
