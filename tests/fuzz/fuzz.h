/* What each fuzz target defines, and what they share.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <stdint.h>

#include "core/machine-list.h"

int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

/* Runs @program for a while with some input, asking of it all that the window would. */
void fuzz_run (const B32Program *program);

/* Reads and disassembles @bytes, and runs them. Returns the text, or NULL if they are refused. */
char *fuzz_executable (const B32Machine *machine, GBytes *bytes);
