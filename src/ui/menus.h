/* The menus that are made from the list of machines or from a table. Each is the caller's.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gio/gio.h>

GMenuModel *b32_menu_for_new (void);
GMenuModel *b32_menu_for_samples (void);
GMenuModel *b32_menu_for_speeds (void);
