/* Runs B32 instructions: the dispatch loop, and the messages for its faults.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

/* A handler that begins a cache line of its own runs about a tenth faster. */
#ifndef __clang__
#pragma GCC optimize("align-jumps=64", "align-labels=64")
#endif

#include "machines/b32/cpu.h"

#include "machines/b32/operations.h"

#include <glib/gi18n.h>

/* The dispatch tables first fill every slot with "illegal", and then override the real opcodes. */
#pragma GCC diagnostic ignored "-Woverride-init"

/* Each opcode has its own copy of the jump to the next, which lets the host predict it from the
 * instruction before. That takes labels as values, and so one long function. */
static Outcome
run_steps (State *state, B32Io *io, const B32Traps *traps, guint64 budget)
{
  /* clang-format off */
  static const void *const handlers[2][256] = {
    [FALSE][0 ... 255] = &&illegal,
    [TRUE][0 ... 255] = &&illegal,
#define OPCODE(name, opcode, operation, reg, form) \
    [FALSE][opcode] = &&name##_##reg##_##form, \
    [TRUE][opcode] = (opcode) <= LAST_CLASSIC_OPCODE ? &&name##_##reg##_##form : &&illegal,
#include "machines/b32/instruction-table.h"
  };
  const void *const *dispatch = handlers[state->classic];
  const guint8 *code_traps = traps->code;
  Cpu cpu = cpu_from_state (state);
  guint64 left = budget;
  Outcome outcome;

  cpu.io = io;
  cpu.write_traps = traps->writes;
  goto *dispatch[state->memory[cpu.ip]];

#define OPCODE(name, opcode, operation, reg, form) \
name##_##reg##_##form: \
  outcome = execute_##operation (&cpu, MNEMONIC_##name, REG_##reg, FORM_##form); \
  if (B32_RARELY (outcome != OUTCOME_DONE)) \
    goto interrupted; \
  if (B32_RARELY (--left == 0)) \
    goto save; \
  if (B32_RARELY (code_traps[cpu.ip])) \
    goto trapped; \
  goto *dispatch[state->memory[cpu.ip]];
#include "machines/b32/instruction-table.h"
  /* clang-format on */

trapped:
  outcome = OUTCOME_TRAP;
  goto save;

illegal:
  outcome = OUTCOME_BAD_OPCODE;

interrupted:
  if (outcome < OUTCOME_NEEDS_INPUT)
    left--;

save:
  state->base.steps += budget - left;
  state->base.ip = (guint32) cpu.ip;
  state->a = (guint8) cpu.a;
  state->b = (guint8) cpu.b;
  state->x = (guint16) cpu.x;
  state->y = (guint16) cpu.y;
  state->cf = (guint8) cpu.cf;
  state->f = (guint8) cpu_get_flags (&cpu);
  return outcome;
}

/* The tutorial's assembler writes a stray $00 after ADDA and ADDB. */
static gboolean
follows_classic_add (const State *state, const B32Program *program)
{
  guint32 address = (state->base.ip - 2) & ADDRESS_MASK;
  guint8 byte = state->memory[address];
  guint32 offset = address - program->origin;
  const B32Line *line;

  /* The opcode and the $00 must come from the executable: a screen's blank cells read as ADDB
   * too. */
  if (!program->is_from_executable || offset >= program->image->len ||
      program->image->len - offset < 3 || program->image->data[offset] != byte ||
      program->image->data[offset + 2] != 0)
    return FALSE;
  if (byte > LAST_CLASSIC_OPCODE || b32_opcodes[byte].operation != OP_ADD)
    return FALSE;

  /* The byte may be the operand of another instruction. */
  line = b32_state_find_line (&state->base, program, address);
  return line == NULL || line->address == address;
}

static B32Stop
report_bad_opcode (const State *state, const B32Program *program, B32Io *io)
{
  guint32 ip = state->base.ip;
  guint8 byte = state->memory[ip];

  if (b32_opcodes[byte].operation != OP_ILLEGAL)
    return b32_io_fault (
        io, _ ("$%02X at $%04X is the B32+ instruction %s, which classic B32 does not have"), byte,
        ip, b32_mnemonics[b32_opcodes[byte].mnemonic].mnemonic);
  if (byte != 0)
    return b32_io_fault (io, _ ("$%02X at $%04X is not an instruction"), byte, ip);
  if (follows_classic_add (state, program))
    return b32_io_fault (io,
                         _ ("$00 at $%04X is not an instruction; the tutorial’s assembler writes "
                            "a stray $00 after ADDA and ADDB, so assemble the source again"),
                         ip);
  return b32_io_fault (
      io, _ ("$00 at $%04X is not an instruction; the program has run into data or empty memory"),
      ip);
}

B32Stop
b32_cpu_run (B32State *state, const B32Program *program, B32Io *io, guint64 budget)
{
  State *self = (State *) state;
  B32Traps traps = b32_dispatch_get_traps (io);

  b32_io_clear_results (io);
  if (state->halted)
    return B32_STOP_HALT;
  if (budget == 0)
    return B32_STOP_BUDGET;

  switch (run_steps (self, io, &traps, budget))
    {
    case OUTCOME_DONE:
      return traps.code[state->ip] ? B32_STOP_TRAP : B32_STOP_BUDGET;
    case OUTCOME_TRAP:
      return B32_STOP_TRAP;
    case OUTCOME_SLEEP:
      return B32_STOP_SLEEP;
    case OUTCOME_HALT:
      return B32_STOP_HALT;
    case OUTCOME_NEEDS_INPUT:
      return B32_STOP_INPUT;
    case OUTCOME_BAD_OPERAND:
      return b32_io_fault (io, _ ("$%02X $%02X at $%04X is not an instruction"),
                           self->memory[state->ip], self->memory[(state->ip + 1) & ADDRESS_MASK],
                           state->ip);
    case OUTCOME_DIVISION_BY_ZERO:
      return b32_io_fault (io, _ ("division by zero at $%04X"), state->ip);
    case OUTCOME_STACK_FULL:
      return b32_io_fault (
          io, _ ("stack overflow at $%04X: the stack is full; is a RET or a POP missing?"),
          state->ip);
    case OUTCOME_STACK_EMPTY:
      return b32_io_fault (
          io, _ ("stack underflow at $%04X: there is no CALL or PUSH left to undo"), state->ip);
    default:
      return report_bad_opcode (self, program, io);
    }
}
