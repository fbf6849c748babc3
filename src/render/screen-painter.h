/* Paints 80×25 cells with Cairo, for the window and for PNG files.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <cairo.h>
#include <glib.h>

/* A cell is twice as high as it is wide, so a screen is 8 by 5. */
#define B32_SCREEN_ASPECT (8.0 / 5.0)

/* Keeps the glyphs and the picture from one call to the next. */
typedef struct _B32ScreenPainter B32ScreenPainter;

B32ScreenPainter *b32_screen_painter_new (void);
void b32_screen_painter_free (B32ScreenPainter *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (B32ScreenPainter, b32_screen_painter_free)

/* Gives an opaque ARGB32 image of exactly @width by @height device pixels, at least 80 by 25.
 * Column c starts at pixel c * width / 80 and row r at r * height / 25, rounded down, so every
 * edge is sharp at any size. The image is the painter's, and lasts until the next call. */
cairo_surface_t *b32_screen_painter_paint (B32ScreenPainter *self, const guint8 *cells, int width,
                                           int height);

/* A PNG file of @n_screens screens, one below the other, each 1280 by 800. */
GBytes *b32_screens_to_png (const guint8 *const *screens, guint n_screens);
