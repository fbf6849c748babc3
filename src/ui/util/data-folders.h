/* Finds the data that cannot be bundled, wherever the program was built or installed.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>

/* The places to look, both relative to the running program: @installed below the prefix's data
 * folder, and @built below the build tree's. */
GStrv b32_list_data_folders (const char *installed, const char *built);
