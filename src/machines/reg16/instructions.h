/* The instruction table as C data, and the formatting of instructions.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"
#include "machines/common/lexer.h"

/* Entries in each of the four memories. */
#define MEMORY_SIZE 16384
#define N_GENERAL_REGISTERS 16

typedef enum
{
#define OP(name, uses_r, n_kind, operands, group, summary) OP_##name,
#include "machines/reg16/instruction-table.h"
  N_OPS,
  /* Keywords follow the ops in the table of mnemonics. */
  KEYWORD_LABEL = N_OPS,
  KEYWORD_DATA,
  KEYWORD_STRING,
  N_MNEMONICS
} Op;

/* What an op's second operand, n, stands for. */
typedef enum
{
  OPERAND_UNUSED,
  OPERAND_VALUE,
  OPERAND_REGISTER,
  OPERAND_DATA,
  OPERAND_CODE,
  OPERAND_STRING,
  OPERAND_EXIT_CODE,
} OperandKind;

typedef struct
{
  gboolean uses_r;
  OperandKind n;
} Signature;

typedef struct
{
  guint8 op;
  guint8 r;
  guint16 zero; /* Explicit padding, so that equal programs have equal bytes. */
  gint32 n;
} Instruction;

extern const B32Instruction reg16_mnemonics[N_MNEMONICS];
extern const Signature reg16_signatures[N_OPS];

/* The kind of symbol that an operand of @n_kind expects, or B32_SYMBOL_CONSTANT if it expects none
 * in particular. */
B32SymbolKind reg16_operand_get_symbol_kind (OperandKind n_kind);

void reg16_instruction_format (const Instruction *self, const B32Program *program, GString *text);

/* Whether @word is decimal digits after an optional sign. The value may lie outside 32 bits. */
gboolean reg16_parse_integer (B32Slice word, gint64 *value);

static inline gboolean
fits_in_word (gint64 value)
{
  return value >= G_MININT32 && value <= G_MAXINT32;
}
