/* The parts that instructions are built from: registers, operands, memory, devices and the stack.
 *
 * All of it is inlined into the loop in cpu.c, once for each opcode and with the register and the
 * form as constants. The choices below then vanish, and a Cpu lives in the host’s registers.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/b32/state.h"
#include "machines/common/dispatch.h"

#include <string.h>

typedef enum
{
  /* With these outcomes the step is complete. */
  OUTCOME_DONE,
  OUTCOME_TRAP,
  OUTCOME_SLEEP,
  OUTCOME_HALT,

  /* With these the step has changed nothing. */
  OUTCOME_NEEDS_INPUT,
  OUTCOME_BAD_OPCODE,
  OUTCOME_BAD_OPERAND,
  OUTCOME_DIVISION_BY_ZERO,
  OUTCOME_STACK_FULL,
  OUTCOME_STACK_EMPTY,
} Outcome;

typedef struct
{
  State *state;
  B32Io *io;
  const guint8 *write_traps;
  gsize ip;
  guint a;
  guint b;
  guint x;
  guint y;
  guint cf;
  guint f; /* F without its overflow bit. */
  /* Nonzero if overflow is set. It changes so often that it is cheaper kept apart. */
  guint overflow;
} Cpu;

/* A memory operand's address and post-increment, calculated but not yet applied. */
typedef struct
{
  guint address;
  guint size; /* The size of the whole instruction. */
  guint base;
  int increment;
} EffectiveAddress;

B32_STEP_INLINE Cpu
cpu_from_state (State *state)
{
  return (Cpu){ .state = state,
                .ip = state->base.ip & ADDRESS_MASK,
                .a = state->a,
                .b = state->b,
                .x = state->x,
                .y = state->y,
                .cf = state->cf,
                .f = state->f & ~FLAG_OVERFLOW,
                .overflow = state->f & FLAG_OVERFLOW };
}

B32_STEP_INLINE guint
cpu_get (const Cpu *cpu, Register reg)
{
  switch (reg)
    {
    case REG_A:
      return cpu->a;
    case REG_B:
      return cpu->b;
    case REG_D:
      return cpu->a << 8 | cpu->b;
    case REG_X:
      return cpu->x;
    default:
      return cpu->y;
    }
}

/* Cuts @value to the register's width. */
B32_STEP_INLINE void
cpu_set (Cpu *cpu, Register reg, guint value)
{
  switch (reg)
    {
    case REG_A:
      cpu->a = value & 0xFF;
      break;
    case REG_B:
      cpu->b = value & 0xFF;
      break;
    case REG_D:
      cpu->a = value >> 8 & 0xFF;
      cpu->b = value & 0xFF;
      break;
    case REG_X:
      cpu->x = value & 0xFFFF;
      break;
    default:
      cpu->y = value & 0xFFFF;
      break;
    }
}

B32_STEP_INLINE guint
cpu_get_flags (const Cpu *cpu)
{
  return cpu->f | (cpu->overflow != 0 ? FLAG_OVERFLOW : 0);
}

B32_STEP_INLINE void
cpu_set_flag (Cpu *cpu, guint flag, guint is_set)
{
  if (flag == FLAG_OVERFLOW)
    cpu->overflow = is_set;
  else
    cpu->f = (cpu->f & ~flag) | (is_set != 0 ? flag : 0);
}

/* Sets the register, and overflow to whether @value had to be cut. */
B32_STEP_INLINE void
cpu_set_result (Cpu *cpu, Register reg, guint value)
{
  cpu_set (cpu, reg, value);
  cpu_set_flag (cpu, FLAG_OVERFLOW, value >> (8 * register_size (reg)));
}

B32_STEP_INLINE Outcome
cpu_advance (Cpu *cpu, guint size)
{
  /* Every step depends on the IP, so wrapping it with a branch that is never taken is faster than
   * with a mask. */
  cpu->ip += size;
  if (__builtin_expect_with_probability (cpu->ip >= MEMORY_SIZE, FALSE, 1.0))
    cpu->ip -= MEMORY_SIZE;
  return OUTCOME_DONE;
}

/* Reads memory directly, bypassing the keyboard. */
B32_STEP_INLINE guint
cpu_peek (const Cpu *cpu, gsize address, guint size)
{
  const guint8 *memory = cpu->state->memory;

  return memory[address] | (size == 2 ? memory[(address + 1) & ADDRESS_MASK] << 8 : 0);
}

/* Reads @size bytes of the instruction, @offset bytes in. */
B32_STEP_INLINE guint
cpu_fetch (const Cpu *cpu, guint offset, guint size)
{
  const guint8 *bytes = cpu->state->memory + cpu->ip;
  guint16 word;

  if (size == 1 || B32_RARELY (cpu->ip >= MEMORY_SIZE - MAX_INSTRUCTION_SIZE))
    return cpu_peek (cpu, (cpu->ip + offset) & ADDRESS_MASK, size);

  memcpy (&word, bytes + offset, sizeof word);
  return GUINT16_FROM_LE (word);
}

/* Gets the value or second register that follows the opcode, and the size of the instruction. */
B32_STEP_INLINE gboolean
cpu_get_source (const Cpu *cpu, Register reg, Form form, guint *value, guint *size)
{
  guint second;

  if (form == FORM_IMMEDIATE)
    {
      *value = cpu_fetch (cpu, 1, register_size (reg));
      *size = 1 + register_size (reg);
      return TRUE;
    }

  second = cpu_fetch (cpu, 1, 1);
  *value = cpu_get (cpu, second);
  *size = 2;
  return registers_match (reg, second);
}

B32_STEP_INLINE gboolean
cpu_get_effective_address (const Cpu *cpu, Form form, EffectiveAddress *ea)
{
  static const int increments[INDEXING_MASK + 1] = {
    [INDEXING_UP_1] = 1, [INDEXING_UP_2] = 2, [INDEXING_DOWN_1] = -1, [INDEXING_DOWN_2] = -2
  };
  guint mode = form == FORM_AT_X ? MODE_AT_X : cpu_fetch (cpu, 1, 1);
  Indexing indexing = mode & INDEXING_MASK;
  guint address = 0;

  ea->base = mode & BASE_MASK;
  ea->size = form == FORM_AT_X ? 1 : 2;
  ea->increment = increments[indexing];

  if (ea->base != 0)
    address = ea->base == BASE_X ? cpu->x : cpu->y;
  if (indexing == INDEXING_A)
    address += cpu->a;
  else if (indexing == INDEXING_B)
    address += cpu->b;
  else if (indexing == INDEXING_OFFSET)
    {
      address += cpu_fetch (cpu, 2, 2);
      ea->size += 2;
    }

  ea->address = address & ADDRESS_MASK;
  return mode_is_valid (mode);
}

/* Applies the post-increment of ,X+ and its like, and advances the IP. */
B32_STEP_INLINE void
cpu_finish_memory_access (Cpu *cpu, const EffectiveAddress *ea)
{
  if (ea->increment != 0 && ea->base == BASE_X)
    cpu_set (cpu, REG_X, cpu->x + (guint) ea->increment);
  else if (ea->increment != 0)
    cpu_set (cpu, REG_Y, cpu->y + (guint) ea->increment);
  cpu_advance (cpu, ea->size);
}

/* Takes the next key, or 0. Returns FALSE if input comes from a stream that has to be read
 * first. */
B32_STEP_INLINE gboolean
cpu_take_key (Cpu *cpu, guint *key)
{
  B32State *base = &cpu->state->base;
  const B32Io *io = cpu->io;

  *key = 0;
  if (base->input_position < base->input_available)
    *key = io->input[base->input_position++];
  else if (!io->interactive && !io->input_ended)
    return FALSE;

  if (*key == '\n' && !io->interactive)
    *key = B32_KEY_ENTER;
  base->read_keyboard = TRUE;
  return TRUE;
}

B32_STEP_INLINE gboolean
cpu_read (Cpu *cpu, guint address, guint size, guint *value)
{
  guint key;
  guint shift;

  *value = cpu_peek (cpu, address, size);
  if (!B32_RARELY (address + size > KEYBOARD_DATA))
    return TRUE;
  if (!cpu_take_key (cpu, &key))
    return FALSE;

  shift = address == KEYBOARD_DATA ? 0 : 8;
  *value = (*value & ~(0xFFU << shift)) | key << shift;
  return TRUE;
}

/* Returns whether a debugger is watching @address. */
B32_STEP_INLINE gboolean
cpu_write_byte (Cpu *cpu, gsize address, guint value)
{
  State *state = cpu->state;

  state->memory[address] = (guint8) value;
  if (B32_RARELY (address >= SECOND_SCREEN))
    {
      state_track_screen_write (state, (guint) address);
      /* Only keys that a person typed ahead are dropped; all of a file's input is meant to be
       * read. */
      if (address == KEYBOARD_CLEAR && cpu->io->interactive)
        state->base.input_position = state->base.input_available;
    }

  if (!B32_RARELY (cpu->write_traps[address]))
    return FALSE;

  b32_dispatch_trap_write (cpu->io, (guint32) address);
  return TRUE;
}

B32_STEP_INLINE Outcome
cpu_write (Cpu *cpu, guint address, guint size, guint value)
{
  /* The high byte goes first so that, of two watched bytes, the first is the one reported. */
  gboolean trapped = size == 2 && cpu_write_byte (cpu, (address + 1) & ADDRESS_MASK, value >> 8);

  return cpu_write_byte (cpu, address, value) || trapped ? OUTCOME_TRAP : OUTCOME_DONE;
}

B32_STEP_INLINE Outcome
cpu_push (Cpu *cpu, StackSlot slot, guint value)
{
  State *state = cpu->state;
  guint size = slot == SLOT_BYTE ? 1 : 2;
  guint address = state->sp - size;

  if (B32_RARELY (address < STACK_LIMIT))
    return OUTCOME_STACK_FULL;

  state->sp = (guint16) address;
  state->slots[address + size - 1 - STACK_LIMIT] = SLOT_BYTE;
  state->slots[address - STACK_LIMIT] = slot;
  return cpu_write (cpu, address, size, value);
}

B32_STEP_INLINE gboolean
cpu_pop (Cpu *cpu, guint size, guint *value)
{
  State *state = cpu->state;

  if (B32_RARELY (state->sp + size > STACK_START))
    return FALSE;

  *value = cpu_peek (cpu, state->sp, size);
  state->sp = (guint16) (state->sp + size);
  return TRUE;
}

B32_STEP_INLINE gboolean
cpu_will_jump (const Cpu *cpu, Mnemonic mnemonic)
{
  switch (mnemonic)
    {
    case MNEMONIC_JEQ:
      return (cpu->cf & COMPARE_EQUAL) != 0;
    case MNEMONIC_JNE:
      return (cpu->cf & COMPARE_NOT_EQUAL) != 0;
    case MNEMONIC_JGT:
      return (cpu->cf & COMPARE_GREATER) != 0;
    case MNEMONIC_JLT:
      return (cpu->cf & COMPARE_LESS) != 0;
    case MNEMONIC_JGE:
      return (cpu->cf & (COMPARE_GREATER | COMPARE_EQUAL)) != 0;
    case MNEMONIC_JLE:
      return (cpu->cf & (COMPARE_LESS | COMPARE_EQUAL)) != 0;
    case MNEMONIC_JOS:
      return cpu->overflow != 0;
    case MNEMONIC_JOC:
      return cpu->overflow == 0;
    case MNEMONIC_JCS:
      return (cpu->f & FLAG_CARRY) != 0;
    case MNEMONIC_JCC:
      return (cpu->f & FLAG_CARRY) == 0;
    default:
      return TRUE;
    }
}
