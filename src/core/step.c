/* Runs one step, and fills in the values of what the machine says that it touches.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/step.h"

#include <string.h>

/* Constants and the stack have their values from decode(). */
static void
fetch_value (B32Access *access, const B32Machine *machine, const B32State *state)
{
  if (access->storage == B32_STORAGE_REGISTER)
    {
      access->bits = machine->registers[access->address].bits;
      access->value = machine->get_register (state, access->address);
    }
  else if (access->storage == B32_STORAGE_MEMORY)
    {
      /* Every machine has the low cell first. */
      access->value = machine->get_cell (state, access->address);
      for (guint i = 1, shift = machine->cell_bits; shift < access->bits;
           i++, shift += machine->cell_bits)
        access->value |= machine->get_cell (state, access->address + i) << shift;
    }
}

B32Stop
b32_step_run (B32Step *step, B32State *state, const B32Program *program, B32Io *io)
{
  const B32Machine *machine = program->machine;
  B32Stop stop;

  memset (step, 0, offsetof (B32Step, reads));
  step->address = state->ip;
  if (!state->halted)
    machine->decode (state, program, step);

  for (guint i = 0; i < step->n_reads; i++)
    fetch_value (&step->reads[i], machine, state);
  for (guint i = 0; i < step->n_writes; i++)
    if (step->writes[i].storage != B32_STORAGE_STACK)
      {
        fetch_value (&step->writes[i], machine, state);
        step->writes[i].previous = step->writes[i].value;
      }

  stop = machine->run (state, program, io, 1);

  for (guint i = 0; i < step->n_writes; i++)
    fetch_value (&step->writes[i], machine, state);
  step->next = state->ip;
  if (step->operation == B32_OPERATION_RETURN)
    step->target = state->ip;
  return stop;
}

B32Stop
b32_step_preview (B32Step *step, const B32State *state, const B32Program *program, B32Io *io)
{
  g_autofree B32State *copy = NULL;

  g_return_val_if_fail (step != NULL && state != NULL && program != NULL && io != NULL,
                        B32_STOP_FAULT);

  copy = g_memdup2 (state, program->machine->state_size);
  copy->input_available = copy->input_position;
  b32_io_init (io);
  io->interactive = TRUE;
  return b32_step_run (step, copy, program, io);
}

static const B32Access *
find_access (const B32Access *accesses, guint count, B32Role role, guint index)
{
  for (guint i = 0; i < count; i++)
    if (accesses[i].role == role && index-- == 0)
      return &accesses[i];
  return NULL;
}

const B32Access *
b32_step_get_read (const B32Step *self, B32Role role, guint index)
{
  return find_access (self->reads, self->n_reads, role, index);
}

const B32Access *
b32_step_get_write (const B32Step *self, B32Role role, guint index)
{
  return find_access (self->writes, self->n_writes, role, index);
}
