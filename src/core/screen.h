/* The layout of an 80×25 text screen: row by row, a character byte then an attribute byte.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>

#define B32_SCREEN_COLUMNS 80
#define B32_SCREEN_ROWS 25
#define B32_SCREEN_BYTES ((gsize) B32_SCREEN_COLUMNS * B32_SCREEN_ROWS * 2)

#define B32_SCREEN_N_COLORS 16
#define B32_ATTRIBUTE_FOREGROUND(attribute) (0x0F & (attribute))
#define B32_ATTRIBUTE_BACKGROUND(attribute) (0x07 & ((attribute) >> 4))

/* Keys that are not characters, as a screen's keyboard delivers them. */
typedef enum
{
  B32_KEY_BACKSPACE = 8,
  B32_KEY_TAB = 9,
  B32_KEY_ENTER = 13,
  B32_KEY_RIGHT = 0x10,
  B32_KEY_LEFT = 0x11,
  B32_KEY_UP = 0x18,
  B32_KEY_DOWN = 0x19,
  B32_KEY_ESCAPE = 27,
} B32Key;

/* A VGA text colour as 0xRRGGBB, and its translated name. */
guint32 b32_screen_color_rgb (guint color);
const char *b32_screen_color_name (guint color);

/* Appends the 80 characters of @row. */
void b32_screen_append_row (GString *text, const guint8 *cells, guint row);

/* The rows, right-trimmed and each ended by "\n", without the blank rows at the bottom. */
char *b32_screen_to_text (const guint8 *cells);
