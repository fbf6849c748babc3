/* Breakpoint conditions, such as "X == $A010 && A > 3".
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

#define B32_CONDITION_MAX_LENGTH 1000 /* In characters. */
#define B32_CONDITION_MAX_NESTING 32

/* Never changes once parsed, so threads share it freely. */
typedef struct _B32Condition B32Condition;

/* Registers, the symbols of @program, numbers as in B32 source, [address] for a memory cell, and
 * C's operators. A register may also be R and its name, as in R3, and a flag its letter. An error
 * gives the column and the cause. */
B32Condition *b32_condition_parse (const char *text, const B32Program *program, GError **error);
B32Condition *b32_condition_ref (B32Condition *self);
void b32_condition_unref (B32Condition *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (B32Condition, b32_condition_unref)

/* The condition holds when its value is not 0. A division by zero or a cell outside memory gives
 * 0. */
gint64 b32_condition_evaluate (const B32Condition *self, const B32State *state);
