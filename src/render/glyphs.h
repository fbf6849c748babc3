/* The shapes of code page 437's characters at any size.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>

/* A new mask of @width by @height bytes, row by row: 0 is background and 255 foreground. Cells of
 * one screen may be a pixel wider than its @usual_width, which sets the size of all its glyphs. */
guint8 *b32_glyph_draw (guint8 character, int width, int height, int usual_width);
