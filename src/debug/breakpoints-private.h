/* What the runner asks of a set of breakpoints.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/breakpoints.h"

const B32Machine *b32_breakpoints_get_machine (const B32Breakpoints *self);

/* A map that would be all zeros is NULL. They last as long as @self. */
B32Traps b32_breakpoints_get_traps (const B32Breakpoints *self);

/* Has the traps stop at @address too, until the next call; -1 for nowhere. */
void b32_breakpoints_set_temporary (B32Breakpoints *self, gint64 address);

/* Whether there is a breakpoint at the IP whose condition holds. */
gboolean b32_breakpoints_is_hit (const B32Breakpoints *self, const B32State *state);
