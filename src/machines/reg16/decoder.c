/* Describes a Reg16 instruction as data.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/reg16/decoder.h"

#include "machines/reg16/state.h"

#define WORD_BITS 32

static const B32Operation operations[N_OPS] = {
  [OP_ldc] = B32_OPERATION_LOAD,
  [OP_ldm] = B32_OPERATION_LOAD,
  [OP_ldi] = B32_OPERATION_LOAD,
  [OP_stm] = B32_OPERATION_STORE,
  [OP_sti] = B32_OPERATION_STORE,
  [OP_add] = B32_OPERATION_ADD,
  [OP_sub] = B32_OPERATION_SUBTRACT,
  [OP_mul] = B32_OPERATION_MULTIPLY,
  [OP_div] = B32_OPERATION_DIVIDE,
  [OP_mod] = B32_OPERATION_REMAINDER,
  [OP_skeq... OP_skge] = B32_OPERATION_JUMP,
  [OP_jump] = B32_OPERATION_JUMP,
  [OP_call] = B32_OPERATION_CALL,
  [OP_ret] = B32_OPERATION_RETURN,
  [OP_push] = B32_OPERATION_PUSH,
  [OP_pop] = B32_OPERATION_POP,
  [OP_inn] = B32_OPERATION_INPUT,
  [OP_outn] = B32_OPERATION_OUTPUT,
  [OP_outs] = B32_OPERATION_OUTPUT,
  [OP_line] = B32_OPERATION_OUTPUT,
  [OP_halt] = B32_OPERATION_HALT,
};

static B32Access
access_data (guint index)
{
  return b32_access_register (index, B32_ROLE_DATA);
}

/* @index is outside the stack when the step is about to fault. */
static B32Access
access_stack (const State *state, guint32 index)
{
  gint32 value = index < MEMORY_SIZE ? state->stack[index] : 0;

  return (B32Access){ B32_STORAGE_STACK, B32_ROLE_DATA,  index,
                      WORD_BITS,         .value = value, .previous = value };
}

static void
decode_load_or_store (B32Step *step, const State *state, const Instruction *instruction)
{
  OperandKind n_kind = reg16_signatures[instruction->op].n;
  gint32 n = instruction->n;
  B32Access other =
      n_kind == OPERAND_VALUE
          ? b32_access_constant (n, WORD_BITS)
          : b32_access_memory (n_kind == OPERAND_DATA ? n : state->registers[n], WORD_BITS);
  gboolean is_load = step->operation == B32_OPERATION_LOAD;

  b32_step_add_read (step, is_load ? other : access_data (instruction->r));
  b32_step_add_write (step, is_load ? access_data (instruction->r) : other);
  if (n_kind == OPERAND_REGISTER)
    b32_step_add_read (step, b32_access_register (n, B32_ROLE_ADDRESS));
}

static void
decode_stack_access (B32Step *step, const State *state, const Instruction *instruction)
{
  B32Access pushed = access_stack (state, state->sp);
  Op op = instruction->op;

  if (op == OP_push || op == OP_call)
    {
      pushed.value = op == OP_push ? state->registers[instruction->r] : (gint64) step->address + 1;
      b32_step_add_read (step, op == OP_push ? access_data (instruction->r)
                                             : b32_access_constant (pushed.value, WORD_BITS));
      b32_step_add_write (step, pushed);
    }
  else
    b32_step_add_read (step, access_stack (state, state->sp - 1));

  if (op == OP_pop)
    b32_step_add_write (step, access_data (instruction->r));
  b32_step_add_update (step, b32_access_register (INDEX_SP, B32_ROLE_ADDRESS));
}

static gboolean
will_skip (Op op, gint32 first, gint32 second)
{
  if (first == second)
    return op == OP_skeq || op == OP_skle || op == OP_skge;
  return op == OP_skne ||
         (first < second ? op == OP_sklt || op == OP_skle : op == OP_skgt || op == OP_skge);
}

/* The ops that take two registers and do not touch memory. */
static void
decode_pair (B32Step *step, const State *state, const Instruction *instruction)
{
  b32_step_add_read (step, access_data (instruction->r));
  b32_step_add_read (step, access_data (instruction->n));
  if (step->operation != B32_OPERATION_JUMP)
    {
      b32_step_add_write (step, access_data (instruction->r));
      return;
    }

  step->target = step->address + 2;
  step->is_conditional = TRUE;
  step->is_taken = will_skip (instruction->op, state->registers[instruction->r],
                              state->registers[instruction->n]);
}

void
reg16_decode (const B32State *state, const B32Program *program, B32Step *step)
{
  const State *self = (const State *) state;
  Image image = reg16_image_read (program);
  const Instruction *instruction;
  Op op;

  if (state->ip >= image.n_instructions)
    return;

  instruction = &image.instructions[state->ip];
  op = instruction->op;
  step->instruction = &reg16_mnemonics[op];
  step->operation = operations[op];
  step->is_taken = op == OP_jump || op == OP_call || op == OP_ret;
  if (op == OP_jump || op == OP_call)
    step->target = instruction->n;

  if (step->operation == B32_OPERATION_LOAD || step->operation == B32_OPERATION_STORE)
    decode_load_or_store (step, self, instruction);
  else if (reg16_signatures[op].n == OPERAND_REGISTER)
    decode_pair (step, self, instruction);
  else if (op == OP_push || op == OP_pop || op == OP_call || op == OP_ret)
    decode_stack_access (step, self, instruction);
  else if (op == OP_inn || op == OP_outn)
    b32_step_add_read (step, op == OP_inn ? b32_access_device () : access_data (instruction->r));
  else if (op == OP_outs || op == OP_halt)
    b32_step_add_read (step, b32_access_constant (instruction->n, WORD_BITS));

  if (op == OP_inn)
    b32_step_add_write (step, access_data (instruction->r));
  else if (step->operation == B32_OPERATION_OUTPUT)
    b32_step_add_write (step, b32_access_device ());
}
