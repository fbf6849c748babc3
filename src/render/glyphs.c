/* The shapes of code page 437's characters at any size.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "render/glyphs.h"

#include <pango/pangocairo.h>
#include <string.h>

#include "core/cp437.h"
#include "render/line-art.h"

/* A monospaced font's character width, as a share of its size. */
#define ADVANCE 0.602
/* The share of the cell's height that lies above the baseline. */
#define ASCENT 0.77

static PangoLayout *
create_layout (cairo_t *cr, guint8 character, double size)
{
  PangoLayout *layout = pango_cairo_create_layout (cr);
  PangoFontDescription *font = pango_font_description_new ();
  cairo_font_options_t *options = cairo_font_options_create ();
  char text[8] = "";

  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_SLIGHT);
  pango_cairo_context_set_font_options (pango_layout_get_context (layout), options);
  cairo_font_options_destroy (options);

  /* DejaVu has the whole code page, and none of it as emoji. */
  pango_font_description_set_family (font, "DejaVu Sans Mono,monospace");
  pango_font_description_set_absolute_size (font, size * PANGO_SCALE);
  pango_layout_set_font_description (layout, font);
  pango_font_description_free (font);

  g_unichar_to_utf8 (b32_cp437_to_unicode (character), text);
  pango_layout_set_text (layout, text, -1);
  return layout;
}

static void
draw_text (guint8 character, guint8 *mask, int width, int height, int usual_width)
{
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_A8, width, height);
  cairo_t *cr = cairo_create (image);
  g_autoptr (PangoLayout) layout = create_layout (cr, character, (usual_width + 0.3) / ADVANCE);
  int baseline = (int) (height * ASCENT + 0.5) - pango_layout_get_baseline (layout) / PANGO_SCALE;
  PangoRectangle extents;

  /* A glyph from a fallback font may be too wide. */
  pango_layout_get_pixel_extents (layout, NULL, &extents);
  if (extents.width > width + 1)
    cairo_scale (cr, (double) width / extents.width, 1);
  cairo_move_to (cr, 0, baseline);
  pango_cairo_show_layout (cr, layout);
  cairo_destroy (cr);
  cairo_surface_flush (image);

  /* Thin light strokes on a dark ground look fainter than they are, so edges are strengthened. */
  for (gssize y = 0; y < height; y++)
    for (gssize x = 0; x < width; x++)
      {
        int coverage =
            cairo_image_surface_get_data (image)[y * cairo_image_surface_get_stride (image) + x];

        mask[y * width + x] = (guint8) (coverage + coverage * (G_MAXUINT8 - coverage) / 320);
      }
  cairo_surface_destroy (image);
}

guint8 *
b32_glyph_draw (guint8 character, int width, int height, int usual_width)
{
  guint8 *mask;

  g_return_val_if_fail (width > 0 && height > 0, NULL);

  mask = g_malloc0_n ((gsize) width, (gsize) height);
  if (b32_cp437_to_unicode (character) != ' ' &&
      !b32_line_art_draw (character, mask, width, height, usual_width))
    draw_text (character, mask, width, height, usual_width);

  return mask;
}
