/* Presents dialogs, and asks questions in them.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <adwaita.h>

/* Presents a window that is transient for another, and is destroyed with it. */
void b32_dialog_present (gpointer dialog);

/* A dialog with only a Close button. */
void b32_show_error (gpointer parent, const char *heading, const char *body);
