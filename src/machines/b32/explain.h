/* Puts the instruction in memory into source, and into plain words.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

/* The members of B32Machine with these names. */
guint b32_cpu_format_instruction (const B32State *state, const B32Program *program, guint32 address,
                                  GString *text);
char *b32_cpu_explain (const B32State *state, const B32Program *program);
