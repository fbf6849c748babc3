/* Prints the machine's final state, as screens or as JSON.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/run.h"

/* The screens in use, in colour if standard output is a terminal. */
void b32_print_screens (const B32Machine *machine, const B32State *state);

void b32_print_json (const B32Machine *machine, B32Run *run, B32RunOutcome outcome);
