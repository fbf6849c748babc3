/* Runs V4004 instructions: the dispatch loop, the cycle limit, and the messages for faults.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/v4004/cpu.h"

#include "machines/v4004/operations.h"

#include <glib/gi18n.h>

/* Reads the operands of the instruction at @ip. */
B32_STEP_INLINE Outcome
fetch (Step *step, gsize ip, gsize opcode, Form form)
{
  const State *state = step->state;

  step->next = ip + form_size (form);
  step->first = opcode_first_register (opcode, form);
  if (form == FORM_REGISTER || form == FORM_TWO_REGISTERS)
    step->value = state->registers[opcode_last_register (opcode)];
  if (form_size (form) == WORD_SIZE)
    return OUTCOME_DONE;

  if (B32_RARELY (step->next > MEMORY_SIZE))
    return OUTCOME_BAD_FETCH;
  step->value = word_read (state->memory + ip + WORD_SIZE);

  if (form_has_data_address (form) && B32_RARELY (step->value > LAST_WORD))
    return OUTCOME_BAD_DATA_ADDRESS;
  if (form_reads_memory (form))
    step->value = word_read (state->memory + step->value);
  return OUTCOME_DONE;
}

/* Each row of the table has its own copy of the jump to the next, which lets the host predict it
 * from the instruction before. That takes labels as values, and so one long function. */
static Outcome
/* NOLINTNEXTLINE(readability-function-size,readability-function-cognitive-complexity) */
run_steps (State *state, B32Io *io, const B32Traps *traps, guint64 budget)
{
  /* clang-format off */
  static const void *const handlers[N_ENCODINGS] = {
    &&illegal,
#define ENCODING(name, operation, form, opcode, cycles) &&name##_##form,
#include "machines/v4004/instruction-table.h"
  };
  const guint8 *code_traps = traps->code;
  Step step = { state, io, traps };
  guint64 used_cycles = state->base.cycles;
  guint64 left = budget;
  gsize ip = state->base.ip;
  gsize word;
  Outcome outcome;

#define DISPATCH() \
  word = word_read (state->memory + ip); \
  B32_DISPATCH (handlers[v4004_encodings_by_opcode[word]])

  if (ip > LAST_WORD)
    return OUTCOME_BAD_FETCH;
  DISPATCH ();

#define ENCODING(name, operation, form, opcode, cycles) \
name##_##form: \
  outcome = fetch (&step, ip, word, FORM_##form); \
  if (outcome == OUTCOME_DONE) \
    outcome = execute_##operation (&step); \
  if (B32_RARELY (outcome >= OUTCOME_NEEDS_INPUT)) \
    goto save; \
  ip = step.next; \
  used_cycles += (cycles); \
  if (B32_RARELY (--left == 0) || B32_RARELY (outcome != OUTCOME_DONE) || \
      B32_RARELY (ip > LAST_WORD) || B32_RARELY (code_traps[ip])) \
    goto paused; \
  DISPATCH ();
#include "machines/v4004/instruction-table.h"
  /* clang-format on */

illegal:
  outcome = OUTCOME_ILLEGAL;
  goto save;

paused:
  if (outcome == OUTCOME_DONE && ip < MEMORY_SIZE && code_traps[ip])
    outcome = OUTCOME_TRAP;

save:
  state->base.steps += budget - left;
  state->base.cycles = used_cycles;
  state->base.ip = (guint32) ip;
  return outcome;
}

static B32Stop
report (const State *state, B32Io *io, Outcome outcome)
{
  guint32 ip = state->base.ip;

  switch (outcome)
    {
    case OUTCOME_TRAP:
      return B32_STOP_TRAP;
    case OUTCOME_HALT:
      return B32_STOP_HALT;
    case OUTCOME_NEEDS_INPUT:
      return B32_STOP_INPUT;
    case OUTCOME_END_OF_INPUT:
      return b32_io_fault (io, _ ("end of input at $%04X: tin has no key left to read"), ip);
    case OUTCOME_ILLEGAL:
      return b32_io_fault (io, _ ("illegal instruction at $%04X: $%04X is not an opcode"), ip,
                           word_read (state->memory + ip));
    case OUTCOME_BAD_FETCH:
      return b32_io_fault (
          io, _ ("bad address at $%04X: the program has left memory, whose last word is at $03FE"),
          ip);
    case OUTCOME_BAD_DATA_ADDRESS:
      return b32_io_fault (
          io, _ ("bad address at $%04X: $%04X is past the last word of memory, at $03FE"), ip,
          word_read (state->memory + ip + WORD_SIZE));
    case OUTCOME_DIVIDE_BY_ZERO:
      return b32_io_fault (io, _ ("divide by zero at $%04X"), ip);
    case OUTCOME_STACK_FULL:
      return b32_io_fault (
          io, _ ("stack overflow at $%04X: the stack holds 63 words; is a ret or a pop missing?"),
          ip);
    default:
      return b32_io_fault (
          io, _ ("stack underflow at $%04X: there is no call or push left to undo"), ip);
    }
}

B32Stop
v4004_cpu_run (B32State *state, const B32Program *program, B32Io *io, guint64 budget)
{
  B32Traps traps = b32_dispatch_get_traps (io);

  b32_io_clear_results (io);
  if (state->halted)
    return B32_STOP_HALT;

  /* run_steps() never checks the cycle limit, so give it only as many steps as are sure to begin
   * below the limit. */
  while (budget > 0)
    {
      guint64 steps_before = state->steps;
      guint64 safe_steps;
      Outcome outcome;

      if (state->cycles >= io->cycle_limit)
        return B32_STOP_CYCLE_LIMIT;

      safe_steps = (io->cycle_limit - state->cycles - 1) / MAX_CYCLES_PER_STEP + 1;
      outcome = run_steps ((State *) state, io, &traps, MIN (budget, safe_steps));
      if (outcome != OUTCOME_DONE)
        return report ((State *) state, io, outcome);
      budget -= state->steps - steps_before;
    }
  return B32_STOP_BUDGET;
}
