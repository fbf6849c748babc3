/* Describes a B32 instruction as data.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/b32/decoder.h"

#include "machines/b32/datapath.h"

#define ALL_COMPARE_FLAGS (COMPARE_EQUAL | COMPARE_NOT_EQUAL | COMPARE_LESS | COMPARE_GREATER)

/* What each operation is to the rest of the program, and the bit of F that it writes. */
static const struct
{
  B32Operation operation;
  guint flag;
} operations[] = {
  [OP_LOAD] = { B32_OPERATION_LOAD },
  [OP_STORE] = { B32_OPERATION_STORE },
  [OP_TRANSFER] = { B32_OPERATION_COPY },
  [OP_INCREMENT] = { B32_OPERATION_ADD, FLAG_OVERFLOW },
  [OP_DECREMENT] = { B32_OPERATION_SUBTRACT, FLAG_OVERFLOW },
  [OP_ADD] = { B32_OPERATION_ADD, FLAG_OVERFLOW },
  [OP_ADD_HALVES] = { B32_OPERATION_ADD, FLAG_OVERFLOW },
  [OP_ADD_CARRY] = { B32_OPERATION_ADD },
  [OP_SUB] = { B32_OPERATION_SUBTRACT, FLAG_OVERFLOW },
  [OP_MULTIPLY] = { B32_OPERATION_MULTIPLY, FLAG_OVERFLOW },
  [OP_DIVIDE] = { B32_OPERATION_DIVIDE },
  [OP_NEG] = { B32_OPERATION_NEGATE },
  [OP_RND] = { B32_OPERATION_RANDOM },
  [OP_AND] = { B32_OPERATION_AND },
  [OP_OR] = { B32_OPERATION_OR },
  [OP_XOR] = { B32_OPERATION_XOR },
  [OP_NOT] = { B32_OPERATION_NOT },
  [OP_LSFT] = { B32_OPERATION_SHIFT_LEFT, FLAG_OVERFLOW },
  [OP_RSFT] = { B32_OPERATION_SHIFT_RIGHT, FLAG_OVERFLOW },
  [OP_ROTATE_LEFT] = { B32_OPERATION_ROTATE_LEFT, FLAG_CARRY },
  [OP_ROTATE_RIGHT] = { B32_OPERATION_ROTATE_RIGHT, FLAG_CARRY },
  [OP_CMP] = { B32_OPERATION_COMPARE },
  [OP_JUMP] = { B32_OPERATION_JUMP },
  [OP_CALL] = { B32_OPERATION_CALL },
  [OP_RETURN] = { B32_OPERATION_RETURN },
  [OP_PUSH] = { B32_OPERATION_PUSH },
  [OP_POP] = { B32_OPERATION_POP },
  [OP_HALT] = { B32_OPERATION_HALT },
  [OP_SLEEP] = { B32_OPERATION_SLEEP },
  [OP_NOTHING] = { B32_OPERATION_NOTHING },
};

static B32Access
access_data (Register reg)
{
  return b32_access_register (reg, B32_ROLE_DATA);
}

static void
decode_memory_access (B32Step *step, const Cpu *cpu, const Encoded *encoded)
{
  const Opcode *opcode = &b32_opcodes[encoded->opcode];
  Indexing indexing = encoded->selector & INDEXING_MASK;
  guint size = register_size (opcode->reg);
  Register base;
  EffectiveAddress ea;

  cpu_get_effective_address (cpu, opcode->form, &ea);
  base = ea.base == BASE_X ? REG_X : REG_Y;
  if (opcode->operation == OP_STORE)
    {
      b32_step_add_read (step, access_data (opcode->reg));
      b32_step_add_write (step, b32_access_memory (ea.address, size * 8));
    }
  else
    {
      /* When a word load overlaps the keyboard's address, its other byte comes from memory. */
      if (ea.address + size > KEYBOARD_DATA)
        b32_step_add_read (step, b32_access_device ());
      if (ea.address + size <= KEYBOARD_DATA)
        b32_step_add_read (step, b32_access_memory (ea.address, size * 8));
      else if (size == 2)
        b32_step_add_read (step,
                           b32_access_memory (ea.address == KEYBOARD_DATA ? 0 : ea.address, 8));
      b32_step_add_write (step, access_data (opcode->reg));
    }

  if (ea.base != 0)
    b32_step_add_read (step, b32_access_register (base, B32_ROLE_ADDRESS));
  if (indexing == INDEXING_A || indexing == INDEXING_B)
    b32_step_add_read (
        step, b32_access_register (indexing == INDEXING_A ? REG_A : REG_B, B32_ROLE_ADDRESS));
  else if (indexing == INDEXING_OFFSET)
    b32_step_add_read (step, (B32Access){ B32_STORAGE_CONSTANT, B32_ROLE_ADDRESS, 0, 16,
                                          .value = encoded->value });

  /* LDX ,X+ ends with what it loaded. */
  if (ea.increment != 0 && (opcode->operation == OP_STORE || opcode->reg != base))
    b32_step_add_write (step, b32_access_register (base, B32_ROLE_ADDRESS));
}

static void
decode_push (B32Step *step, const State *state, B32Access value, guint size)
{
  b32_step_add_read (step, value);
  b32_step_add_write (step, b32_access_memory (state->sp - size, size * 8));
  b32_step_add_update (step, b32_access_register (INDEX_SP, B32_ROLE_ADDRESS));
}

static void
decode_pop (B32Step *step, const State *state, guint size)
{
  b32_step_add_read (step, b32_access_memory (state->sp, size * 8));
  b32_step_add_update (step, b32_access_register (INDEX_SP, B32_ROLE_ADDRESS));
}

static void
decode_jump (B32Step *step, const Cpu *cpu, Mnemonic mnemonic)
{
  step->is_taken = cpu_will_jump (cpu, mnemonic);
  step->is_conditional = mnemonic != MNEMONIC_JMP;
  if (mnemonic == MNEMONIC_JOS || mnemonic == MNEMONIC_JOC)
    b32_step_add_read (step, b32_access_flags (INDEX_F, FLAG_OVERFLOW));
  else if (mnemonic == MNEMONIC_JCS || mnemonic == MNEMONIC_JCC)
    b32_step_add_read (step, b32_access_flags (INDEX_F, FLAG_CARRY));
  else if (step->is_conditional)
    b32_step_add_read (step, b32_access_flags (INDEX_CF, ALL_COMPARE_FLAGS));
}

static void
decode_operands (B32Step *step, const State *state, const Encoded *encoded)
{
  const Opcode *opcode = &b32_opcodes[encoded->opcode];
  Operation operation = opcode->operation;

  if (operation == OP_ADD_HALVES)
    {
      b32_step_add_read (step, access_data (REG_A));
      b32_step_add_read (step, access_data (REG_B));
    }
  else if (operation != OP_LOAD && opcode->reg != REG_NONE)
    b32_step_add_read (step, access_data (opcode->reg));

  if (opcode->form == FORM_IMMEDIATE)
    b32_step_add_read (step, b32_access_constant (encoded->value, register_size (opcode->reg) * 8));
  else if (opcode->form == FORM_SOURCE || (opcode->form == FORM_PAIR && operation != OP_TRANSFER))
    b32_step_add_read (step, access_data (encoded->selector));
  else if (operation == OP_INCREMENT || operation == OP_DECREMENT)
    b32_step_add_read (step, b32_access_constant (1, 0));
  else if (operation == OP_ADD_CARRY)
    b32_step_add_read (step, b32_access_constant ((state->f & FLAG_CARRY) != 0, 0));

  if (operation == OP_ADD_CARRY || operation == OP_ROTATE_LEFT || operation == OP_ROTATE_RIGHT)
    b32_step_add_read (step, b32_access_flags (INDEX_F, FLAG_CARRY));
}

static void
decode_results (B32Step *step, const State *state, const Encoded *encoded)
{
  const Opcode *opcode = &b32_opcodes[encoded->opcode];
  gboolean is_wide = register_size (opcode->reg) == 2;
  guint flag = operations[opcode->operation].flag;

  if (opcode->operation == OP_CMP)
    b32_step_add_write (step, b32_access_flags (INDEX_CF, G_MAXUINT8));
  else if (opcode->operation == OP_TRANSFER)
    b32_step_add_write (step, access_data (encoded->selector));
  else if (opcode->operation == OP_DIVIDE)
    {
      b32_step_add_write (step, access_data (is_wide ? REG_X : REG_A));
      b32_step_add_write (step, access_data (is_wide ? REG_Y : REG_B));
    }
  else if (opcode->reg != REG_NONE)
    b32_step_add_write (step, access_data (opcode->reg));

  if (opcode->operation == OP_ADD_CARRY && (state->f & FLAG_CARRY) != 0)
    flag = FLAG_OVERFLOW;
  if (flag != 0)
    b32_step_add_write (step, b32_access_flags (INDEX_F, flag));
}

void
b32_cpu_decode (const B32State *state, const B32Program *program, B32Step *step)
{
  const State *self = (const State *) state;
  const Cpu cpu = cpu_from_state ((State *) self);
  const Opcode *opcode;
  Encoded encoded;

  if (!b32_encoded_read (&encoded, self->memory, MEMORY_SIZE, cpu.ip, self->classic))
    return;

  opcode = &b32_opcodes[encoded.opcode];
  step->instruction = &b32_mnemonics[opcode->mnemonic];
  step->operation = operations[opcode->operation].operation;
  step->is_taken = opcode->operation == OP_CALL || opcode->operation == OP_RETURN;
  if (opcode->form == FORM_TARGET)
    step->target = encoded.value;

  if (opcode->form == FORM_MEMORY || opcode->form == FORM_AT_X)
    decode_memory_access (step, &cpu, &encoded);
  else if (opcode->operation == OP_JUMP)
    decode_jump (step, &cpu, opcode->mnemonic);
  else if (opcode->operation == OP_CALL)
    decode_push (
        step, self,
        b32_access_constant ((gint64) (cpu.ip + b32_encoded_size (&encoded)) & ADDRESS_MASK, 16),
        2);
  else if (opcode->operation == OP_PUSH)
    decode_push (step, self, access_data (opcode->reg), register_size (opcode->reg));
  else if (opcode->operation == OP_RETURN || opcode->operation == OP_POP)
    {
      decode_pop (step, self, register_size (opcode->reg));
      decode_results (step, self, &encoded);
    }
  else
    {
      decode_operands (step, self, &encoded);
      decode_results (step, self, &encoded);
    }
}
