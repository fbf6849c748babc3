/* The state of a V4004, and how a debugger reads and changes it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/v4004/state.h"

#include <string.h>

void
v4004_state_reset (B32State *state, const B32Program *program, guint64 seed)
{
  State *self = (State *) state;

  memset (self, 0, sizeof *self);
  self->sp = STACK_START;
  if (program->image->len > 0)
    memcpy (self->memory, program->image->data, MIN (program->image->len, MEMORY_SIZE));
}

gint64
v4004_state_get_register (const B32State *state, guint index)
{
  const State *self = (const State *) state;

  g_return_val_if_fail (index < N_REGISTERS, 0);

  if (index < N_GENERAL_REGISTERS)
    return self->registers[index];
  if (index == INDEX_IP)
    return state->ip;
  return index == INDEX_SP ? self->sp : self->flags;
}

void
v4004_state_set_register (B32State *state, guint index, gint64 value)
{
  State *self = (State *) state;
  guint16 word = (guint16) value;

  g_return_if_fail (index < N_REGISTERS);

  if (index < N_GENERAL_REGISTERS)
    self->registers[index] = word;
  else if (index == INDEX_SP)
    self->sp = CLAMP (word - word % WORD_SIZE, STACK_LIMIT, STACK_START);
  else if (index == INDEX_F)
    self->flags = word & (FLAG_ZERO | FLAG_NEGATIVE | FLAG_PARITY | FLAG_OVERFLOW);
  else if (word != state->ip)
    {
      state->ip = word;
      self->prompted = FALSE;
    }
}

gint64
v4004_state_get_cell (const B32State *state, guint32 address)
{
  return address < MEMORY_SIZE ? ((const State *) state)->memory[address] : 0;
}

void
v4004_state_set_cell (B32State *state, guint32 address, gint64 value)
{
  State *self = (State *) state;

  if (address >= MEMORY_SIZE || self->memory[address] == (guint8) value)
    return;

  self->memory[address] = (guint8) value;
  if (address - state->ip < WORD_SIZE)
    self->prompted = FALSE;
}

guint32
v4004_state_list_stack (const B32State *state, GArray *entries)
{
  const State *self = (const State *) state;

  for (guint depth = state_get_depth (self); entries != NULL && depth-- > 0;)
    {
      guint address = STACK_START - depth * WORD_SIZE;
      guint value = word_read (self->memory + address);
      /* A store may have overwritten the return address that the call pushed. */
      gboolean is_return = value != 0 && value == self->returns[depth];
      B32StackEntry entry = {
        address, depth, value, 16, is_return, is_return ? value - form_size (FORM_TARGET) : 0,
      };

      g_array_append_val (entries, entry);
    }
  return state_get_depth (self);
}

guint
v4004_state_format_instruction (const B32State *state, const B32Program *program, guint32 address,
                                GString *text)
{
  Instruction instruction;

  if (!v4004_instruction_read (&instruction, ((const State *) state)->memory, address))
    {
      g_string_append (text, "???");
      return address <= LAST_WORD ? WORD_SIZE : 1;
    }

  v4004_instruction_format (&instruction, program, text);
  return instruction.size;
}
