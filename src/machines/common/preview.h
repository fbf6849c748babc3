/* Explains a step by trying it on a copy, so that the words cannot differ from the deed.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

/* @after equals @before if the step waits for input. */
typedef char *(*B32DescribeStep) (const B32State *before, const B32State *after,
                                  const B32Program *program);

/* A whole explain(): @describe is asked unless the program has ended or the step faults. */
char *b32_preview_explain (const B32State *state, const B32Program *program,
                           B32DescribeStep describe);

/* Adds to @sentence, which it frees, the value that the step gives. */
char *b32_preview_add_result (char *sentence, const char *result);
