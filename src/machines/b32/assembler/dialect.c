/* How B32 writes the statements of other assembly languages.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/b32/assembler/dialect.h"

#include <glib/gi18n.h>

/* clang-format off */
static const B32DialectRegister registers[] = {
  { "A AL", "A", 'b' }, { "B BL", "B", 'b' }, { "D", "D", 'w' },
  { "X IX", "X", 'i' }, { "Y IY", "Y", 'i' },
  { NULL },
};

#define ANY "bwi"
#define WIDE "wi"
#define EACH(name) name "A, " name "B, " name "D, " name "X, " name "Y"
#define WITH_SOURCE(intent, name) \
  { B32_INTENT_##intent, ANY, "#=", name "{1} #{2}" }, \
  { B32_INTENT_##intent, "b", "b", name "{1} {2}" }, \
  { B32_INTENT_##intent, WIDE, WIDE, name "{1} {2}" }, \
  { B32_INTENT_##intent, NULL, NULL, EACH (name) }
#define AFTER_COMPARISON N_ ("it tests the last comparison, so put a CMP instruction before it")
#define AFTER_ROTATION N_ ("only rotations change carry, while sums change overflow")

static const B32Spelling spellings[] = {
  { B32_INTENT_MOVE, ANY, "#=", "LD{1} #{2}" },
  { B32_INTENT_MOVE, ANY, "mx", "LD{1} {2}" },
  { B32_INTENT_MOVE, ANY, "p", "LD{1} ,{2}" },
  { B32_INTENT_MOVE, "mx", ANY, "ST{2} {1}" },
  { B32_INTENT_MOVE, "p", ANY, "ST{2} ,{1}" },
  { B32_INTENT_MOVE, "b", "b", "TFR {2},{1}" },
  { B32_INTENT_MOVE, WIDE, WIDE, "TFR {2},{1}" },
  { B32_INTENT_MOVE, NULL, NULL, "LDA, LDX, STA, TFR" },
  { B32_INTENT_STORE, ANY, "mx", "ST{1} {2}" },
  { B32_INTENT_STORE, ANY, "p", "ST{1} ,{2}" },
  { B32_INTENT_STORE, NULL, NULL, EACH ("ST") },
  { B32_INTENT_PUSH, ANY, NULL, "PUSH {1}" },
  { B32_INTENT_POP, ANY, NULL, "POP {1}" },

  WITH_SOURCE (ADD, "ADD"),
  WITH_SOURCE (SUBTRACT, "SUB"),
  WITH_SOURCE (AND, "AND"),
  WITH_SOURCE (OR, "OR"),
  WITH_SOURCE (XOR, "XOR"),
  WITH_SOURCE (COMPARE, "CMP"),
  { B32_INTENT_INCREMENT, ANY, NULL, "INC{1}" },
  { B32_INTENT_INCREMENT, NULL, NULL, EACH ("INC") },
  { B32_INTENT_DECREMENT, ANY, NULL, "DEC{1}" },
  { B32_INTENT_DECREMENT, NULL, NULL, EACH ("DEC") },
  { B32_INTENT_SHIFT_LEFT, ANY, NULL, "LSFT {1}" },
  { B32_INTENT_SHIFT_RIGHT, ANY, NULL, "RSFT {1}" },
  { B32_INTENT_ROTATE_LEFT, "b", NULL, "ROL{1}" },
  { B32_INTENT_ROTATE_LEFT, NULL, NULL, "ROLA, ROLB" },
  { B32_INTENT_ROTATE_RIGHT, "b", NULL, "ROR{1}" },
  { B32_INTENT_ROTATE_RIGHT, NULL, NULL, "RORA, RORB" },
  { B32_INTENT_ADD_WITH_CARRY, NULL, NULL, "ADDA, ADCA" },
  { B32_INTENT_SUBTRACT_WITH_CARRY, NULL, NULL, EACH ("SUB") },
  { B32_INTENT_MULTIPLY, "b", "b", "MUL8 {1},{2}" },
  { B32_INTENT_MULTIPLY, WIDE, WIDE, "MUL16 {1},{2}" },
  { B32_INTENT_MULTIPLY, NULL, NULL, "MUL8, MUL16" },
  { B32_INTENT_DIVIDE, NULL, NULL, "DIV8, DIV16" },
  { B32_INTENT_NOT, ANY, NULL, "NOT {1}" },
  { B32_INTENT_NEGATE, ANY, NULL, "NEG {1}" },

  { B32_INTENT_CALL, "m", NULL, "CALL {1}" },
  { B32_INTENT_JUMP, "m", NULL, "JMP {1}" },
  { B32_INTENT_JUMP_IF_EQUAL, "m", NULL, "JEQ {1}", AFTER_COMPARISON },
  { B32_INTENT_JUMP_IF_NOT_EQUAL, "m", NULL, "JNE {1}", AFTER_COMPARISON },
  { B32_INTENT_JUMP_IF_GREATER, "m", NULL, "JGT {1}" },
  { B32_INTENT_JUMP_IF_GREATER_OR_EQUAL, "m", NULL, "JGE {1}" },
  { B32_INTENT_JUMP_IF_LESS, "m", NULL, "JLT {1}" },
  { B32_INTENT_JUMP_IF_LESS_OR_EQUAL, "m", NULL, "JLE {1}" },
  { B32_INTENT_JUMP_IF_CARRY, "m", NULL, "JCS {1}", AFTER_ROTATION },
  { B32_INTENT_JUMP_IF_NO_CARRY, "m", NULL, "JCC {1}", AFTER_ROTATION },
  { B32_INTENT_JUMP_IF_OVERFLOW, "m", NULL, "JOS {1}" },
  { B32_INTENT_JUMP_IF_NO_OVERFLOW, "m", NULL, "JOC {1}" },
  { B32_INTENT_LOOP, NULL, NULL, "DECB, CMPB, JNE" },
  { B32_INTENT_RETURN, "", NULL, "RET" },
  { B32_INTENT_HALT, "", NULL, "HALT" },
  { B32_INTENT_INPUT, NULL, NULL, "LDA $FFFF" },
  { B32_INTENT_OUTPUT, NULL, NULL, "STA $A000" },

  { B32_INTENT_BYTES, "l", NULL, "CHR {1}" },
  { B32_INTENT_TEXT, "l", NULL, "STR {1}" },
  { B32_INTENT_TERMINATED_TEXT, "l", NULL, "STR {1},0" },
  { B32_INTENT_WORDS, "l", NULL, "WORD {1}" },
  { B32_INTENT_RESERVE, "#=", NULL, "RMB {1}" },
  { 0 },
};
/* clang-format on */

const B32Dialect b32_dialect = { registers, spellings, 0, "" };
