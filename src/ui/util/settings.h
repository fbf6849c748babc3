/* The application's settings.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gio/gio.h>

#include "core/machine.h"

/* Borrowed, and the same for the life of the process. */
GSettings *b32_settings (void);

/* Steps a second, or 0 for Real Time. Each machine has its own. */
double b32_settings_get_speed (const B32Machine *machine);
void b32_settings_set_speed (const B32Machine *machine, double speed);
