/* Everything that a run is at one step, so that a checkpoint is a copy.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/scrollback.h"

typedef struct
{
  const B32Machine *machine;
  B32State *state;
  B32Scrollback *output; /* NULL with a screen. */
  guint next_event;      /* The first in the event log that has not happened yet. */
  guint64 generation;    /* Of the timeline when this was on it; 0 if it never was. */
} B32Context;

/* All zeros, and on no timeline. */
B32Context *b32_context_new (const B32Machine *machine);
void b32_context_free (B32Context *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (B32Context, b32_context_free)

void b32_context_assign (B32Context *self, const B32Context *source);

/* How much memory a frame of @machine takes. */
gsize b32_context_size (const B32Machine *machine);

static inline guint64
b32_context_step (const B32Context *self)
{
  return self->state->steps;
}
