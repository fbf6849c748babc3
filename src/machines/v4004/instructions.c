/* The instruction table as C data, and the decoding and formatting of instructions.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/v4004/instructions.h"

#include <glib/gi18n.h>

const B32Instruction v4004_mnemonics[N_MNEMONICS] = {
#define MNEMONIC(name, operands, group, summary, flags) { #name, operands, summary, flags, group },
#include "machines/v4004/instruction-table.h"
};

const Encoding v4004_encodings[N_ENCODINGS] = {
#define ENCODING(name, operation, form, opcode, cycles)                                            \
  [ENCODING_##name##_##form] = { MNEMONIC_##name, FORM_##form, opcode },
#include "machines/v4004/instruction-table.h"
};

/* The opcodes of a row, by its form: one for each choice of registers. */
/* clang-format off */
#define EACH_FIRST(FILL, opcode, index) \
  FILL ((opcode) + 0xA0, index) FILL ((opcode) + 0xB0, index) \
  FILL ((opcode) + 0xC0, index) FILL ((opcode) + 0xD0, index)
#define FILL_NONE(opcode, index) [opcode] = (index),
#define FILL_VALUE FILL_NONE
#define FILL_SOURCE FILL_NONE
#define FILL_DESTINATION FILL_NONE
#define FILL_TARGET FILL_NONE
#define FILL_REGISTER(opcode, index) [(opcode) + 0xA ... (opcode) + 0xD] = (index),
#define FILL_TWO_REGISTERS(opcode, index) EACH_FIRST (FILL_REGISTER, opcode, index)
#define FILL_REGISTER_VALUE(opcode, index) EACH_FIRST (FILL_NONE, opcode, index)
#define FILL_REGISTER_SOURCE FILL_REGISTER_VALUE
/* clang-format on */

const guint8 v4004_encodings_by_opcode[G_MAXUINT16 + 1] = {
#define ENCODING(name, operation, form, opcode, cycles)                                            \
  FILL_##form (opcode, ENCODING_##name##_##form)
#include "machines/v4004/instruction-table.h"
};

guint
v4004_opcode_get_padding (guint opcode)
{
  guint end = v4004_encodings[ENCODING_end_NONE].opcode;

  return opcode == end ? end : v4004_encodings[ENCODING_nop_NONE].opcode;
}

gboolean
v4004_instruction_read (Instruction *self, const guint8 *memory, guint address)
{
  if (address > LAST_WORD)
    return FALSE;

  self->opcode = word_read (memory + address);
  self->encoding = &v4004_encodings[v4004_encodings_by_opcode[self->opcode]];
  self->size = form_size (self->encoding->form);
  if (self->encoding == &v4004_encodings[ENCODING_ILLEGAL] || address + self->size > MEMORY_SIZE)
    return FALSE;

  self->operand = self->size > WORD_SIZE ? word_read (memory + address + WORD_SIZE) : 0;
  return TRUE;
}

/* The label for the address that is the operand, if it has one of the right kind. */
static const B32Symbol *
find_label (const Instruction *self, const B32Program *program)
{
  B32SymbolKind kind = self->encoding->form == FORM_TARGET ? B32_SYMBOL_CODE : B32_SYMBOL_DATA;

  return b32_program_find_label (program, kind, self->operand);
}

static void
format_operand_word (const Instruction *self, const B32Program *program, GString *text)
{
  Form form = self->encoding->form;

  if (form == FORM_TARGET || form_has_data_address (form))
    {
      const B32Symbol *label = find_label (self, program);

      if (label != NULL)
        g_string_append_printf (text, " %s", label->name);
      else
        g_string_append_printf (text, " &%04X", self->operand);
    }
  else if (self->encoding->mnemonic == MNEMONIC_tout && self->operand >= ' ' &&
           self->operand <= '~')
    g_string_append_printf (text, " '%c'", self->operand);
  else
    g_string_append_printf (text, " #%X", self->operand);
}

void
v4004_instruction_format (const Instruction *self, const B32Program *program, GString *text)
{
  Form form = self->encoding->form;

  g_string_append (text, v4004_mnemonics[self->encoding->mnemonic].mnemonic);
  if (form == FORM_TWO_REGISTERS || form == FORM_REGISTER_VALUE || form == FORM_REGISTER_SOURCE)
    g_string_append_printf (text, " r%c", 'A' + (int) opcode_first_register (self->opcode, form));

  if (form == FORM_REGISTER || form == FORM_TWO_REGISTERS)
    g_string_append_printf (text, " r%c", 'A' + (int) opcode_last_register (self->opcode));
  else if (form != FORM_NONE)
    format_operand_word (self, program, text);
}
