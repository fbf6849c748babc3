/* The instruction table as C data, and the encoding, decoding and formatting of instructions.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

#define MEMORY_SIZE 0x10000
#define ADDRESS_MASK 0xFFFF
#define DEFAULT_ORIGIN 0x1000
#define FIRST_SCREEN 0xA000
#define SECOND_SCREEN 0xC000
#define KEYBOARD_CLEAR 0xFFFE
#define KEYBOARD_DATA 0xFFFF

#define OPCODE_HALT 0x04
#define LAST_CLASSIC_OPCODE 0x23
#define MAX_INSTRUCTION_SIZE 4

/* The values are the register numbers of the encoding. */
typedef enum
{
  REG_A,
  REG_B,
  REG_D,
  REG_X,
  REG_Y,
  REG_NONE,
} Register;

/* What follows the mnemonic in the source, and the opcode in memory. */
typedef enum
{
  FORM_NONE,
  FORM_IMMEDIATE, /* LDA #1: a value as wide as the register. */
  FORM_TARGET,    /* JMP Loop: a word. */
  FORM_MEMORY,    /* LDA 2,X: a mode byte, and a word if the mode has one. */
  FORM_AT_X,      /* The classic STA ,X: nothing. */
  FORM_REGISTER,  /* PUSH A: nothing. */
  FORM_SOURCE,    /* ADDA B: the second register. */
  FORM_PAIR,      /* TFR A,B: the second register. */
  N_FORMS,
} Form;

/* A mode byte is a base plus an indexing. Without a base, only INDEXING_OFFSET is valid. */
#define BASE_MASK 0xF0
#define BASE_X 0x10
#define BASE_Y 0x20
#define INDEXING_MASK 0x0F

typedef enum
{
  INDEXING_PLAIN,
  INDEXING_UP_1,
  INDEXING_UP_2,
  INDEXING_DOWN_1,
  INDEXING_DOWN_2,
  INDEXING_A,
  INDEXING_B,
  INDEXING_OFFSET,
} Indexing;

#define MODE_ADDRESS INDEXING_OFFSET
#define MODE_AT_X (BASE_X | INDEXING_PLAIN)

typedef enum
{
  OP_ILLEGAL,
  OP_LOAD,
  OP_STORE,
  OP_TRANSFER,
  OP_INCREMENT,
  OP_DECREMENT,
  OP_ADD,
  OP_ADD_HALVES,
  OP_ADD_CARRY,
  OP_SUB,
  OP_MULTIPLY,
  OP_DIVIDE,
  OP_NEG,
  OP_RND,
  OP_AND,
  OP_OR,
  OP_XOR,
  OP_NOT,
  OP_LSFT,
  OP_RSFT,
  OP_ROTATE_LEFT,
  OP_ROTATE_RIGHT,
  OP_CMP,
  OP_JUMP,
  OP_CALL,
  OP_RETURN,
  OP_PUSH,
  OP_POP,
  OP_HALT,
  OP_SLEEP,
  OP_NOTHING,
} Operation;

typedef enum
{
#define MNEMONIC(name, ...) MNEMONIC_##name,
#include "machines/b32/instruction-table.h"
  N_MNEMONICS,
} Mnemonic;

typedef struct
{
  Mnemonic mnemonic;
  Operation operation;
  Register reg;
  Form form;
} Opcode;

extern const B32Instruction b32_mnemonics[N_MNEMONICS];
extern const Opcode b32_opcodes[256];
extern const char *const b32_register_names[REG_NONE];

/* An instruction with its operands. */
typedef struct
{
  guint8 opcode;
  guint8 selector; /* The mode byte or the second register, if the form has one. */
  guint16 value;
} Encoded;

/* A register's size in bytes. REG_NONE gives 2, since instructions without a register work on
 * words. */
static inline guint
register_size (Register reg)
{
  return reg <= REG_B ? 1 : 2;
}

static inline gboolean
mode_is_valid (guint mode)
{
  return mode == MODE_ADDRESS || (mode >= BASE_X && mode <= (BASE_Y | INDEXING_OFFSET) &&
                                  (mode & INDEXING_MASK) <= INDEXING_OFFSET);
}

static inline gboolean
registers_match (Register first, guint second)
{
  return second < REG_NONE && register_size (first) == register_size (second);
}

/* The opcode of @mnemonic in @form, or 0. With REG_NONE, that for its first register. */
guint8 b32_opcode_find (Mnemonic mnemonic, Form form, Register reg);

/* How many bytes the instruction's value takes: 0, 1 or 2. */
guint b32_encoded_value_size (const Encoded *self);
guint b32_encoded_size (const Encoded *self);
void b32_encoded_write (const Encoded *self, guint8 *bytes);

/* Reads the instruction at @offset, wrapping to the start at @length. Returns FALSE if it is
 * illegal. */
gboolean b32_encoded_read (Encoded *self, const guint8 *bytes, gsize length, gsize offset,
                           gboolean classic);

/* Appends the instruction as source. @name stands for its value, unless it is NULL. */
void b32_encoded_format (const Encoded *self, const char *name, GString *text);

/* The name of the code or data at @address, or NULL. */
const char *b32_find_label (const B32Program *program, guint address);
