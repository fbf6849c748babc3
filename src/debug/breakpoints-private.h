/* The part of B32Breakpoints that only the debugger's own files use.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/breakpoints.h"

const B32Machine *b32_breakpoints_get_machine (const B32Breakpoints *self);

/* The maps that a machine checks, which last as long as @self. One that would be all zeros is
 * NULL. */
B32Traps b32_breakpoints_get_traps (const B32Breakpoints *self);

/* Sets the one temporary breakpoint, for run-to-address; -1 removes it. */
void b32_breakpoints_set_temporary (B32Breakpoints *self, gint64 address);

/* Whether there is a breakpoint at the IP whose condition holds. */
gboolean b32_breakpoints_is_hit (const B32Breakpoints *self, const B32State *state);
