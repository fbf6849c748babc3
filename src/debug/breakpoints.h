/* A set of breakpoints and watchpoints for one program, by address.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/condition.h"

typedef struct _B32Breakpoints B32Breakpoints;

B32Breakpoints *b32_breakpoints_new (const B32Machine *machine);
void b32_breakpoints_free (B32Breakpoints *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (B32Breakpoints, b32_breakpoints_free)

/* Stops before the instruction at @address. @condition may be NULL; a reference is taken. Several
 * breakpoints may share an address, and the run stops if any one's condition holds. */
void b32_breakpoints_add (B32Breakpoints *self, guint32 address, B32Condition *condition);

/* Stops after a write to any cell from @first to @last. */
void b32_breakpoints_watch (B32Breakpoints *self, guint32 first, guint32 last);
