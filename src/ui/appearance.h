/* How the whole application looks: its style sheet, light or dark, and the zoom.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <adwaita.h>

/* Also adds the actions style, zoom-in, zoom-out and zoom-reset. */
void b32_appearance_set_up (AdwApplication *application);
