/* The colours and the text of an 80×25 screen.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/screen.h"

#include <glib/gi18n.h>

#include "core/cp437.h"

static const struct
{
  guint32 rgb;
  const char *name;
} colors[B32_SCREEN_N_COLORS] = {
  { 0x000000, N_ ("black") },       { 0x0000AA, N_ ("blue") },
  { 0x00AA00, N_ ("green") },       { 0x00AAAA, N_ ("cyan") },
  { 0xAA0000, N_ ("red") },         { 0xAA00AA, N_ ("magenta") },
  { 0xAA5500, N_ ("brown") },       { 0xAAAAAA, N_ ("light grey") },
  { 0x555555, N_ ("dark grey") },   { 0x5555FF, N_ ("light blue") },
  { 0x55FF55, N_ ("light green") }, { 0x55FFFF, N_ ("light cyan") },
  { 0xFF5555, N_ ("light red") },   { 0xFF55FF, N_ ("light magenta") },
  { 0xFFFF55, N_ ("yellow") },      { 0xFFFFFF, N_ ("white") },
};

guint32
b32_screen_color_rgb (guint color)
{
  g_return_val_if_fail (color < B32_SCREEN_N_COLORS, 0);

  return colors[color].rgb;
}

const char *
b32_screen_color_name (guint color)
{
  g_return_val_if_fail (color < B32_SCREEN_N_COLORS, NULL);

  return _ (colors[color].name);
}

void
b32_screen_append_row (GString *text, const guint8 *cells, guint row)
{
  g_return_if_fail (text != NULL);
  g_return_if_fail (cells != NULL);
  g_return_if_fail (row < B32_SCREEN_ROWS);

  for (gsize column = 0; column < B32_SCREEN_COLUMNS; column++)
    g_string_append_unichar (
        text, b32_cp437_to_unicode (cells[((gsize) row * B32_SCREEN_COLUMNS + column) * 2]));
}

static void
trim_end (GString *text, char blank)
{
  while (text->len > 0 && text->str[text->len - 1] == blank)
    g_string_truncate (text, text->len - 1);
}

char *
b32_screen_to_text (const guint8 *cells)
{
  GString *text;

  g_return_val_if_fail (cells != NULL, NULL);

  text = g_string_new (NULL);
  for (guint row = 0; row < B32_SCREEN_ROWS; row++)
    {
      b32_screen_append_row (text, cells, row);
      trim_end (text, ' ');
      g_string_append_c (text, '\n');
    }

  trim_end (text, '\n');
  if (text->len > 0)
    g_string_append_c (text, '\n');

  return g_string_free (text, FALSE);
}
