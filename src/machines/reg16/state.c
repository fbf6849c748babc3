/* The state of a Reg16 machine, and how a debugger reads and changes it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/reg16/state.h"

void
reg16_state_reset (B32State *state, const B32Program *program, guint64 seed)
{
  State *self = (State *) state;
  Image image = reg16_image_read (program);

  memset (self, 0, sizeof *self);
  if (image.n_data > 0)
    memcpy (self->data, image.data, image.n_data * sizeof *image.data);
}

gint64
reg16_state_get_register (const B32State *state, guint index)
{
  const State *self = (const State *) state;

  g_return_val_if_fail (index < N_REGISTERS, 0);

  if (index < N_GENERAL_REGISTERS)
    return self->registers[index];
  return index == INDEX_IP ? state->ip : self->sp;
}

void
reg16_state_set_register (B32State *state, guint index, gint64 value)
{
  State *self = (State *) state;

  g_return_if_fail (index < N_REGISTERS);

  if (index < N_GENERAL_REGISTERS)
    self->registers[index] = (gint32) value;
  else if (index == INDEX_IP)
    state->ip = (guint32) CLAMP (value, 0, MEMORY_SIZE - 1);
  else
    self->sp = (guint32) CLAMP (value, 0, MEMORY_SIZE);
}

gint64
reg16_state_get_cell (const B32State *state, guint32 address)
{
  return address < MEMORY_SIZE ? ((const State *) state)->data[address] : 0;
}

void
reg16_state_set_cell (B32State *state, guint32 address, gint64 value)
{
  if (address < MEMORY_SIZE)
    ((State *) state)->data[address] = (gint32) value;
}

guint32
reg16_state_list_stack (const B32State *state, GArray *entries)
{
  const State *self = (const State *) state;

  for (guint32 depth = self->sp; entries != NULL && depth-- > 0;)
    {
      gint32 value = self->stack[depth];
      gboolean is_return = self->returns[depth / 8] >> depth % 8 & 1;
      B32StackEntry entry = {
        depth, depth, value, 32, is_return, is_return ? (guint32) value - 1 : 0,
      };

      g_array_append_val (entries, entry);
    }
  return self->sp;
}

guint
reg16_state_format_instruction (const B32State *state, const B32Program *program, guint32 address,
                                GString *text)
{
  Image image = reg16_image_read (program);

  if (address < image.n_instructions)
    reg16_instruction_format (&image.instructions[address], program, text);
  else
    g_string_append (text, "???");
  return 1;
}
