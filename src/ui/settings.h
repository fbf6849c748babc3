/* The application's settings.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gio/gio.h>

/* Borrowed, and the same for the life of the process. */
GSettings *b32_settings (void);
