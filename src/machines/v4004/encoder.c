/* Turns the text of one V4004 instruction into its four bytes.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/v4004/encoder.h"

#include "machines/v4004/dialect.h"
#include "machines/v4004/instructions.h"
#include "machines/v4004/operand.h"

#include <glib/gi18n.h>

#define MAX_OPERANDS 2

/* The operands of each form. A mnemonic's forms all have the same number, and differ only in the
 * last. */
static const OperandKind kinds_by_form[][MAX_OPERANDS] = {
  [FORM_REGISTER] = { OPERAND_REGISTER },
  [FORM_TWO_REGISTERS] = { OPERAND_REGISTER, OPERAND_REGISTER },
  [FORM_VALUE] = { OPERAND_VALUE },
  [FORM_REGISTER_VALUE] = { OPERAND_REGISTER, OPERAND_VALUE },
  [FORM_SOURCE] = { OPERAND_ADDRESS },
  [FORM_REGISTER_SOURCE] = { OPERAND_REGISTER, OPERAND_ADDRESS },
  [FORM_DESTINATION] = { OPERAND_ADDRESS },
  [FORM_TARGET] = { OPERAND_ADDRESS },
};

typedef struct
{
  B32Assembly *assembly;
  const B32Instruction *row;
  guint first_encoding; /* The index of the mnemonic's first encoding; the others follow it. */
  B32Slice mnemonic;
  B32Slice rest; /* What has not been read yet. */
  Operand operands[MAX_OPERANDS];
} Encoder;

static gboolean
has_encoding (const Encoder *self, guint index)
{
  return index < N_ENCODINGS && &v4004_mnemonics[v4004_encodings[index].mnemonic] == self->row;
}

static guint
get_accepted_kinds (const Encoder *self, guint position)
{
  guint kinds = 0;

  for (guint i = self->first_encoding; has_encoding (self, i); i++)
    kinds |= kinds_by_form[v4004_encodings[i].form][position];
  return kinds;
}

/* The encoding that fits the operands; NULL if one of them was bad. */
static const Encoding *
find_encoding (const Encoder *self)
{
  for (guint i = self->first_encoding; has_encoding (self, i); i++)
    {
      const OperandKind *kinds = kinds_by_form[v4004_encodings[i].form];

      if (kinds[0] == self->operands[0].kind && kinds[1] == self->operands[1].kind)
        return &v4004_encodings[i];
    }
  return NULL;
}

static B32Slice
take_operand (Encoder *self)
{
  B32Slice text;

  b32_skip_separator (self->assembly, &self->rest);
  text = v4004_operand_scan (self->rest);
  self->rest.start = text.end;
  return text;
}

static void
reject_kind (Encoder *self, const Operand *operand, guint accepted)
{
  B32Diagnostic *diagnostic = b32_assembly_error (
      self->assembly, operand->text, _ ("%s cannot take “%s”; expected %s"), self->row->mnemonic,
      b32_assembly_quote (self->assembly, operand->text), self->row->operands);

  if (*operand->text.start == '#' && accepted == OPERAND_ADDRESS)
    b32_offer_replacement (self->assembly, diagnostic, operand->text, "&%X", operand->value);
}

/* Returns FALSE if the rest of the line can no longer be made sense of. */
static gboolean
read_operand (Encoder *self, guint position, guint accepted)
{
  Operand *operand = &self->operands[position];
  B32Slice text = take_operand (self);

  if (b32_slice_is_empty (text))
    {
      b32_assembly_error (self->assembly, self->mnemonic,
                          get_accepted_kinds (self, 1) != 0 ? _ ("%s needs two operands: %s")
                                                            : _ ("%s needs an operand: %s"),
                          self->row->mnemonic, self->row->operands);
      return FALSE;
    }

  if (b32_lex_has_curly_quote (text) && b32_assembly_lookup (self->assembly, text) == NULL &&
      b32_assembly_reject_curly_quotes (self->assembly, text))
    return FALSE;

  *operand = v4004_operand_read (self->assembly, text, accepted);
  if (operand->kind == OPERAND_BAD)
    return *text.start != '"' &&
           (position > 0 || !b32_slice_is_empty (b32_lex_word (self->rest, ";")));
  if ((operand->kind & accepted) == 0)
    reject_kind (self, operand, accepted);
  return (operand->kind & accepted) != 0;
}

static void
reject_extra_operand (Encoder *self)
{
  B32Assembly *assembly = self->assembly;
  B32Slice word = take_operand (self);
  B32Diagnostic *diagnostic;

  if (b32_slice_is_empty (word))
    return;

  if (b32_assembly_find_instruction (assembly, word) != NULL)
    {
      diagnostic = b32_assembly_error (
          assembly, word, _ ("“%s” begins another instruction; each needs a line of its own"),
          b32_assembly_quote (assembly, word));
      b32_offer_new_line (assembly, diagnostic, word);
      return;
    }

  diagnostic = b32_assembly_error (
      assembly, word, _ ("the instruction is complete before “%s”; a comment begins with “;”"),
      b32_assembly_quote (assembly, word));
  b32_offer_comment (assembly, diagnostic, word, ";");
}

static void
check_address (B32Assembly *assembly, const Operand *operand, gboolean is_target)
{
  const B32Symbol *label = operand->label;

  if (label == NULL && operand->value > LAST_WORD)
    b32_assembly_warning (assembly, operand->text,
                          _ ("“%s” is past the last word of memory, at &3FE; using it will fault"),
                          b32_assembly_quote (assembly, operand->text));
  else if (label != NULL && is_target != (label->kind == B32_SYMBOL_CODE))
    b32_assembly_warning (
        assembly, operand->text,
        is_target ? _ ("“%s” begins with “_”, so it is a data label, but it is jumped to")
                  : _ ("“%s” is a code label, but is used for data; data labels begin with “_”"),
        b32_assembly_quote (assembly, operand->text));
}

static void
write_bytes (const Encoder *self, const Encoding *encoding, guint8 *bytes)
{
  gboolean has_two = self->operands[1].kind != OPERAND_BAD;
  const Operand *last = &self->operands[has_two ? 1 : 0];
  guint opcode = encoding->opcode;

  if (has_two)
    opcode |= self->operands[0].value << 4;
  if (last->kind == OPERAND_REGISTER)
    opcode |= last->value;
  if (last->kind == OPERAND_ADDRESS)
    check_address (self->assembly, last, encoding->form == FORM_TARGET);

  word_write (bytes, opcode);
  word_write (bytes + WORD_SIZE, form_size (encoding->form) > WORD_SIZE
                                     ? last->value
                                     : v4004_opcode_get_padding (opcode));
}

static void
encode_operands (Encoder *self, guint8 *bytes)
{
  const Encoding *encoding;

  self->first_encoding = ENCODING_ILLEGAL + 1;
  while (!has_encoding (self, self->first_encoding))
    self->first_encoding++;

  for (guint position = 0; position < MAX_OPERANDS; position++)
    {
      guint accepted = get_accepted_kinds (self, position);

      if (accepted != 0 && !read_operand (self, position, accepted))
        return;
    }
  reject_extra_operand (self);

  encoding = find_encoding (self);
  if (encoding != NULL)
    write_bytes (self, encoding, bytes);
}

/* Adds tokens for the operands that were not read, so that renaming a label still finds them. */
static void
finish_line (Encoder *self)
{
  B32Slice *rest = &self->rest;

  while (!b32_slice_is_empty (*rest) && *rest->start != ';')
    {
      B32Slice word = v4004_operand_scan (*rest);
      const B32Symbol *label =
          b32_slice_is_empty (word) ? NULL : b32_assembly_lookup (self->assembly, word);

      if (label != NULL)
        b32_assembly_add_reference_token (self->assembly, word, label);
      rest->start = MAX (word.end, rest->start + 1);
    }

  if (!b32_slice_is_empty (*rest))
    b32_assembly_add_text_token (self->assembly, *rest);
}

void
v4004_encode (B32Assembly *assembly, B32Slice text, guint8 *bytes)
{
  Encoder self = { assembly, .mnemonic = b32_lex_word (text, ";,") };

  if (b32_reject_foreign_comment (assembly, text))
    return;

  /* If the line begins with a comma, report the comma as the unknown mnemonic. */
  self.mnemonic.end = MAX (self.mnemonic.end, text.start + 1);
  self.rest = (B32Slice){ self.mnemonic.end, text.end };
  self.row = b32_assembly_find_instruction (assembly, self.mnemonic);

  if (self.row != NULL)
    {
      b32_assembly_add_instruction_token (assembly, self.mnemonic, self.row);
      encode_operands (&self, bytes);
    }
  else
    b32_dialect_report_unknown (&v4004_dialect, assembly, self.mnemonic,
                                v4004_strip_comment (self.rest));
  finish_line (&self);
}
