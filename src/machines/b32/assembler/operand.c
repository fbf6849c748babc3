/* Parses what follows a mnemonic, and chooses the opcode for it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/b32/assembler/dialect.h"
#include "machines/b32/assembler/scanner.h"

#include <glib/gi18n.h>

static const char *
name_of (const Statement *statement)
{
  return b32_mnemonics[statement->mnemonic].mnemonic;
}

static gboolean
has_form (const Statement *statement, Form form)
{
  return b32_opcode_find (statement->mnemonic, form, REG_NONE) != 0;
}

static void
choose_form (Statement *statement, Form form)
{
  statement->encoded.opcode = b32_opcode_find (statement->mnemonic, form, REG_NONE);
}

/* Reports the operand at @start as wrong, and lists the forms that the instruction has. */
static B32Diagnostic *
report_forms (Assembler *self, const Statement *statement, const char *start)
{
  const B32Instruction *info = &b32_mnemonics[statement->mnemonic];
  g_auto (GStrv) forms = g_strsplit (info->operands, " | ", 0);
  g_autoptr (GString) text = g_string_new (NULL);
  B32Slice rest = b32_scan_rest (start);
  gboolean classic = self->classic && !info->is_extended;

  for (guint i = 0; forms[i] != NULL; i++)
    if (!classic || i == (statement->mnemonic == MNEMONIC_STA ? 1 : 0))
      g_string_append_printf (text, "%s%s %s", text->len > 0 ? " | " : "", info->mnemonic,
                              forms[i]);

  self->cursor = start;
  if (b32_slice_is_empty (rest))
    /* Translators: the second %s is a list of forms, such as "LDA #byte | LDA address". */
    return ERROR (statement->where, _ ("%s needs an operand: %s"), info->mnemonic, text->str);
  if (b32_assembly_reject_curly_quotes (self->assembly, rest))
    return NULL;
  /* Translators: the last %s is a list of forms, such as "LDA #byte | LDA address". */
  return ERROR (rest, _ ("%s cannot take “%s”; expected %s"), info->mnemonic, QUOTE (rest),
                text->str);
}

static gboolean
reject_operand (Assembler *self, const Statement *statement, const char *start)
{
  report_forms (self, statement, start);
  return FALSE;
}

static gboolean
parse_value (Assembler *self, Statement *statement, NameUse use)
{
  Expression expression;

  if (!b32_parse_expression (self, use, &expression))
    return FALSE;

  g_array_append_val (self->values, expression);
  statement->count++;
  return TRUE;
}

static Register
accept_register (Assembler *self)
{
  B32Slice word = b32_scan_word (skip_blanks (self->cursor));
  Register reg = b32_scan_register (word);

  if (reg != REG_NONE)
    self->cursor = word.end;
  return reg;
}

static gboolean
parse_second_register (Assembler *self, Statement *statement, const char *start)
{
  Register first = b32_opcodes[statement->encoded.opcode].reg;
  Register second = accept_register (self);

  if (second == REG_NONE)
    return reject_operand (self, statement, start);

  statement->encoded.selector = second;
  if (registers_match (first, second))
    return TRUE;

  ERROR (((B32Slice){ start, self->cursor }),
         _ ("%s and %s differ in width: A and B have 8 bits, and D, X and Y have 16"),
         b32_register_names[first], b32_register_names[second]);
  return FALSE;
}

/* Parses the operands of forms such as PUSH A and TFR A,B. */
static gboolean
parse_registers (Assembler *self, Statement *statement, Form form, const char *start)
{
  Register reg = accept_register (self);

  if (reg == REG_NONE || (form == FORM_PAIR && !assembler_accept (self, ',')))
    return reject_operand (self, statement, start);

  statement->encoded.opcode = b32_opcode_find (statement->mnemonic, form, reg);
  if (statement->encoded.opcode == 0)
    {
      ERROR (b32_scan_word (start), _ ("%s works on %s, not on %s"), name_of (statement),
             register_size (reg) == 1 ? "D, X, Y" : "A, B", b32_register_names[reg]);
      return FALSE;
    }
  return form != FORM_PAIR || parse_second_register (self, statement, start);
}

/* The + or - must touch the register, so that trailing text such as "- store it" is not taken for a
 * decrement. */
static Indexing
parse_post_increment (Assembler *self)
{
  char sign = *self->cursor;
  guint count = self->cursor[sign != '\0' ? 1 : 0] == sign ? 2 : 1;

  if (sign != '+' && sign != '-')
    return INDEXING_PLAIN;

  self->cursor += count;
  return (sign == '+' ? INDEXING_UP_1 : INDEXING_DOWN_1) + count - 1;
}

/* What follows the comma of a memory operand. */
static gboolean
parse_index (Assembler *self, Statement *statement, Indexing indexing, const char *start)
{
  Register base = accept_register (self);

  if (base != REG_X && base != REG_Y)
    return reject_operand (self, statement, start);

  if (indexing == INDEXING_PLAIN)
    indexing = parse_post_increment (self);
  /* Reject ,X+2 as a whole: it is a mistake for 2,X, not ,X+ followed by a stray 2. */
  if (*self->cursor != '\0' && !g_ascii_isspace (*self->cursor) && !is_at_end (self->cursor))
    return reject_operand (self, statement, start);

  statement->encoded.selector = (base == REG_X ? BASE_X : BASE_Y) | indexing;
  choose_form (statement, FORM_MEMORY);
  if (statement->encoded.selector == MODE_AT_X && has_form (statement, FORM_AT_X))
    choose_form (statement, FORM_AT_X);
  return TRUE;
}

static gboolean
is_only_numbers (const Assembler *self, const Expression *expression)
{
  for (guint i = 0; i < expression->count; i++)
    if (assembler_get_node (self, expression, i)->kind == NODE_NAME ||
        assembler_get_node (self, expression, i)->kind == NODE_HERE)
      return FALSE;
  return TRUE;
}

/* Chooses the form for an operand that is an expression alone, with no "#" and no index
 * register. */
static void
finish_bare_value (Assembler *self, Statement *statement)
{
  const Expression *value = assembler_get_value (self, statement, 0);
  Node *node = assembler_get_node (self, value, 0);
  gboolean is_load = has_form (statement, FORM_IMMEDIATE);
  gboolean is_classic = self->classic && !b32_mnemonics[statement->mnemonic].is_extended;
  gboolean is_device = value->count == 1 && node->kind == NODE_NUMBER &&
                       (node->number == KEYBOARD_DATA || node->number == KEYBOARD_CLEAR);
  B32Diagnostic *diagnostic = NULL;

  if (!has_form (statement, FORM_MEMORY) || (is_load && is_classic))
    {
      choose_form (statement, FORM_IMMEDIATE);
      diagnostic = ERROR (value->where,
                          has_form (statement, FORM_MEMORY)
                              ? _ ("%s needs “#” before its value; loading from memory is B32+")
                              : _ ("%s needs “#” before its value"),
                          name_of (statement));
      b32_offer_prefix (self, diagnostic, value->where, "#");
      return;
    }

  choose_form (statement, FORM_MEMORY);
  statement->encoded.selector = MODE_ADDRESS;
  if (is_load && value->count == 1)
    node->use = USE_LOADED_ADDRESS;
  if (is_load && !is_device && !self->classic && is_only_numbers (self, value))
    diagnostic = WARNING (value->where,
                          _ ("this loads what is in memory at address %s; for the number itself, "
                             "put “#” before it"),
                          QUOTE (value->where));
  b32_offer_prefix (self, diagnostic, value->where, "#");
}

/* Reports a register operand where the instruction has no such form, as in LDA B or STA X. */
static gboolean
reject_register (Assembler *self, const Statement *statement, Register reg, const char *start)
{
  Register own = b32_opcodes[b32_opcode_find (statement->mnemonic, FORM_MEMORY, REG_NONE)].reg;
  B32Diagnostic *diagnostic = report_forms (self, statement, start);
  B32Slice word = b32_scan_word (start);

  if (!has_form (statement, FORM_MEMORY) || !is_at_end (skip_blanks (word.end)))
    return FALSE;

  if (has_form (statement, FORM_IMMEDIATE) && registers_match (own, reg) && !self->classic)
    {
      g_autofree char *text =
          g_strdup_printf ("TFR %s,%s", b32_register_names[reg], b32_register_names[own]);

      b32_assembly_offer_fix (self->assembly, diagnostic, NULL,
                              (B32Slice){ statement->where.start, word.end }, text);
    }
  else if (reg == REG_X || reg == REG_Y)
    b32_offer_prefix (self, diagnostic, word, ",");
  return FALSE;
}

/* The operand of a load, a store, or arithmetic. */
static gboolean
parse_source (Assembler *self, Statement *statement, const char *start)
{
  gboolean has_memory = has_form (statement, FORM_MEMORY);
  B32Slice word = b32_scan_word (start);
  Register reg = b32_scan_register (word);

  if (assembler_accept (self, '#'))
    {
      choose_form (statement, FORM_IMMEDIATE);
      return has_form (statement, FORM_IMMEDIATE) ? parse_value (self, statement, USE_VALUE)
                                                  : reject_operand (self, statement, start);
    }

  if (reg != REG_NONE)
    {
      self->cursor = word.end;
      if (assembler_accept (self, ',') && has_memory && register_size (reg) == 1)
        return parse_index (self, statement, reg == REG_A ? INDEXING_A : INDEXING_B, start);
      if (self->cursor != word.end || !has_form (statement, FORM_SOURCE))
        return reject_register (self, statement, reg, start);

      self->cursor = start;
      choose_form (statement, FORM_SOURCE);
      return parse_second_register (self, statement, start);
    }

  if (*start != ',' && !parse_value (self, statement, USE_VALUE))
    return FALSE;
  if (!assembler_accept (self, ','))
    {
      finish_bare_value (self, statement);
      return TRUE;
    }
  if (!has_memory)
    return reject_operand (self, statement, start);
  return parse_index (self, statement, *start == ',' ? INDEXING_PLAIN : INDEXING_OFFSET, start);
}

static gboolean
parse_text (Assembler *self, Statement *statement)
{
  Expression text = { self->characters->len, .is_text = TRUE };

  text.where.start = self->cursor = skip_blanks (self->cursor);
  if (!b32_parse_string (self))
    return FALSE;

  text.count = self->characters->len - text.first;
  text.where.end = self->cursor;
  g_array_append_val (self->values, text);
  statement->count++;
  statement->size += text.count;
  return TRUE;
}

/* Many assemblers allow a text in single quotes, as in 'Hello'. */
static gboolean
reject_single_quoted_text (Assembler *self)
{
  const char *start = skip_blanks (self->cursor);
  gsize length = *start == '\'' ? strcspn (start + 1, "'\"\\") : 0;
  B32Slice where;
  g_autofree char *text = NULL;

  if (length == 0 || start[length + 1] != '\'' || g_utf8_strlen (start + 1, (gssize) length) == 1)
    return FALSE;

  where = (B32Slice){ start, start + length + 2 };
  text = g_strdup_printf ("\"%.*s\"", (int) length, start + 1);
  b32_assembly_offer_fix (
      self->assembly,
      ERROR (
          where,
          _ ("single quotes hold exactly one character, as in 'A'; a text goes in double quotes")),
      NULL, where, text);
  return TRUE;
}

static gboolean
parse_directive (Assembler *self, Statement *statement, const char *start)
{
  guint item_size = statement_get_item_size (statement);
  B32Slice rest = b32_scan_rest (start);

  /* In STR Hello the quotes are missing; Hello is not meant as a name. */
  if (statement->mnemonic == MNEMONIC_STR && g_ascii_isalpha (*start) &&
      memchr (start, '"', b32_slice_length (rest)) == NULL)
    return reject_operand (self, statement, start);

  do
    {
      if (item_size == 1 && *skip_blanks (self->cursor) == '"')
        {
          if (!parse_text (self, statement))
            return FALSE;
          continue;
        }

      assembler_accept (self, '#');
      if ((item_size == 1 && reject_single_quoted_text (self)) ||
          !parse_value (self, statement, USE_VALUE))
        return FALSE;
      statement->size += item_size;
    }
  while (item_size > 0 && assembler_accept (self, ','));

  return TRUE;
}

static gboolean
parse_instruction (Assembler *self, Statement *statement, const char *start)
{
  if (statement->mnemonic == MNEMONIC_END || has_form (statement, FORM_TARGET))
    {
      statement->encoded.opcode =
          statement->mnemonic == MNEMONIC_END
              ? OPCODE_HALT
              : b32_opcode_find (statement->mnemonic, FORM_TARGET, REG_NONE);
      assembler_accept (self, '#');
      return parse_value (self, statement, USE_TARGET);
    }
  if (has_form (statement, FORM_REGISTER))
    return parse_registers (self, statement, FORM_REGISTER, start);
  if (has_form (statement, FORM_PAIR))
    return parse_registers (self, statement, FORM_PAIR, start);
  return parse_source (self, statement, start);
}

/* [X], (X) and [X+4] are how the x86 and the Z80 write ,X and 4,X. */
static gboolean
is_in_foreign_brackets (const char *start)
{
  Register reg =
      *start == '(' ? b32_scan_register (b32_scan_word (skip_blanks (start + 1))) : REG_NONE;

  return *start == '[' || reg == REG_X || reg == REG_Y;
}

static gboolean
reject_brackets (Assembler *self, const Statement *statement, const char *start)
{
  B32Slice operands = b32_scan_rest (start);
  g_autofree char *text = b32_dialect_translate (&b32_dialect, statement->where, operands);

  if (text == NULL)
    return reject_operand (self, statement, start);

  b32_assembly_offer_fix (
      self->assembly,
      ERROR (operands, _ ("an operand in memory has no brackets; write “%s”"), text), NULL,
      (B32Slice){ statement->where.start, operands.end }, text);
  return FALSE;
}

gboolean
b32_parse_operands (Assembler *self, Statement *statement)
{
  const char *start = skip_blanks (self->cursor);

  statement->first = self->values->len;
  if (has_form (statement, FORM_NONE))
    choose_form (statement, FORM_NONE);
  else if (is_at_end (start) && statement->mnemonic == MNEMONIC_END)
    {
      /* A bare END is reported after all lines are read, when there is a label to suggest. */
      self->bare_end = statement->where;
      statement->encoded.opcode = OPCODE_HALT;
    }
  else if (is_at_end (start))
    return reject_operand (self, statement, start);
  else if (is_in_foreign_brackets (start))
    return reject_brackets (self, statement, start);
  else if (b32_mnemonics[statement->mnemonic].is_directive)
    return parse_directive (self, statement, start);
  else if (!parse_instruction (self, statement, start))
    return FALSE;

  statement->size = b32_encoded_size (&statement->encoded);
  return TRUE;
}
