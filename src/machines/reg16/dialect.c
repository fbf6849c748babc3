/* How Reg16 writes the statements of other assembly languages.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/reg16/dialect.h"

/* clang-format off */
static const B32DialectRegister registers[] = {
  { "r0", "0", 'i' }, { "r1", "1", 'i' }, { "r2", "2", 'i' }, { "r3", "3", 'i' },
  { "r4", "4", 'i' }, { "r5", "5", 'i' }, { "r6", "6", 'i' }, { "r7", "7", 'i' },
  { "r8", "8", 'i' }, { "r9", "9", 'i' }, { "r10", "10", 'i' }, { "r11", "11", 'i' },
  { "r12", "12", 'i' }, { "r13", "13", 'i' }, { "r14", "14", 'i' }, { "r15", "15", 'i' },
  { NULL },
};

static const B32Spelling spellings[] = {
  { B32_INTENT_MOVE, "i", "#=", "ldc {1} {2}" },
  { B32_INTENT_MOVE, "i", "m", "ldm {1} {2}" },
  { B32_INTENT_MOVE, "i", "p", "ldi {1} {2}" },
  { B32_INTENT_MOVE, "m", "i", "stm {2} {1}" },
  { B32_INTENT_MOVE, "p", "i", "sti {2} {1}" },
  { B32_INTENT_MOVE, NULL, NULL, "ldc, ldm, stm" },
  { B32_INTENT_STORE, "i", "m", "stm {1} {2}" },
  { B32_INTENT_STORE, "i", "p", "sti {1} {2}" },
  { B32_INTENT_STORE, NULL, NULL, "stm, sti" },
  { B32_INTENT_TRANSFER, NULL, NULL, "push, pop" },
  { B32_INTENT_PUSH, "im", NULL, "push {1}" },
  { B32_INTENT_POP, "im", NULL, "pop {1}" },

  { B32_INTENT_ADD, "i", "i", "add {1} {2}" },
  { B32_INTENT_SUBTRACT, "i", "i", "sub {1} {2}" },
  { B32_INTENT_MULTIPLY, "i", "i", "mul {1} {2}" },
  { B32_INTENT_DIVIDE, "i", "i", "div {1} {2}" },
  { B32_INTENT_COMPARE, NULL, NULL, "skeq, skne, sklt, skle, skgt, skge" },
  { B32_INTENT_INCREMENT, NULL, NULL, "ldc, add" },
  { B32_INTENT_DECREMENT, NULL, NULL, "ldc, sub" },
  { B32_INTENT_SHIFT_LEFT, NULL, NULL, "mul" },
  { B32_INTENT_SHIFT_RIGHT, NULL, NULL, "div" },
  { B32_INTENT_ADD_WITH_CARRY, NULL, NULL, "add" },
  { B32_INTENT_SUBTRACT_WITH_CARRY, NULL, NULL, "sub" },
  { B32_INTENT_NEGATE, NULL, NULL, "sub" },

  { B32_INTENT_CALL, "m", NULL, "call {1}" },
  { B32_INTENT_JUMP, "m", NULL, "jump {1}" },
  /* A conditional jump is a skip on the opposite condition, and then a jump. */
  { B32_INTENT_JUMP_IF_EQUAL, NULL, NULL, "skne, jump" },
  { B32_INTENT_JUMP_IF_NOT_EQUAL, NULL, NULL, "skeq, jump" },
  { B32_INTENT_JUMP_IF_GREATER, NULL, NULL, "skle, jump" },
  { B32_INTENT_JUMP_IF_GREATER_OR_EQUAL, NULL, NULL, "sklt, jump" },
  { B32_INTENT_JUMP_IF_LESS, NULL, NULL, "skge, jump" },
  { B32_INTENT_JUMP_IF_LESS_OR_EQUAL, NULL, NULL, "skgt, jump" },
  { B32_INTENT_JUMP_IF_NEGATIVE, NULL, NULL, "skge, jump" },
  { B32_INTENT_LOOP, NULL, NULL, "sub, skeq, jump" },
  { B32_INTENT_RETURN, "", NULL, "ret" },
  { B32_INTENT_HALT, "", NULL, "halt" },
  { B32_INTENT_INPUT, NULL, NULL, "inn" },
  { B32_INTENT_OUTPUT, NULL, NULL, "outn, outs" },

  { B32_INTENT_BYTES, NULL, NULL, "data, string" },
  { B32_INTENT_TEXT, NULL, NULL, "string" },
  { B32_INTENT_TERMINATED_TEXT, NULL, NULL, "string" },
  { B32_INTENT_WORDS, NULL, NULL, "data" },
  { B32_INTENT_RESERVE, NULL, NULL, "data" },
  { 0 },
};
/* clang-format on */

const B32Dialect reg16_dialect = { registers, spellings, 10, "" };
