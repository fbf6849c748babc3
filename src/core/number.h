/* Numbers as people type them into options, fields and conditions.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>

/* Reads 65, $41, 0x41, %01000001 or 'A' (code page 437), after an optional minus sign. The whole
 * of @text, less blanks at its ends, must be the number, and lie from @min to @max. */
gboolean b32_number_parse (const char *text, gint64 min, gint64 max, gint64 *value, GError **error);
