/* The keys: one table sets the accelerators and fills the window that lists them.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

void b32_shortcuts_install (GtkApplication *application);
void b32_shortcuts_show (GtkWindow *parent);
