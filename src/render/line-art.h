/* Box-drawing, block and shade characters. No font makes these meet their neighbours at every
 * size, so they are built from whole pixels.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>

/* Draws into a cleared mask. Returns FALSE if @character is not one of them. */
gboolean b32_line_art_draw (guint8 character, guint8 *mask, int width, int height, int usual_width);
