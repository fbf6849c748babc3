/* Reads the operands of one Reg16 instruction.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/reg16/encoder.h"

#include <glib/gi18n.h>

#define QUOTE(word) b32_assembly_quote (scanner->assembly, word)

static gboolean
is_integer (B32Slice word)
{
  gint64 value;

  return reg16_parse_integer (word, &value);
}

static gboolean
is_name (const Scanner *scanner, B32Slice word)
{
  return !b32_slice_is_empty (word) && b32_assembly_lookup (scanner->assembly, word) != NULL;
}

/* Whether @word is a register as other machines write it, such as r1. */
static gboolean
is_foreign_register (const Scanner *scanner, B32Slice word, gint64 *index)
{
  return b32_slice_has_prefix (word, "r") && !is_name (scanner, word) &&
         b32_lex_digits ((B32Slice){ word.start + 1, word.end }, 10, index);
}

static guint8
read_register (const Scanner *scanner, B32Slice word)
{
  B32Diagnostic *diagnostic;
  gint64 index;

  if (reg16_parse_integer (word, &index) && index >= 0 && index < N_GENERAL_REGISTERS)
    {
      b32_assembly_add_number_token (scanner->assembly, word, index);
      return (guint8) index;
    }

  diagnostic = b32_assembly_error (scanner->assembly, word,
                                   _ ("“%s” is not a register; they are the plain numbers 0 to 15"),
                                   QUOTE (word));
  if (is_foreign_register (scanner, word, &index) && index < N_GENERAL_REGISTERS)
    b32_offer_replacement (scanner->assembly, diagnostic, word, "%d", (int) index);
  return 0;
}

static void
warn_of_kind (const Scanner *scanner, B32Slice word, const B32Symbol *symbol)
{
  const char *mnemonic = scanner->row->mnemonic;
  const char *operands = scanner->row->operands;

  if (symbol->kind == B32_SYMBOL_CODE)
    b32_assembly_warning (scanner->assembly, word, _ ("“%s” is a label, but %s expects: %s"),
                          QUOTE (word), mnemonic, operands);
  else if (symbol->kind == B32_SYMBOL_DATA)
    b32_assembly_warning (scanner->assembly, word, _ ("“%s” is a data word, but %s expects: %s"),
                          QUOTE (word), mnemonic, operands);
  else
    b32_assembly_warning (scanner->assembly, word, _ ("“%s” is a string, but %s expects: %s"),
                          QUOTE (word), mnemonic, operands);
}

/* @kind is that of the name that the op expects, or B32_SYMBOL_CONSTANT if any would do. */
static void
report_unknown_name (const Scanner *scanner, B32Slice word, B32SymbolKind kind)
{
  guint kinds = kind == B32_SYMBOL_CONSTANT ? G_MAXUINT : 1U << kind;
  g_autofree char *problem = NULL;

  if (kind == B32_SYMBOL_CODE)
    problem = g_strdup_printf (_ ("no label is named “%s”"), QUOTE (word));
  else if (kind == B32_SYMBOL_DATA)
    problem = g_strdup_printf (_ ("no data word is named “%s”"), QUOTE (word));
  else if (kind == B32_SYMBOL_STRING)
    problem = g_strdup_printf (_ ("no string is named “%s”"), QUOTE (word));
  else
    problem = g_strdup_printf (_ ("no label, data word or string is named “%s”"), QUOTE (word));

  b32_assembly_report_unknown_name (scanner->assembly, word, problem,
                                    b32_assembly_correct_name (scanner->assembly, word, kinds));
}

static gint32
read_name (const Scanner *scanner, B32Slice word, OperandKind n_kind)
{
  const B32Symbol *symbol = b32_assembly_lookup (scanner->assembly, word);

  if (symbol == NULL)
    {
      report_unknown_name (scanner, word, reg16_operand_get_symbol_kind (n_kind));
      return 0;
    }

  b32_assembly_add_reference_token (scanner->assembly, word, symbol);
  if (n_kind == OPERAND_REGISTER && symbol->value >= N_GENERAL_REGISTERS)
    return read_register (scanner, word);

  if (n_kind != OPERAND_VALUE && n_kind != OPERAND_UNUSED &&
      symbol->kind != reg16_operand_get_symbol_kind (n_kind))
    warn_of_kind (scanner, word, symbol);
  return (gint32) symbol->value;
}

static gint32
read_n (Scanner *scanner, OperandKind n_kind)
{
  B32Slice word = reg16_scanner_take (scanner);
  gint32 number = 0;

  if (is_name (scanner, word))
    return read_name (scanner, word, n_kind);
  if (n_kind == OPERAND_REGISTER)
    return read_register (scanner, word);

  if (reg16_scanner_looks_numeric (word))
    reg16_scanner_read_number (scanner, word, &number);
  else if (n_kind == OPERAND_STRING && (*word.start == '"' || b32_lex_has_curly_quote (word)))
    {
      word.end = b32_lex_trim ((B32Slice){ word.start, scanner->rest.end }).end;
      scanner->rest.start = word.end;
      b32_assembly_error (scanner->assembly, word,
                          _ ("outs takes the name of a string; give the text a line of its own, "
                             "as in “string greeting Hello”"));
    }
  else
    read_name (scanner, word, n_kind);
  return number;
}

static gint32
read_lone_name (Scanner *scanner, const Signature *signature)
{
  B32Slice word = reg16_scanner_peek (scanner);
  B32Diagnostic *diagnostic;

  if (signature->uses_r && is_name (scanner, word) && signature->n == OPERAND_UNUSED)
    b32_assembly_warning (scanner->assembly, word,
                          _ ("%s takes a register, so it ignores “%s” and uses register 0"),
                          scanner->row->mnemonic, QUOTE (word));
  else if (signature->uses_r && is_name (scanner, word))
    {
      diagnostic = b32_assembly_warning (scanner->assembly, word,
                                         _ ("no register is given, so %s uses register 0"),
                                         scanner->row->mnemonic);
      b32_offer_replacement (scanner->assembly, diagnostic, word, "0 %.*s",
                             (int) b32_slice_length (word), word.start);
    }
  return read_n (scanner, signature->n);
}

static void
report_missing_operand (const Scanner *scanner, const Signature *signature)
{
  b32_assembly_error (scanner->assembly, scanner->first,
                      signature->uses_r && signature->n != OPERAND_UNUSED
                          ? _ ("%s needs two operands: %s")
                          : _ ("%s needs an operand: %s"),
                      scanner->row->mnemonic, scanner->row->operands);
}

static void
report_lone_number (const Scanner *scanner, const Signature *signature, B32Slice word)
{
  B32Diagnostic *diagnostic;

  if (signature->uses_r)
    {
      report_missing_operand (scanner, signature);
      return;
    }

  diagnostic = b32_assembly_error (
      scanner->assembly, word,
      _ ("a number alone is taken for the register; write both operands, as in “%s 0 %s”"),
      scanner->row->mnemonic, QUOTE (word));
  b32_offer_replacement (scanner->assembly, diagnostic, word, "0 %.*s",
                         (int) b32_slice_length (word), word.start);
}

/* Whether the next word is the operand n, rather than the start of trailing text. */
static gboolean
has_n (const Scanner *scanner, OperandKind n_kind)
{
  B32Slice word = reg16_scanner_peek (scanner);

  if (n_kind == OPERAND_UNUSED)
    return is_integer (word);
  if (n_kind == OPERAND_EXIT_CODE)
    return reg16_scanner_looks_numeric (word) || is_name (scanner, word);
  return !b32_slice_is_empty (word) && *word.start != ';';
}

static void
read_r_and_n (Scanner *scanner, const Signature *signature, Instruction *instruction)
{
  B32Slice word = reg16_scanner_take (scanner);
  gint64 value;
  gboolean is_zero = reg16_parse_integer (word, &value) && value == 0;

  if (has_n (scanner, signature->n))
    {
      instruction->r = read_register (scanner, word);
      instruction->n = read_n (scanner, signature->n);
    }
  else if (signature->n == OPERAND_UNUSED || (signature->n == OPERAND_EXIT_CODE && is_zero))
    instruction->r = read_register (scanner, word);
  else
    report_lone_number (scanner, signature, word);
}

/* Whether the next word was meant as the register operand r, rather than as a name that stands
 * alone. */
static gboolean
has_r (const Scanner *scanner, const Signature *signature)
{
  B32Slice word = reg16_scanner_peek (scanner);
  gint64 index;

  if (is_integer (word))
    return TRUE;
  if (!signature->uses_r || b32_slice_is_empty (word) || is_name (scanner, word))
    return FALSE;
  return signature->n == OPERAND_UNUSED || signature->n == OPERAND_REGISTER ||
         is_integer (b32_lex_word ((B32Slice){ word.end, scanner->rest.end }, ",")) ||
         reg16_scanner_looks_numeric (word) || is_foreign_register (scanner, word, &index);
}

Instruction
reg16_encode (Scanner *scanner)
{
  Instruction instruction = { .op = reg16_scanner_get_op (scanner) };
  const Signature *signature = &reg16_signatures[instruction.op];
  gboolean may_be_bare =
      !signature->uses_r && (signature->n == OPERAND_UNUSED || signature->n == OPERAND_EXIT_CODE);

  if (has_r (scanner, signature))
    read_r_and_n (scanner, signature, &instruction);
  else if (has_n (scanner, may_be_bare ? signature->n : OPERAND_VALUE))
    instruction.n = read_lone_name (scanner, signature);
  else if (!may_be_bare)
    report_missing_operand (scanner, signature);

  reg16_scanner_finish (scanner);
  return instruction;
}
