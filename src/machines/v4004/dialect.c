/* How V4004 writes the statements of other assembly languages.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/v4004/dialect.h"

/* clang-format off */
static const B32DialectRegister registers[] = {
  { "rA A AL AX", "A", 'w' }, { "rB B BL BX", "B", 'w' },
  { "rC C CL CX", "C", 'w' }, { "rD D DL DX", "D", 'w' },
  { NULL },
};

#define CALCULATION(intent, name) \
  { B32_INTENT_##intent, "w", "#", name " r{1} #{2}" }, \
  { B32_INTENT_##intent, "w", "m", name " r{1} {2}" }, \
  { B32_INTENT_##intent, "w", "w", name " r{1} r{2}" }

static const B32Spelling spellings[] = {
  { B32_INTENT_MOVE, "w", "#", "ld<1> #{2}" },
  { B32_INTENT_MOVE, "w", "m", "ld<1> {2}" },
  { B32_INTENT_MOVE, "m", "w", "st<2> {1}" },
  { B32_INTENT_MOVE, "w", "w", "cpy r{1} r{2}" },
  { B32_INTENT_MOVE, NULL, NULL, "lda, sta, cpy" },
  { B32_INTENT_STORE, "w", "m", "st<1> {2}" },
  { B32_INTENT_STORE, NULL, NULL, "sta, stb, stc, std" },
  { B32_INTENT_TRANSFER, "w", "w", "cpy r{2} r{1}" },
  { B32_INTENT_PUSH, "w", NULL, "push r{1}" },
  { B32_INTENT_POP, "w", NULL, "pop r{1}" },

  CALCULATION (ADD, "add"),
  CALCULATION (SUBTRACT, "sub"),
  CALCULATION (AND, "and"),
  CALCULATION (OR, "or"),
  CALCULATION (XOR, "xor"),
  CALCULATION (MULTIPLY, "mul"),
  CALCULATION (DIVIDE, "div"),
  { B32_INTENT_COMPARE, "w", "w", "cmp r{1} r{2}" },
  { B32_INTENT_INCREMENT, "w", NULL, "add r{1} #1" },
  { B32_INTENT_DECREMENT, "w", NULL, "sub r{1} #1" },
  { B32_INTENT_SHIFT_LEFT, "w", NULL, "lsh r{1}" },
  { B32_INTENT_SHIFT_RIGHT, "w", NULL, "rsh r{1}" },
  { B32_INTENT_ADD_WITH_CARRY, NULL, NULL, "add" },
  { B32_INTENT_SUBTRACT_WITH_CARRY, NULL, NULL, "sub" },
  { B32_INTENT_NOT, "w", NULL, "not r{1}" },
  { B32_INTENT_NEGATE, NULL, NULL, "not, add" },

  { B32_INTENT_CALL, "m", NULL, "call {1}" },
  { B32_INTENT_JUMP, "m", NULL, "jmp {1}" },
  { B32_INTENT_JUMP_IF_EQUAL, "m", NULL, "jmz {1}" },
  { B32_INTENT_JUMP_IF_NOT_EQUAL, NULL, NULL, "jmz, jmp" },
  { B32_INTENT_JUMP_IF_GREATER, NULL, NULL, "cmp, jmn" },
  { B32_INTENT_JUMP_IF_GREATER_OR_EQUAL, NULL, NULL, "cmp, jmn, jmp" },
  { B32_INTENT_JUMP_IF_LESS, NULL, NULL, "cmp, jmn" },
  { B32_INTENT_JUMP_IF_LESS_OR_EQUAL, NULL, NULL, "cmp, jmn, jmz" },
  { B32_INTENT_JUMP_IF_NEGATIVE, "m", NULL, "jmn {1}" },
  { B32_INTENT_JUMP_IF_OVERFLOW, "m", NULL, "jmo {1}" },
  { B32_INTENT_JUMP_IF_NO_OVERFLOW, NULL, NULL, "jmo, jmp" },
  { B32_INTENT_LOOP, NULL, NULL, "sub, jmz, jmp" },
  { B32_INTENT_RETURN, "", NULL, "ret" },
  { B32_INTENT_HALT, "", NULL, "end" },
  { B32_INTENT_INPUT, NULL, NULL, "tin" },
  { B32_INTENT_OUTPUT, NULL, NULL, "tout" },

  { B32_INTENT_BYTES, NULL, NULL, "_name:" },
  { B32_INTENT_WORDS, NULL, NULL, "_name:" },
  { B32_INTENT_RESERVE, NULL, NULL, "_name:" },
  { 0 },
};
/* clang-format on */

const B32Dialect v4004_dialect = { registers, spellings, 16, "&" };
