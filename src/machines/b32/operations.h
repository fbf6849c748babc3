/* What each operation of the instruction table does. Only cpu.c includes this.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/b32/datapath.h"

/* An operation starts with the IP on its opcode, and moves it once nothing can fail. */
#define OPERATION(name)                                                                            \
  B32_STEP_INLINE Outcome execute_##name (Cpu *cpu, Mnemonic mnemonic, Register reg, Form form)

/* An operation that does @effect with the register's value as "left" and its operand's as
 * "right". */
#define BINARY_OPERATION(name, effect)                                                             \
  OPERATION (name)                                                                                 \
  {                                                                                                \
    guint left = cpu_get (cpu, reg);                                                               \
    guint right;                                                                                   \
    guint size;                                                                                    \
                                                                                                   \
    if (B32_RARELY (!cpu_get_source (cpu, reg, form, &right, &size)))                              \
      return OUTCOME_BAD_OPERAND;                                                                  \
    (effect);                                                                                      \
    return cpu_advance (cpu, size);                                                                \
  }

/* A one-byte instruction that does @effect. */
#define SIMPLE_OPERATION(name, effect)                                                             \
  OPERATION (name)                                                                                 \
  {                                                                                                \
    (effect);                                                                                      \
    return cpu_advance (cpu, 1);                                                                   \
  }

B32_STEP_INLINE guint
compare (guint left, guint right)
{
  if (left == right)
    return COMPARE_EQUAL;
  return COMPARE_NOT_EQUAL | (left < right ? COMPARE_LESS : COMPARE_GREATER);
}

/* Sets a register and a flag, where the flag is not simply whether the result overflowed. */
B32_STEP_INLINE void
set_with_flag (Cpu *cpu, Register reg, guint value, guint flag, guint is_set)
{
  cpu_set (cpu, reg, value);
  cpu_set_flag (cpu, flag, is_set);
}

B32_STEP_INLINE guint
carry (const Cpu *cpu)
{
  return (cpu->f & FLAG_CARRY) != 0;
}

/* SplitMix64, scaled to below @limit. Saved seeds depend on it, so it must never change. */
B32_STEP_INLINE guint
random_below (State *state, guint limit)
{
  guint64 bits = state->random += G_GUINT64_CONSTANT (0x9E3779B97F4A7C15);

  bits = (bits ^ bits >> 30) * G_GUINT64_CONSTANT (0xBF58476D1CE4E5B9);
  bits = (bits ^ bits >> 27) * G_GUINT64_CONSTANT (0x94D049BB133111EB);
  bits ^= bits >> 31;
  return (guint) ((bits >> 32) * limit >> 32);
}

/* clang-format off */
BINARY_OPERATION (ADD, cpu_set_result (cpu, reg, left + right))
BINARY_OPERATION (SUB, cpu_set_result (cpu, reg, left - right))
BINARY_OPERATION (MULTIPLY, cpu_set_result (cpu, reg, left * right))
BINARY_OPERATION (AND, cpu_set (cpu, reg, left & right))
BINARY_OPERATION (OR, cpu_set (cpu, reg, left | right))
BINARY_OPERATION (XOR, cpu_set (cpu, reg, left ^ right))
BINARY_OPERATION (CMP, cpu->cf = compare (left, right))
BINARY_OPERATION (TRANSFER, cpu_set (cpu, cpu_fetch (cpu, 1, 1), left))

SIMPLE_OPERATION (INCREMENT, cpu_set_result (cpu, reg, cpu_get (cpu, reg) + 1))
SIMPLE_OPERATION (DECREMENT, set_with_flag (cpu, reg, cpu_get (cpu, reg) - 1, FLAG_OVERFLOW, 0))
SIMPLE_OPERATION (ADD_HALVES, set_with_flag (cpu, reg, cpu->a + cpu->b,
                                             FLAG_OVERFLOW, (cpu->a + cpu->b) >> 8))
SIMPLE_OPERATION (NEG, cpu_set (cpu, reg, -cpu_get (cpu, reg)))
SIMPLE_OPERATION (NOT, cpu_set (cpu, reg, ~cpu_get (cpu, reg)))
SIMPLE_OPERATION (RND, cpu_set (cpu, reg, random_below (cpu->state, cpu_get (cpu, reg))))
SIMPLE_OPERATION (LSFT, cpu_set_result (cpu, reg, cpu_get (cpu, reg) << 1))
SIMPLE_OPERATION (RSFT, set_with_flag (cpu, reg, cpu_get (cpu, reg) >> 1,
                                       FLAG_OVERFLOW, cpu_get (cpu, reg) & 0x01))
SIMPLE_OPERATION (ROTATE_LEFT, set_with_flag (cpu, reg, cpu_get (cpu, reg) << 1 | carry (cpu),
                                              FLAG_CARRY, cpu_get (cpu, reg) & 0x80))
SIMPLE_OPERATION (ROTATE_RIGHT, set_with_flag (cpu, reg, cpu_get (cpu, reg) >> 1 | carry (cpu) << 7,
                                               FLAG_CARRY, cpu_get (cpu, reg) & 0x01))

OPERATION (NOTHING)
{
  return cpu_advance (cpu, 1);
}
/* clang-format on */

OPERATION (ADD_CARRY)
{
  return carry (cpu) ? execute_INCREMENT (cpu, mnemonic, reg, form) : cpu_advance (cpu, 1);
}

OPERATION (DIVIDE)
{
  gboolean is_wide = register_size (reg) == 2;
  guint dividend = cpu_get (cpu, reg);
  guint divisor;
  guint size;

  if (B32_RARELY (!cpu_get_source (cpu, reg, form, &divisor, &size)))
    return OUTCOME_BAD_OPERAND;
  if (B32_RARELY (divisor == 0))
    return OUTCOME_DIVISION_BY_ZERO;

  cpu_set (cpu, is_wide ? REG_X : REG_A, dividend / divisor);
  cpu_set (cpu, is_wide ? REG_Y : REG_B, dividend % divisor);
  return cpu_advance (cpu, size);
}

OPERATION (LOAD)
{
  EffectiveAddress ea = { 0 };
  guint value;

  if (form == FORM_IMMEDIATE)
    cpu_get_source (cpu, reg, form, &value, &ea.size);
  else if (B32_RARELY (!cpu_get_effective_address (cpu, form, &ea)))
    return OUTCOME_BAD_OPERAND;
  else if (B32_RARELY (!cpu_read (cpu, ea.address, register_size (reg), &value)))
    return OUTCOME_NEEDS_INPUT;

  /* Post-increment first, so that LDX ,X+ ends with the value that it loaded. */
  cpu_finish_memory_access (cpu, &ea);
  cpu_set (cpu, reg, value);
  return OUTCOME_DONE;
}

OPERATION (STORE)
{
  guint value = cpu_get (cpu, reg);
  EffectiveAddress ea;

  if (B32_RARELY (!cpu_get_effective_address (cpu, form, &ea)))
    return OUTCOME_BAD_OPERAND;

  cpu_finish_memory_access (cpu, &ea);
  return cpu_write (cpu, ea.address, register_size (reg), value);
}

OPERATION (JUMP)
{
  if (!cpu_will_jump (cpu, mnemonic))
    return cpu_advance (cpu, 3);

  cpu->ip = cpu_fetch (cpu, 1, 2);
  return OUTCOME_DONE;
}

OPERATION (CALL)
{
  guint target = cpu_fetch (cpu, 1, 2);
  Outcome outcome = cpu_push (cpu, SLOT_RETURN, (guint) cpu->ip + 3);

  if (outcome != OUTCOME_STACK_FULL)
    cpu->ip = target;
  return outcome;
}

OPERATION (RETURN)
{
  const B32Traps *traps = cpu->io->traps;
  guint target;

  if (!cpu_pop (cpu, 2, &target))
    return OUTCOME_STACK_EMPTY;

  cpu->ip = target;
  if (traps == NULL || STACK_START - cpu->state->sp > traps->return_depth)
    return OUTCOME_DONE;

  cpu->io->returned = TRUE;
  return OUTCOME_TRAP;
}

OPERATION (PUSH)
{
  StackSlot slot = register_size (reg) == 1 ? SLOT_BYTE : SLOT_WORD;
  Outcome outcome = cpu_push (cpu, slot, cpu_get (cpu, reg));

  if (outcome != OUTCOME_STACK_FULL)
    cpu_advance (cpu, 1);
  return outcome;
}

OPERATION (POP)
{
  guint value;

  if (!cpu_pop (cpu, register_size (reg), &value))
    return OUTCOME_STACK_EMPTY;

  cpu_set (cpu, reg, value);
  return cpu_advance (cpu, 1);
}

OPERATION (SLEEP)
{
  guint milliseconds = cpu_fetch (cpu, 1, 2);

  cpu_advance (cpu, 3);
  if (!cpu->io->sleeps)
    return OUTCOME_DONE;

  cpu->io->sleep_ms = milliseconds;
  return OUTCOME_SLEEP;
}

OPERATION (HALT)
{
  cpu->state->base.halted = TRUE;
  cpu_advance (cpu, 1);
  return OUTCOME_HALT;
}
