/* Reads one operand of a V4004 instruction, and explains what is wrong with a bad one.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/common/diagnostics.h"

/* Bits, so that a set of them can say what an instruction accepts. */
typedef enum
{
  OPERAND_BAD = 0, /* An error has been reported. */
  OPERAND_REGISTER = 1,
  OPERAND_VALUE = 2,
  OPERAND_ADDRESS = 4,
} OperandKind;

typedef struct
{
  B32Slice text;
  OperandKind kind;
  guint value;            /* For a register, its hex digit in the opcode. */
  const B32Symbol *label; /* The label, if the operand is written as one. */
} Operand;

/* The operand at the start of @text, which is empty at a comment or at the end. */
B32Slice v4004_operand_scan (B32Slice text);

/* @text up to its comment. */
B32Slice v4004_strip_comment (B32Slice text);

/* @accepted is the set of kinds that would do, which guides the fixes. */
Operand v4004_operand_read (B32Assembly *assembly, B32Slice text, guint accepted);

gboolean v4004_operand_is_register (B32Slice text);
