/* Reads what the user types as a value: a number, a label, a register or an expression.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/snapshot.h"

gboolean b32_value_parse (const B32Snapshot *snapshot, const char *text, gint64 *value,
                          GError **error);
/* The same, for a place in the data memory. */
gboolean b32_value_parse_address (const B32Snapshot *snapshot, const char *text, guint32 *address,
                                  GError **error);
