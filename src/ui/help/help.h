/* The manual, in a window of its own. Its pages are bundled, so it needs no network.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <adwaita.h>

#define B32_TYPE_HELP (b32_help_get_type ())
G_DECLARE_FINAL_TYPE (B32Help, b32_help, B32, HELP, AdwWindow)

/* Presents the application's one help window. */
B32Help *b32_help_show (GtkApplication *application);

/* @page is a file name in docs/, such as "debugger.md". Returns FALSE if it is not bundled. */
gboolean b32_help_open (B32Help *self, const char *page);
