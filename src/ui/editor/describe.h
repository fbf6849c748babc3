/* Says in words what a piece of a program is.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

/* "Error: message". */
char *b32_describe_diagnostic (const B32Diagnostic *diagnostic);

/* Those of @diagnostics that are at this place with their fixes, then what @token is, which may be
 * NULL. "" if there is nothing to say. */
char *b32_describe_place (const B32Program *program, const GPtrArray *diagnostics, guint line,
                          guint column, const B32Token *token);

/* One line, as in "Label at $1000". */
char *b32_describe_symbol (const B32Machine *machine, const B32Symbol *symbol);

/* As in "Bright white on blue". */
char *b32_describe_attribute (guint8 attribute);
