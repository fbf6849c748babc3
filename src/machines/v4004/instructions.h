/* The instruction table as C data, and the decoding and formatting of instructions.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

#define MEMORY_SIZE 0x400
#define WORD_SIZE 2
#define LAST_WORD (MEMORY_SIZE - WORD_SIZE)

/* The bytes that the assembler gives to each instruction, padding included, and to each data
 * slot. */
#define LINE_SIZE 4

/* In an opcode, the hex digits A to D stand for the registers. */
#define FIRST_REGISTER_DIGIT 0xA
#define N_GENERAL_REGISTERS 4

#define MAX_CYCLES_PER_STEP 8

typedef enum
{
  FORM_NONE,
  FORM_REGISTER,
  FORM_TWO_REGISTERS,
  /* The forms below have an operand word. */
  FORM_VALUE,
  FORM_REGISTER_VALUE,
  FORM_SOURCE, /* An address to read. */
  FORM_REGISTER_SOURCE,
  FORM_DESTINATION, /* An address to write. */
  FORM_TARGET,      /* An address to go to. */
} Form;

typedef enum
{
#define MNEMONIC(name, operands, group, summary, flags) MNEMONIC_##name,
#include "machines/v4004/instruction-table.h"
  N_MNEMONICS
} Mnemonic;

typedef enum
{
  ENCODING_ILLEGAL,
#define ENCODING(name, operation, form, opcode, cycles) ENCODING_##name##_##form,
#include "machines/v4004/instruction-table.h"
  N_ENCODINGS
} EncodingIndex;

typedef struct
{
  Mnemonic mnemonic;
  Form form;
  guint16 opcode;
} Encoding;

extern const B32Instruction v4004_mnemonics[N_MNEMONICS];
extern const Encoding v4004_encodings[N_ENCODINGS];

/* The EncodingIndex of every word. */
extern const guint8 v4004_encodings_by_opcode[G_MAXUINT16 + 1];

typedef struct
{
  const Encoding *encoding;
  guint opcode;
  guint operand;
  guint size; /* Without padding. */
} Instruction;

static inline guint
word_read (const guint8 *bytes)
{
  return bytes[0] | (guint) bytes[1] << 8;
}

static inline void
word_write (guint8 *bytes, guint word)
{
  bytes[0] = (guint8) word;
  bytes[1] = (guint8) (word >> 8);
}

static inline guint
form_size (Form form)
{
  return form >= FORM_VALUE ? 2 * WORD_SIZE : WORD_SIZE;
}

static inline gboolean
form_reads_memory (Form form)
{
  return form == FORM_SOURCE || form == FORM_REGISTER_SOURCE;
}

static inline gboolean
form_has_data_address (Form form)
{
  return form_reads_memory (form) || form == FORM_DESTINATION;
}

/* The register, from 0, that an instruction works on. Loads and stores have one too. */
static inline gsize
opcode_first_register (gsize opcode, Form form)
{
  return ((form == FORM_REGISTER ? opcode : opcode >> 4) & 0xF) - FIRST_REGISTER_DIGIT;
}

static inline gsize
opcode_last_register (gsize opcode)
{
  return (opcode & 0xF) - FIRST_REGISTER_DIGIT;
}

/* The word with which the assembler fills out a short instruction. */
guint v4004_opcode_get_padding (guint opcode);

/* Returns FALSE if no instruction lies wholly within @memory at @address. */
gboolean v4004_instruction_read (Instruction *self, const guint8 *memory, guint address);

void v4004_instruction_format (const Instruction *self, const B32Program *program, GString *text);
