/* Prints how a run has left the machine.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

/* The screens in use, in colour if standard output is a terminal. */
void b32_print_screens (const B32Machine *machine, const B32State *state);

/* @fault is NULL without one. @output is what a terminal machine has printed. */
void b32_print_json (const B32Machine *machine, const B32State *state, const char *status,
                     const char *fault, const GString *output);
