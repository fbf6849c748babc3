/* Hash tables of names.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>

/* A hash table whose keys are borrowed strings. */
GHashTable *b32_name_table_new (gboolean ignore_case);
