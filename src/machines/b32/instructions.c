/* The instruction table as C data, and the encoding, decoding and formatting of instructions.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/b32/instructions.h"

#include <glib/gi18n.h>

const B32Instruction b32_mnemonics[N_MNEMONICS] = {
#define MNEMONIC(name, opcode, operands, group, summary, flags)                                    \
  { #name,                                                                                         \
    operands,                                                                                      \
    summary,                                                                                       \
    flags,                                                                                         \
    group,                                                                                         \
    .is_directive = (opcode) == 0,                                                                 \
    .is_extended = (opcode) > LAST_CLASSIC_OPCODE },
#include "machines/b32/instruction-table.h"
};

const Opcode b32_opcodes[256] = {
#define OPCODE(name, opcode, operation, reg, form)                                                 \
  [opcode] = { MNEMONIC_##name, OP_##operation, REG_##reg, FORM_##form },
#include "machines/b32/instruction-table.h"
};

static const guint8 opcodes_by_source[N_MNEMONICS][N_FORMS][REG_NONE + 1] = {
#define OPCODE(name, opcode, operation, reg, form)                                                 \
  [MNEMONIC_##name][FORM_##form][REG_##reg] = (opcode),
#include "machines/b32/instruction-table.h"
};

const char *const b32_register_names[REG_NONE] = { "A", "B", "D", "X", "Y" };

guint8
b32_opcode_find (Mnemonic mnemonic, Form form, Register reg)
{
  const guint8 *by_register = opcodes_by_source[mnemonic][form];

  if (reg != REG_NONE)
    return by_register[reg];

  for (guint i = 0; i <= REG_NONE; i++)
    if (by_register[i] != 0)
      return by_register[i];
  return 0;
}

static gboolean
has_selector (const Encoded *self)
{
  Form form = b32_opcodes[self->opcode].form;

  return form == FORM_MEMORY || form == FORM_SOURCE || form == FORM_PAIR;
}

guint
b32_encoded_value_size (const Encoded *self)
{
  const Opcode *opcode = &b32_opcodes[self->opcode];

  if (opcode->form == FORM_IMMEDIATE || opcode->form == FORM_TARGET)
    return register_size (opcode->reg);
  if (opcode->form == FORM_MEMORY && (self->selector & INDEXING_MASK) == INDEXING_OFFSET)
    return 2;
  return 0;
}

guint
b32_encoded_size (const Encoded *self)
{
  return (has_selector (self) ? 2 : 1) + b32_encoded_value_size (self);
}

void
b32_encoded_write (const Encoded *self, guint8 *bytes)
{
  *bytes++ = self->opcode;
  if (has_selector (self))
    *bytes++ = self->selector;
  for (guint i = 0; i < b32_encoded_value_size (self); i++)
    bytes[i] = (guint8) (self->value >> (8 * i));
}

gboolean
b32_encoded_read (Encoded *self, const guint8 *bytes, gsize length, gsize offset, gboolean classic)
{
  const Opcode *opcode = &b32_opcodes[bytes[offset]];

  *self = (Encoded){ .opcode = bytes[offset++] };
  if (opcode->operation == OP_ILLEGAL || (classic && self->opcode > LAST_CLASSIC_OPCODE))
    return FALSE;

  if (has_selector (self))
    {
      self->selector = bytes[offset++ % length];
      if (opcode->form == FORM_MEMORY ? !mode_is_valid (self->selector)
                                      : !registers_match (opcode->reg, self->selector))
        return FALSE;
    }
  else if (opcode->form == FORM_AT_X)
    self->selector = MODE_AT_X;

  for (guint i = 0; i < b32_encoded_value_size (self); i++)
    self->value |= (guint16) (bytes[offset++ % length] << (8 * i));
  return TRUE;
}

static void
format_value (const Encoded *self, const char *name, GString *text)
{
  if (name != NULL)
    g_string_append (text, name);
  else
    g_string_append_printf (text, "$%0*X", (int) b32_encoded_value_size (self) * 2, self->value);
}

static void
format_memory_operand (const Encoded *self, const char *name, GString *text)
{
  static const char *const before[INDEXING_OFFSET + 1] = { "", "", "", "", "", "A", "B", "" };
  static const char *const after[INDEXING_OFFSET + 1] = { "", "+", "++", "-", "--", "", "", "" };
  Indexing indexing = self->selector & INDEXING_MASK;

  if (indexing == INDEXING_OFFSET)
    format_value (self, name, text);
  if (self->selector != MODE_ADDRESS)
    g_string_append_printf (text, "%s,%c%s", before[indexing],
                            (self->selector & BASE_MASK) == BASE_X ? 'X' : 'Y', after[indexing]);
}

void
b32_encoded_format (const Encoded *self, const char *name, GString *text)
{
  const Opcode *opcode = &b32_opcodes[self->opcode];

  g_string_append (text, b32_mnemonics[opcode->mnemonic].mnemonic);
  if (opcode->form != FORM_NONE)
    g_string_append_c (text, ' ');

  switch (opcode->form)
    {
    case FORM_IMMEDIATE:
    case FORM_TARGET:
      g_string_append_c (text, '#');
      format_value (self, name, text);
      break;
    case FORM_MEMORY:
    case FORM_AT_X:
      format_memory_operand (self, name, text);
      break;
    case FORM_REGISTER:
      g_string_append (text, b32_register_names[opcode->reg]);
      break;
    case FORM_SOURCE:
      g_string_append (text, b32_register_names[self->selector]);
      break;
    case FORM_PAIR:
      g_string_append_printf (text, "%s,%s", b32_register_names[opcode->reg],
                              b32_register_names[self->selector]);
      break;
    default:
      break;
    }
}

const char *
b32_find_label (const B32Program *program, guint address)
{
  const B32Symbol *symbol = b32_program_find_label (program, B32_SYMBOL_CODE, address);

  if (symbol == NULL)
    symbol = b32_program_find_label (program, B32_SYMBOL_DATA, address);
  return symbol != NULL ? symbol->name : NULL;
}
