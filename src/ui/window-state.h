/* Remembers a window's size and its dividers in the settings.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

/* The end child of @rows is the B32Drawer. */
void b32_window_state_attach (GtkWindow *window, GtkPaned *columns, GtkPaned *rows);
