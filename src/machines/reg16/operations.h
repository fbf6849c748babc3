/* What each Reg16 op does. The dispatch loop inlines one of these for each row of the table. An
 * op that faults has changed nothing.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/common/dispatch.h"
#include "machines/reg16/input.h"
#include "machines/reg16/state.h"

typedef enum
{
  OUTCOME_DONE,
  OUTCOME_TRAP,
  OUTCOME_HALT,
  /* With the outcomes below, the step has changed nothing. */
  OUTCOME_NEEDS_INPUT,
  OUTCOME_BAD_INPUT, /* B32Io.message has been set. */
  OUTCOME_RAN_OUTSIDE,
  OUTCOME_BAD_TARGET,
  OUTCOME_BAD_DATA_INDEX,
  OUTCOME_BAD_STRING_INDEX,
  OUTCOME_DIVISION_BY_ZERO,
  OUTCOME_STACK_FULL,
  OUTCOME_STACK_EMPTY,
} Outcome;

/* One instruction, fetched and ready to act. */
typedef struct
{
  State *state;
  B32Io *io;
  const B32Traps *traps;
  const Image *image;
  gsize n_instructions;
  gsize next; /* Where the IP goes afterwards. */
  gsize r;
  gint32 n;
} Step;

#define REGISTER_R (step->state->registers[step->r])
#define REGISTER_N (step->state->registers[step->n])

/* Calculating in 64 bits and then truncating gives two's complement, also for the lowest integer
 * divided by -1. */
B32_STEP_INLINE Outcome
set_r (Step *step, gint64 result)
{
  REGISTER_R = (gint32) result;
  return OUTCOME_DONE;
}

B32_STEP_INLINE Outcome
load (Step *step, guint32 index)
{
  if (B32_RARELY (index >= MEMORY_SIZE))
    return OUTCOME_BAD_DATA_INDEX;
  return set_r (step, step->state->data[index]);
}

B32_STEP_INLINE Outcome
store (Step *step, guint32 index)
{
  if (B32_RARELY (index >= MEMORY_SIZE))
    return OUTCOME_BAD_DATA_INDEX;

  step->state->data[index] = REGISTER_R;
  if (!B32_RARELY (step->traps->writes[index]))
    return OUTCOME_DONE;

  b32_dispatch_trap_write (step->io, index);
  return OUTCOME_TRAP;
}

B32_STEP_INLINE Outcome
skip_if (Step *step, gboolean condition)
{
  if (condition)
    {
      B32_KEEP_BRANCH ();
      step->next++;
    }
  return OUTCOME_DONE;
}

B32_STEP_INLINE Outcome
go_to (Step *step, guint32 position)
{
  step->next = position;
  return B32_RARELY (position >= step->n_instructions) ? OUTCOME_BAD_TARGET : OUTCOME_DONE;
}

B32_STEP_INLINE Outcome
push (State *state, gint32 value, gboolean is_return)
{
  guint32 depth = state->sp;
  guint8 bit = (guint8) (1 << depth % 8);

  if (B32_RARELY (depth == MEMORY_SIZE))
    return OUTCOME_STACK_FULL;

  state->stack[depth] = value;
  state->returns[depth / 8] = (state->returns[depth / 8] & ~bit) | (is_return ? bit : 0);
  state->sp = depth + 1;
  return OUTCOME_DONE;
}

B32_STEP_INLINE Outcome
print (Step *step, const char *text, gsize length)
{
  b32_dispatch_print (step->io, text, length);
  return OUTCOME_DONE;
}

#define OPERATION(name, expression)                                                                \
  B32_STEP_INLINE Outcome execute_##name (Step *step) { return (expression); }

/* clang-format off */
OPERATION (ldc, set_r (step, step->n))
OPERATION (ldm, load (step, step->n))
OPERATION (stm, store (step, step->n))
OPERATION (ldi, load (step, REGISTER_N))
OPERATION (sti, store (step, REGISTER_N))
OPERATION (add, set_r (step, (gint64) REGISTER_R + REGISTER_N))
OPERATION (sub, set_r (step, (gint64) REGISTER_R - REGISTER_N))
OPERATION (mul, set_r (step, (gint64) REGISTER_R * REGISTER_N))
OPERATION (div, REGISTER_N == 0 ? OUTCOME_DIVISION_BY_ZERO
                                : set_r (step, (gint64) REGISTER_R / REGISTER_N))
OPERATION (mod, REGISTER_N == 0 ? OUTCOME_DIVISION_BY_ZERO
                                : set_r (step, (gint64) REGISTER_R % REGISTER_N))
OPERATION (skeq, skip_if (step, REGISTER_R == REGISTER_N))
OPERATION (skne, skip_if (step, REGISTER_R != REGISTER_N))
OPERATION (sklt, skip_if (step, REGISTER_R < REGISTER_N))
OPERATION (skle, skip_if (step, REGISTER_R <= REGISTER_N))
OPERATION (skgt, skip_if (step, REGISTER_R > REGISTER_N))
OPERATION (skge, skip_if (step, REGISTER_R >= REGISTER_N))
OPERATION (jump, go_to (step, step->n))
OPERATION (push, push (step->state, REGISTER_R, FALSE))
OPERATION (pop, step->state->sp == 0 ? OUTCOME_STACK_EMPTY
                                     : set_r (step, step->state->stack[--step->state->sp]))
OPERATION (line, print (step, "\n", 1))

B32_STEP_INLINE Outcome
execute_call (Step *step)
/* clang-format on */
{
  gint32 back = (gint32) step->next;
  Outcome outcome = go_to (step, step->n);

  return outcome == OUTCOME_DONE ? push (step->state, back, TRUE) : outcome;
}

B32_STEP_INLINE Outcome
execute_ret (Step *step)
{
  State *state = step->state;

  if (B32_RARELY (state->sp == 0))
    return OUTCOME_STACK_EMPTY;
  if (go_to (step, state->stack[state->sp - 1]) != OUTCOME_DONE)
    return OUTCOME_BAD_TARGET;

  state->sp--;
  if (!B32_RARELY (state->sp <= step->traps->return_depth))
    return OUTCOME_DONE;

  step->io->returned = TRUE;
  return OUTCOME_TRAP;
}

B32_STEP_INLINE Outcome
execute_inn (Step *step)
{
  guint32 position = (guint32) step->next - 1;
  B32Stop stop = reg16_input_read (&step->state->base, step->io, position, &REGISTER_R);

  if (stop == B32_STOP_BUDGET)
    return OUTCOME_DONE;
  return stop == B32_STOP_INPUT ? OUTCOME_NEEDS_INPUT : OUTCOME_BAD_INPUT;
}

B32_STEP_INLINE Outcome
execute_outn (Step *step)
{
  char digits[sizeof "-2147483648"];

  return print (step, digits, (gsize) g_snprintf (digits, sizeof digits, "%d", REGISTER_R));
}

B32_STEP_INLINE Outcome
execute_outs (Step *step)
{
  B32Slice text = reg16_image_get_string (step->image, step->n);

  if ((guint32) step->n >= MEMORY_SIZE)
    return OUTCOME_BAD_STRING_INDEX;
  return print (step, text.start, b32_slice_length (text));
}

B32_STEP_INLINE Outcome
execute_halt (Step *step)
{
  step->state->base.halted = TRUE;
  step->state->base.exit_code = step->n;
  step->next--; /* Keep the IP on the halt, so that it still points into the program. */
  return OUTCOME_HALT;
}

#undef OPERATION
#undef REGISTER_R
#undef REGISTER_N
