/* An execution context: the machine's state, its output and its place in the event log.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/context.h"

#include <string.h>

static gboolean
has_terminal (const B32Machine *machine)
{
  return machine->console != B32_CONSOLE_SCREEN;
}

B32Context *
b32_context_new (const B32Machine *machine)
{
  B32Context *self = g_new0 (B32Context, 1);

  self->machine = machine;
  self->state = g_malloc0 (machine->state_size);
  if (has_terminal (machine))
    self->output = g_new0 (B32Scrollback, 1);
  return self;
}

void
b32_context_free (B32Context *self)
{
  g_free (self->state);
  g_free (self->output);
  g_free (self);
}

void
b32_context_assign (B32Context *self, const B32Context *source)
{
  memcpy (self->state, source->state, self->machine->state_size);
  if (self->output != NULL)
    *self->output = *source->output;
  self->next_event = source->next_event;
  self->generation = source->generation;
}

gsize
b32_context_size (const B32Machine *machine)
{
  return sizeof (B32Context) + machine->state_size +
         (has_terminal (machine) ? sizeof (B32Scrollback) : 0);
}
