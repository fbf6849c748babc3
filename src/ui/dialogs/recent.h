/* The files that were opened or saved last.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gio/gio.h>

#define B32_MAX_RECENT_FILES 10

void b32_recent_add (GFile *file);

/* Borrowed, and kept up to date. Its items activate app.open-uri. */
GMenuModel *b32_recent_get_menu (void);
