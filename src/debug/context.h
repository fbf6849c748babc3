/* An execution context: the machine's state, its output and its place in the event log. A
 * checkpoint is a copy of one.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/scrollback.h"

typedef struct
{
  const B32Machine *machine;
  B32State *state;
  B32Scrollback *output; /* NULL on a machine with a screen. */
  guint next_event;      /* The index of the first logged event that has not been applied. */
  guint64 generation;    /* B32Timeline.generation when this was last valid; 0 if it never was. */
} B32Context;

/* A zeroed context that belongs to no timeline yet. */
B32Context *b32_context_new (const B32Machine *machine);
void b32_context_free (B32Context *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (B32Context, b32_context_free)

void b32_context_assign (B32Context *self, const B32Context *source);

/* How much memory a context of @machine takes. */
gsize b32_context_size (const B32Machine *machine);

static inline guint64
b32_context_step (const B32Context *self)
{
  return self->state->steps;
}
