/* The instruction table as C data, and the way from an instruction to its text.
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
#define OP(name, uses_r, meaning, operands, group, summary)                                        \
  { #name, operands, summary, NULL, group },
#include "machines/reg16/instruction-table.h"
  KEYWORD ("label", "name", N_ ("Name the position of the next instruction")),
  KEYWORD ("data", "name [value]", N_ ("Name the next data word, and give its start value")),
  KEYWORD ("string", "name text", N_ ("Name a text for outs to print")),
};

const Usage reg16_usages[N_OPS] = {
#define OP(name, uses_r, meaning, operands, group, summary) { uses_r, MEANING_##meaning },
#include "machines/reg16/instruction-table.h"
};

B32SymbolKind
reg16_meaning_get_kind (Meaning meaning)
{
  switch (meaning)
    {
    case MEANING_DATA:
      return B32_SYMBOL_DATA;
    case MEANING_CODE:
      return B32_SYMBOL_CODE;
    case MEANING_STRING:
      return B32_SYMBOL_STRING;
    default:
      return B32_SYMBOL_CONSTANT;
    }
}

void
reg16_instruction_format (const Instruction *self, const B32Program *program, GString *text)
{
  const Usage *usage = &reg16_usages[self->op];
  B32SymbolKind kind = reg16_meaning_get_kind (usage->n);
  const B32Symbol *name =
      kind != B32_SYMBOL_CONSTANT ? b32_program_find_label (program, kind, self->n) : NULL;

  g_string_append (text, reg16_mnemonics[self->op].mnemonic);
  if (usage->uses_r || usage->n != MEANING_UNUSED)
    g_string_append_printf (text, " %u", self->r);

  if (name != NULL)
    g_string_append_printf (text, " %s", name->name);
  else if (usage->n != MEANING_UNUSED)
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
