/* Code page 437, the character set of the screen.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>

/* 1 to 31 and 127 give their pictures; 0 and 255 give a space. */
gunichar b32_cp437_to_unicode (guint8 byte);

/* Returns FALSE if the code page has no such character. */
gboolean b32_cp437_from_unicode (gunichar character, guint8 *byte);
