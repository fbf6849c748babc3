/* The mnemonics, directives and registers that students bring from books on the 6502, 6809, x86,
 * 8085 and Z80, and what each means.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/assembly.h"

/* What a word asks for, whatever the machine. Operands come destination first, as on the x86,
 * except where noted. */
typedef enum
{
  B32_INTENT_OTHER, /* Something that no machine here does. */

  B32_INTENT_MOVE,
  B32_INTENT_STORE,    /* The register, then the memory. */
  B32_INTENT_TRANSFER, /* The source, then the destination. */
  B32_INTENT_PUSH,
  B32_INTENT_POP,

  /* These work on the accumulator if the line names no register. */
  B32_INTENT_ADD,
  B32_INTENT_SUBTRACT,
  B32_INTENT_AND,
  B32_INTENT_OR,
  B32_INTENT_XOR,
  B32_INTENT_COMPARE,
  B32_INTENT_INCREMENT,
  B32_INTENT_DECREMENT,
  B32_INTENT_SHIFT_LEFT,
  B32_INTENT_SHIFT_RIGHT,
  B32_INTENT_ROTATE_LEFT,
  B32_INTENT_ROTATE_RIGHT,

  B32_INTENT_ADD_WITH_CARRY,
  B32_INTENT_SUBTRACT_WITH_CARRY,
  B32_INTENT_MULTIPLY,
  B32_INTENT_DIVIDE,
  B32_INTENT_NOT,
  B32_INTENT_NEGATE,

  /* These take a code address. */
  B32_INTENT_CALL,
  B32_INTENT_JUMP,
  B32_INTENT_JUMP_IF_EQUAL,
  B32_INTENT_JUMP_IF_NOT_EQUAL,
  B32_INTENT_JUMP_IF_GREATER,
  B32_INTENT_JUMP_IF_GREATER_OR_EQUAL,
  B32_INTENT_JUMP_IF_LESS,
  B32_INTENT_JUMP_IF_LESS_OR_EQUAL,
  B32_INTENT_JUMP_IF_NEGATIVE,
  B32_INTENT_JUMP_IF_CARRY,
  B32_INTENT_JUMP_IF_NO_CARRY,
  B32_INTENT_JUMP_IF_OVERFLOW,
  B32_INTENT_JUMP_IF_NO_OVERFLOW,

  B32_INTENT_LOOP,
  B32_INTENT_RETURN,
  B32_INTENT_HALT,
  B32_INTENT_INPUT,
  B32_INTENT_OUTPUT,
  B32_INTENT_RESERVE,

  /* These take a list of data. */
  B32_INTENT_BYTES,
  B32_INTENT_TEXT,
  B32_INTENT_TERMINATED_TEXT,
  B32_INTENT_WORDS,
} B32Intent;

/* What an operand without “#” or brackets is in the word's own language. */
typedef enum
{
  B32_BARE_IS_ADDRESS, /* Motorola and MOS: LDAA 5 reads memory. */
  B32_BARE_IS_VALUE,   /* Intel and Zilog: ADI 5 adds five. */
  B32_BARE_IS_UNCLEAR, /* Languages that disagree share the word. */
} B32BareOperand;

typedef struct
{
  B32Intent intent;
  B32BareOperand bare;
  /* The operands that the word itself stands for, such as the X of INX; else NULL. */
  const char *first;
  const char *second;
} B32ForeignWord;

/* Looks @word up in any letter case. @meaning may be NULL. */
gboolean b32_foreign_word_find (B32Slice word, B32ForeignWord *meaning);

/* Whether @word is a register of one of those processors. */
gboolean b32_foreign_word_is_register (B32Slice word);

/* The jump that the Z80's @condition, as in “JR NZ,Loop”, asks for; else B32_INTENT_OTHER. */
B32Intent b32_foreign_word_find_condition (B32Slice condition);
