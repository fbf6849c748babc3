/* Describes a V4004 instruction as data.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/v4004/decoder.h"

#include "machines/v4004/state.h"

#define WORD_BITS (WORD_SIZE * 8)
#define ALL_FLAGS (FLAG_ZERO | FLAG_NEGATIVE | FLAG_PARITY | FLAG_OVERFLOW)

/* What each mnemonic is to the rest of the program, and the flags that it writes or tests. */
static const struct
{
  B32Operation operation;
  guint flags;
} operations[N_MNEMONICS] = {
  [MNEMONIC_lda... MNEMONIC_ldd] = { B32_OPERATION_LOAD },
  [MNEMONIC_sta... MNEMONIC_std] = { B32_OPERATION_STORE },
  [MNEMONIC_cpy] = { B32_OPERATION_COPY },
  [MNEMONIC_add] = { B32_OPERATION_ADD, ALL_FLAGS },
  [MNEMONIC_sub] = { B32_OPERATION_SUBTRACT, ALL_FLAGS },
  [MNEMONIC_mul] = { B32_OPERATION_MULTIPLY, ALL_FLAGS },
  [MNEMONIC_div] = { B32_OPERATION_DIVIDE, ALL_FLAGS },
  [MNEMONIC_and] = { B32_OPERATION_AND },
  [MNEMONIC_or] = { B32_OPERATION_OR },
  [MNEMONIC_xor] = { B32_OPERATION_XOR },
  [MNEMONIC_not] = { B32_OPERATION_NOT },
  [MNEMONIC_lsh] = { B32_OPERATION_SHIFT_LEFT },
  [MNEMONIC_rsh] = { B32_OPERATION_SHIFT_RIGHT },
  [MNEMONIC_cmp] = { B32_OPERATION_COMPARE, ALL_FLAGS },
  [MNEMONIC_jmp] = { B32_OPERATION_JUMP },
  [MNEMONIC_jmz] = { B32_OPERATION_JUMP, FLAG_ZERO },
  [MNEMONIC_jmn] = { B32_OPERATION_JUMP, FLAG_NEGATIVE },
  [MNEMONIC_jmo] = { B32_OPERATION_JUMP, FLAG_OVERFLOW },
  [MNEMONIC_jpp] = { B32_OPERATION_JUMP, FLAG_PARITY },
  [MNEMONIC_call] = { B32_OPERATION_CALL },
  [MNEMONIC_ret] = { B32_OPERATION_RETURN },
  [MNEMONIC_push] = { B32_OPERATION_PUSH },
  [MNEMONIC_pop] = { B32_OPERATION_POP },
  [MNEMONIC_tin] = { B32_OPERATION_INPUT },
  [MNEMONIC_tout] = { B32_OPERATION_OUTPUT },
  [MNEMONIC_nop] = { B32_OPERATION_NOTHING },
  [MNEMONIC_end] = { B32_OPERATION_HALT },
};

static B32Access
access_first_register (const Instruction *instruction)
{
  return b32_access_register (
      (guint) opcode_first_register (instruction->opcode, instruction->encoding->form),
      B32_ROLE_DATA);
}

static B32Access
access_last_operand (const Instruction *instruction)
{
  Form form = instruction->encoding->form;

  if (form == FORM_REGISTER || form == FORM_TWO_REGISTERS)
    return b32_access_register ((guint) opcode_last_register (instruction->opcode), B32_ROLE_DATA);
  return form_has_data_address (form) ? b32_access_memory (instruction->operand, WORD_BITS)
                                      : b32_access_constant (instruction->operand, WORD_BITS);
}

static void
add_transfer (B32Step *step, B32Access from, B32Access to)
{
  b32_step_add_read (step, from);
  b32_step_add_write (step, to);
}

static void
decode_stack_access (B32Step *step, const State *state, const Instruction *instruction)
{
  B32Access free_place = b32_access_memory (state->sp, WORD_BITS);
  B32Access top = b32_access_memory (state->sp + WORD_SIZE, WORD_BITS);

  if (step->operation == B32_OPERATION_PUSH)
    add_transfer (step, access_first_register (instruction), free_place);
  else if (step->operation == B32_OPERATION_POP)
    add_transfer (step, top, access_first_register (instruction));
  else if (step->operation == B32_OPERATION_CALL)
    add_transfer (step, b32_access_constant (step->address + instruction->size, WORD_BITS),
                  free_place);
  else
    b32_step_add_read (step, top);

  b32_step_add_update (step, b32_access_register (INDEX_SP, B32_ROLE_ADDRESS));
  step->is_taken = step->operation == B32_OPERATION_CALL || step->operation == B32_OPERATION_RETURN;
}

static void
decode_calculation (B32Step *step, const Instruction *instruction, guint flags)
{
  b32_step_add_read (step, access_first_register (instruction));
  if (instruction->encoding->form != FORM_REGISTER)
    b32_step_add_read (step, access_last_operand (instruction));
  if (step->operation != B32_OPERATION_COMPARE)
    b32_step_add_write (step, access_first_register (instruction));
  if (flags != 0)
    b32_step_add_write (step, b32_access_flags (INDEX_F, flags));
}

void
v4004_decode (const B32State *state, const B32Program *program, B32Step *step)
{
  const State *self = (const State *) state;
  Instruction instruction;
  guint flags;

  if (!v4004_instruction_read (&instruction, self->memory, state->ip))
    return;

  step->instruction = &v4004_mnemonics[instruction.encoding->mnemonic];
  step->operation = operations[instruction.encoding->mnemonic].operation;
  flags = operations[instruction.encoding->mnemonic].flags;
  if (instruction.encoding->form == FORM_TARGET)
    step->target = instruction.operand;

  switch (step->operation)
    {
    case B32_OPERATION_NOTHING:
    case B32_OPERATION_HALT:
      break;
    case B32_OPERATION_LOAD:
    case B32_OPERATION_COPY:
      add_transfer (step, access_last_operand (&instruction), access_first_register (&instruction));
      break;
    case B32_OPERATION_STORE:
      add_transfer (step, access_first_register (&instruction), access_last_operand (&instruction));
      break;
    case B32_OPERATION_INPUT:
      add_transfer (step, b32_access_device (), access_last_operand (&instruction));
      break;
    case B32_OPERATION_OUTPUT:
      add_transfer (step, access_last_operand (&instruction), b32_access_device ());
      break;
    case B32_OPERATION_PUSH:
    case B32_OPERATION_POP:
    case B32_OPERATION_CALL:
    case B32_OPERATION_RETURN:
      decode_stack_access (step, self, &instruction);
      break;
    case B32_OPERATION_JUMP:
      step->is_conditional = flags != 0;
      step->is_taken = flags == 0 || (self->flags & flags) != 0;
      if (step->is_conditional)
        b32_step_add_read (step, b32_access_flags (INDEX_F, flags));
      break;
    default:
      decode_calculation (step, &instruction, flags);
    }
}
