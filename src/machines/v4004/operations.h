/* What each V4004 operation does. The dispatch loop inlines one of these for each row of the
 * table. An operation that faults has changed nothing.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/common/dispatch.h"
#include "machines/v4004/state.h"

typedef enum
{
  OUTCOME_DONE,
  OUTCOME_TRAP,
  OUTCOME_HALT,
  /* With the outcomes below, the step has changed nothing. */
  OUTCOME_NEEDS_INPUT,
  OUTCOME_END_OF_INPUT,
  OUTCOME_ILLEGAL,
  OUTCOME_BAD_FETCH,
  OUTCOME_BAD_DATA_ADDRESS,
  OUTCOME_DIVIDE_BY_ZERO,
  OUTCOME_STACK_FULL,
  OUTCOME_STACK_EMPTY,
} Outcome;

/* One instruction, fetched and ready to act. */
typedef struct
{
  State *state;
  B32Io *io;
  const B32Traps *traps;
  gsize next;  /* Where the IP goes afterwards. */
  gsize first; /* The register that is worked on, if there is one. */
  guint value; /* The last operand: a value, a register's or a word's content, or an address. */
} Step;

#define FIRST (step->state->registers[step->first])

B32_STEP_INLINE Outcome
store_word (Step *step, guint address, guint word)
{
  const guint8 *trapped = step->traps->writes + address;

  word_write (step->state->memory + address, word);
  if (!B32_RARELY (trapped[0] | trapped[1]))
    return OUTCOME_DONE;

  b32_dispatch_trap_write (step->io, trapped[0] ? address : address + 1);
  return OUTCOME_TRAP;
}

B32_STEP_INLINE Outcome
set_first (Step *step, guint result)
{
  FIRST = (guint16) result;
  return OUTCOME_DONE;
}

/* V4004 sets overflow by the rule for addition, whatever the operation was. */
B32_STEP_INLINE void
set_flags (Step *step, guint result)
{
  guint overflow = (FIRST ^ result) & (step->value ^ result) & SIGN_BIT;

  step->state->flags =
      (guint8) (((guint16) result == 0 ? FLAG_ZERO : 0) | (result & SIGN_BIT ? FLAG_NEGATIVE : 0) |
                (result & 1 ? FLAG_PARITY : 0) | (overflow ? FLAG_OVERFLOW : 0));
}

B32_STEP_INLINE Outcome
set_first_and_flags (Step *step, guint result)
{
  set_flags (step, result);
  return set_first (step, result);
}

B32_STEP_INLINE Outcome
jump_if (Step *step, gboolean condition)
{
  if (condition)
    {
      B32_KEEP_BRANCH ();
      step->next = step->value;
    }
  return OUTCOME_DONE;
}

B32_STEP_INLINE Outcome
push_word (Step *step, guint word, gboolean is_return)
{
  State *state = step->state;
  guint address = state->sp;

  if (B32_RARELY (address == STACK_LIMIT))
    return OUTCOME_STACK_FULL;

  state->returns[state_get_depth (state)] = is_return ? (guint16) word : 0;
  state->sp -= WORD_SIZE;
  return store_word (step, address, word);
}

B32_STEP_INLINE guint
pop_word (State *state)
{
  state->sp += WORD_SIZE;
  return word_read (state->memory + state->sp);
}

#define OPERATION(name, expression)                                                                \
  B32_STEP_INLINE Outcome execute_##name (Step *step) { return (expression); }

/* clang-format off */
OPERATION (load, set_first (step, step->value))
OPERATION (store, store_word (step, step->value, FIRST))
OPERATION (add, set_first_and_flags (step, FIRST + step->value))
OPERATION (subtract, set_first_and_flags (step, FIRST - step->value))
OPERATION (multiply, set_first_and_flags (step, FIRST * step->value))
OPERATION (divide, step->value == 0 ? OUTCOME_DIVIDE_BY_ZERO
                                    : set_first_and_flags (step, FIRST / step->value))
OPERATION (keep_bits, set_first (step, FIRST & step->value))
OPERATION (set_bits, set_first (step, FIRST | step->value))
OPERATION (flip_bits, set_first (step, FIRST ^ step->value))
OPERATION (invert, set_first (step, ~FIRST))
OPERATION (shift_left, set_first (step, FIRST << 1))
OPERATION (shift_right, set_first (step, FIRST >> 1))
OPERATION (jump, jump_if (step, TRUE))
OPERATION (jump_if_zero, jump_if (step, step->state->flags & FLAG_ZERO))
OPERATION (jump_if_negative, jump_if (step, step->state->flags & FLAG_NEGATIVE))
OPERATION (jump_if_overflow, jump_if (step, step->state->flags & FLAG_OVERFLOW))
OPERATION (jump_if_odd, jump_if (step, step->state->flags & FLAG_PARITY))
OPERATION (push, push_word (step, FIRST, FALSE))
OPERATION (pop, step->state->sp == STACK_START ? OUTCOME_STACK_EMPTY
                                               : set_first (step, pop_word (step->state)))
OPERATION (nothing, OUTCOME_DONE)

B32_STEP_INLINE Outcome
execute_compare (Step *step)
/* clang-format on */
{
  set_flags (step, FIRST - step->value);
  return OUTCOME_DONE;
}

B32_STEP_INLINE Outcome
execute_call (Step *step)
{
  Outcome outcome = push_word (step, (guint) step->next, TRUE);

  step->next = step->value;
  return outcome;
}

B32_STEP_INLINE Outcome
execute_return (Step *step)
{
  if (B32_RARELY (step->state->sp == STACK_START))
    return OUTCOME_STACK_EMPTY;

  step->next = pop_word (step->state);
  if (!B32_RARELY (state_get_depth (step->state) <= step->traps->return_depth))
    return OUTCOME_DONE;

  step->io->returned = TRUE;
  return OUTCOME_TRAP;
}

B32_STEP_INLINE Outcome
execute_input (Step *step)
{
  State *state = step->state;

  if (!state->prompted)
    b32_dispatch_print (step->io, "> ", 2);
  state->prompted = state->base.input_position >= state->base.input_available;
  if (state->prompted)
    return step->io->input_ended ? OUTCOME_END_OF_INPUT : OUTCOME_NEEDS_INPUT;

  b32_dispatch_print (step->io, "\n", 1);
  return store_word (step, step->value, step->io->input[state->base.input_position++]);
}

B32_STEP_INLINE Outcome
execute_output (Step *step)
{
  guint8 byte = (guint8) step->value;

  b32_dispatch_print (step->io, &byte, 1);
  return OUTCOME_DONE;
}

B32_STEP_INLINE Outcome
execute_halt (Step *step)
{
  step->state->base.halted = TRUE;
  return OUTCOME_HALT;
}

#undef OPERATION
#undef FIRST
