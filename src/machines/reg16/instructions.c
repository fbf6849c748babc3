/* The instruction table as C data, and the formatting of instructions.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/reg16/instructions.h"

#include <glib/gi18n.h>

#define KEYWORD(name, operands, summary)                                                           \
  {                                                                                                \
    name, operands, summary, NULL, N_ ("Names"), .is_directive = TRUE, .is_unindented = TRUE       \
  }

const B32Instruction reg16_mnemonics[N_MNEMONICS] = {
#define OP(name, uses_r, n_kind, operands, group, summary)                                         \
  { #name, operands, summary, NULL, group },
#include "machines/reg16/instruction-table.h"
  KEYWORD ("label", "name", N_ ("Name the position of the next instruction")),
  KEYWORD ("data", "name [value]", N_ ("Name the next data word, and give its start value")),
  KEYWORD ("string", "name text", N_ ("Name a text for outs to print")),
};

const Signature reg16_signatures[N_OPS] = {
#define OP(name, uses_r, n_kind, operands, group, summary) { uses_r, OPERAND_##n_kind },
#include "machines/reg16/instruction-table.h"
};

B32SymbolKind
reg16_operand_get_symbol_kind (OperandKind n_kind)
{
  switch (n_kind)
    {
    case OPERAND_DATA:
      return B32_SYMBOL_DATA;
    case OPERAND_CODE:
      return B32_SYMBOL_CODE;
    case OPERAND_STRING:
      return B32_SYMBOL_STRING;
    default:
      return B32_SYMBOL_CONSTANT;
    }
}

void
reg16_instruction_format (const Instruction *self, const B32Program *program, GString *text)
{
  const Signature *signature = &reg16_signatures[self->op];
  B32SymbolKind kind = reg16_operand_get_symbol_kind (signature->n);
  const B32Symbol *name =
      kind != B32_SYMBOL_CONSTANT ? b32_program_find_label (program, kind, self->n) : NULL;

  g_string_append (text, reg16_mnemonics[self->op].mnemonic);
  if (signature->uses_r || signature->n != OPERAND_UNUSED)
    g_string_append_printf (text, " %u", self->r);

  if (name != NULL)
    g_string_append_printf (text, " %s", name->name);
  else if (signature->n != OPERAND_UNUSED)
    g_string_append_printf (text, " %d", self->n);
}

gboolean
reg16_parse_integer (B32Slice word, gint64 *value)
{
  gboolean is_negative = b32_slice_has_prefix (word, "-");

  if (is_negative || b32_slice_has_prefix (word, "+"))
    word.start++;
  if (!b32_lex_digits (word, 10, value))
    return FALSE;
  if (is_negative)
    *value = -*value;
  return TRUE;
}
