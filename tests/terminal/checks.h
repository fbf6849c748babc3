/* What must hold for every machine with a terminal.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "terminal/rig.h"

/* Adds tests of the files in tests/ID/cases, the samples, the highlighting and the manual. */
void checks_add_tests (const B32Machine *machine);

/* A source with exactly one diagnostic. */
typedef struct
{
  const char *source;
  const char *expected; /* The start of "line:column: error: message", counted from 1. */
  const char *fixed;    /* The source after the fix, which must be clean; NULL if there is none. */
} Problem;

void checks_expect_problems (const B32Machine *machine, const Problem *problems, gsize count);

/* @expected has each token as its text in brackets after a letter for its kind: "I(nop) T(; x)". */
void checks_expect_tokens (const B32Machine *machine, const char *source, const char *expected);
