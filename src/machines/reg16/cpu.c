/* Runs Reg16 instructions: the dispatch loop, and the messages for its faults.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/reg16/cpu.h"

#include "machines/reg16/operations.h"

#include <glib/gi18n.h>

/* Threaded like the other machines' loops: each op ends in its own jump to the next. */
static Outcome
/* NOLINTNEXTLINE(readability-function-size,readability-function-cognitive-complexity) */
run_steps (State *state, const Image *image, B32Io *io, const B32Traps *traps, guint64 budget)
{
  /* clang-format off */
  static const void *const handlers[N_OPS] = {
#define OP(name, uses_r, n_kind, operands, group, summary) &&do_##name,
#include "machines/reg16/instruction-table.h"
  };
  const Instruction *instructions = image->instructions;
  const guint8 *code_traps = traps->code;
  Step step = { state, io, traps, image, image->n_instructions };
  guint64 left = budget;
  gsize ip = state->base.ip;
  Outcome outcome;

  if (ip >= step.n_instructions)
    return OUTCOME_RAN_OUTSIDE;
  B32_DISPATCH (handlers[instructions[ip].op]);

#define OP(name, uses_r, n_kind, operands, group, summary) \
do_##name: \
  step.next = ip + 1; \
  step.r = instructions[ip].r; \
  step.n = instructions[ip].n; \
  outcome = execute_##name (&step); \
  if (B32_RARELY (outcome >= OUTCOME_NEEDS_INPUT)) \
    goto save; \
  ip = step.next; \
  if (B32_RARELY (--left == 0) || B32_RARELY (outcome != OUTCOME_DONE) || \
      B32_RARELY (ip >= step.n_instructions) || B32_RARELY (code_traps[ip])) \
    goto paused; \
  B32_DISPATCH (handlers[instructions[ip].op]);
#include "machines/reg16/instruction-table.h"
  /* clang-format on */

paused:
  if (outcome == OUTCOME_DONE && ip < MEMORY_SIZE && code_traps[ip])
    outcome = OUTCOME_TRAP;
  else if (outcome == OUTCOME_DONE && left > 0)
    outcome = OUTCOME_RAN_OUTSIDE;

save:
  state->base.steps += budget - left;
  state->base.ip = (guint32) ip;
  return outcome;
}

/* The index or position that the instruction at the IP tried to use. */
static gint32
get_bad_number (const State *state, const Image *image)
{
  const Instruction *instruction = &image->instructions[state->base.ip];

  if (instruction->op == OP_ret)
    return state->stack[state->sp - 1];
  if (reg16_signatures[instruction->op].n == OPERAND_REGISTER)
    return state->registers[instruction->n];
  return instruction->n;
}

static B32Stop
report_fault (const State *state, const Image *image, B32Io *io, Outcome outcome)
{
  guint32 ip = state->base.ip;

  switch (outcome)
    {
    case OUTCOME_RAN_OUTSIDE:
      return b32_io_fault (
          io, _ ("running outside the program at instruction %u: is a halt missing?"), ip);
    case OUTCOME_BAD_TARGET:
      return b32_io_fault (
          io, _ ("jumping outside the program at instruction %u: %d is not from 0 to %u"), ip,
          get_bad_number (state, image), image->n_instructions - 1);
    case OUTCOME_BAD_DATA_INDEX:
      return b32_io_fault (io,
                           _ ("data index out of range at instruction %u: %d is not from 0 to %u"),
                           ip, get_bad_number (state, image), MEMORY_SIZE - 1);
    case OUTCOME_BAD_STRING_INDEX:
      return b32_io_fault (
          io, _ ("string index out of range at instruction %u: %d is not from 0 to %u"), ip,
          get_bad_number (state, image), MEMORY_SIZE - 1);
    case OUTCOME_DIVISION_BY_ZERO:
      return b32_io_fault (io, _ ("division by zero at instruction %u"), ip);
    case OUTCOME_STACK_FULL:
      return b32_io_fault (
          io, _ ("stack overflow at instruction %u: the stack is full; is a ret or a pop missing?"),
          ip);
    case OUTCOME_STACK_EMPTY:
      return b32_io_fault (
          io, _ ("stack underflow at instruction %u: there is no call or push left to undo"), ip);
    default:
      return B32_STOP_FAULT;
    }
}

B32Stop
reg16_cpu_run (B32State *state, const B32Program *program, B32Io *io, guint64 budget)
{
  B32Traps traps = b32_dispatch_get_traps (io);
  Image image = reg16_image_read (program);
  Outcome outcome = state->halted ? OUTCOME_HALT : OUTCOME_DONE;

  b32_io_clear_results (io);
  if (!state->halted && budget > 0)
    outcome = run_steps ((State *) state, &image, io, &traps, budget);

  switch (outcome)
    {
    case OUTCOME_DONE:
      return B32_STOP_BUDGET;
    case OUTCOME_TRAP:
      return B32_STOP_TRAP;
    case OUTCOME_HALT:
      return B32_STOP_HALT;
    case OUTCOME_NEEDS_INPUT:
      return B32_STOP_INPUT;
    default:
      return report_fault ((State *) state, &image, io, outcome);
    }
}
