/* The state of a B32 machine, and how a debugger reads and changes it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/b32/state.h"

#include <string.h>

#define CLEARED_ATTRIBUTE 0x07
#define CALL_SIZE 3

static void
clear_screen (guint8 *cells)
{
  for (gsize i = 0; i < B32_SCREEN_BYTES; i += 2)
    {
      cells[i] = ' ';
      cells[i + 1] = CLEARED_ATTRIBUTE;
    }
}

void
b32_cpu_reset (B32State *state, const B32Program *program, guint64 seed)
{
  State *self = (State *) state;

  memset (self, 0, sizeof *self);
  state->ip = program->entry & ADDRESS_MASK;
  state->n_screens = 1;
  self->sp = STACK_START;
  self->random = seed;
  self->classic = program->options.classic != FALSE;

  clear_screen (self->memory + FIRST_SCREEN);
  if (!self->classic)
    clear_screen (self->memory + SECOND_SCREEN);
  for (guint i = 0; i < program->image->len; i++)
    self->memory[(program->origin + i) & ADDRESS_MASK] = program->image->data[i];
}

gint64
b32_cpu_get_register (const B32State *state, guint index)
{
  const State *self = (const State *) state;
  const gint64 values[N_REGISTERS] = {
    self->a,  self->b, self->a << 8 | self->b, self->x, self->y, state->ip, self->sp,
    self->cf, self->f,
  };

  g_return_val_if_fail (index < N_REGISTERS, 0);

  return values[index];
}

void
b32_cpu_set_register (B32State *state, guint index, gint64 value)
{
  State *self = (State *) state;
  guint16 word = (guint16) value;
  guint8 byte = (guint8) value;

  switch (index)
    {
    case REG_A:
      self->a = byte;
      break;
    case REG_B:
      self->b = byte;
      break;
    case REG_D:
      self->a = (guint8) (word >> 8);
      self->b = byte;
      break;
    case REG_X:
      self->x = word;
      break;
    case REG_Y:
      self->y = word;
      break;
    case INDEX_IP:
      state->ip = word;
      break;
    case INDEX_SP:
      self->sp = CLAMP (word, STACK_LIMIT, STACK_START);
      break;
    case INDEX_CF:
      self->cf = byte;
      break;
    case INDEX_F:
      self->f = byte;
      break;
    default:
      g_return_if_reached ();
    }
}

gint64
b32_cpu_get_cell (const B32State *state, guint32 address)
{
  return ((const State *) state)->memory[address & ADDRESS_MASK];
}

void
b32_cpu_set_cell (B32State *state, guint32 address, gint64 value)
{
  State *self = (State *) state;

  self->memory[address & ADDRESS_MASK] = (guint8) value;
  state_track_screen_write (self, address & ADDRESS_MASK);
}

const guint8 *
b32_cpu_get_screen (const B32State *state, guint index)
{
  return ((const State *) state)->memory + (index == 0 ? FIRST_SCREEN : SECOND_SCREEN);
}

guint32
b32_cpu_list_stack (const B32State *state, GArray *entries)
{
  const State *self = (const State *) state;
  guint address = self->sp;

  while (entries != NULL && address < STACK_START)
    {
      StackSlot slot = self->slots[address - STACK_LIMIT];
      guint size = slot == SLOT_BYTE ? 1 : 2;
      guint value = self->memory[address] | (size == 2 ? self->memory[address + 1] << 8 : 0);
      B32StackEntry entry = {
        .address = address,
        .depth = STACK_START - address - size,
        .value = value,
        .bits = size * 8,
        .is_return = slot == SLOT_RETURN,
        .call_site = slot == SLOT_RETURN ? (value - CALL_SIZE) & ADDRESS_MASK : 0,
      };

      g_array_append_val (entries, entry);
      address += size;
    }
  return STACK_START - self->sp;
}

guint
b32_cpu_format_instruction (const B32State *state, const B32Program *program, guint32 address,
                            GString *text)
{
  const State *self = (const State *) state;
  Encoded encoded;
  gboolean is_word;

  if (!b32_encoded_read (&encoded, self->memory, MEMORY_SIZE, address & ADDRESS_MASK,
                         self->classic))
    {
      g_string_append_printf (text, "CHR $%02X", encoded.opcode);
      return 1;
    }

  is_word = b32_encoded_value_size (&encoded) == 2;
  b32_encoded_format (&encoded, is_word ? b32_find_label (program, encoded.value) : NULL, text);
  return b32_encoded_size (&encoded);
}
