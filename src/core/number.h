/* Numbers as people type them into options, fields and conditions.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>

/* Reads 65, $41, 0x41, %01000001 or 'A' (code page 437), after an optional minus sign. The whole
 * of @text, less blanks at its ends, must be the number, and lie from @min to @max. */
gboolean b32_number_parse (const char *text, gint64 min, gint64 max, gint64 *value, GError **error);

/* Reads an unsigned number in any assembler's notation, such as 65, $41, &H41, 41h, 0b101, 101b or
 * 17q. Returns its radix, or 0 if @text is none. @value stops growing once it passes 32 bits. */
guint b32_number_parse_foreign (const char *text, gsize length, gint64 *value);

/* The same number as B32 source writes it, where 1F counts as hexadecimal too. Returns NULL if
 * @text is no number or could be two. */
char *b32_number_respell (const char *text, gsize length);
