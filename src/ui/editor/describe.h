/* Says in words what a piece of a program is.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

/* Appends a line of plain text for each fact, and nothing for a comment or a string. */
void b32_describe_token (GString *text, const B32Program *program, const B32Token *token);

/* One line, as in "Label at $1000". */
char *b32_describe_symbol (const B32Machine *machine, const B32Symbol *symbol);

/* As in "Bright white on blue". */
char *b32_describe_attribute (guint8 attribute);
