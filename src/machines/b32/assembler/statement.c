/* Parses a line: its labels, its instruction, and whatever should not have come after that.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/b32/assembler/scanner.h"
#include "machines/common/foreign-words.h"

#include <glib/gi18n.h>
#include <string.h>

#define NO_MNEMONIC N_MNEMONICS

static Mnemonic
find_mnemonic (Assembler *self, B32Slice word)
{
  const B32Instruction *found =
      b32_slice_is_empty (word) ? NULL : b32_assembly_find_instruction (self->assembly, word);

  return found != NULL ? (Mnemonic) (found - b32_mnemonics) : NO_MNEMONIC;
}

static B32Slice
word_after (const char *text)
{
  return b32_scan_word (skip_blanks (text));
}

/* The word at @text, with the dot that other assemblers put before a directive. */
static B32Slice
scan_mnemonic (const char *text)
{
  gboolean has_dot = text[0] == '.' && g_ascii_isalpha (text[1]);

  return (B32Slice){ text, b32_scan_word (has_dot ? text + 1 : text).end };
}

static gboolean
has_colon (B32Slice word)
{
  return !b32_slice_is_empty (word) && *skip_blanks (word.end) == ':';
}

static void
add_comment_token (Assembler *self, const char *text)
{
  if (*text != '\0' && self->program->options.collect_tokens)
    b32_assembly_add_text_token (self->assembly, b32_slice_from_string (text));
}

/* Skips the line from @start on after an error. The names there still count as used. */
static void
skip_rest_of_line (Assembler *self, const char *start)
{
  B32Slice rest = b32_scan_rest (start);

  for (const char *text = start; text < rest.end && *text != '"';)
    {
      B32Slice word = b32_scan_word (text);

      if (!b32_slice_is_empty (word) && text[-1] != '$' && text[-1] != '\'')
        g_array_append_val (self->skipped_words, word);
      text = b32_slice_is_empty (word) ? g_utf8_next_char (text) : word.end;
    }
  self->cursor = rest.end;
}

static void
check_classic (Assembler *self, const Statement *statement)
{
  B32Slice where = { statement->where.start, self->cursor };

  if (self->classic && statement->encoded.opcode > LAST_CLASSIC_OPCODE)
    ERROR (where, _ ("“%s” is a B32+ instruction, which the classic setting does not allow"),
           QUOTE (where));
}

/* @word is the mnemonic. */
static gboolean
parse_statement (Assembler *self, Mnemonic mnemonic, B32Slice word, B32Slice name)
{
  Statement statement = { .mnemonic = mnemonic, .where = word };
  Definition *definition = NULL;
  guint n_nodes = self->nodes->len;

  b32_assembly_add_instruction_token (self->assembly, word, &b32_mnemonics[mnemonic]);
  self->has_ended = mnemonic == MNEMONIC_END;
  self->cursor = word.end;

  if (mnemonic == MNEMONIC_EQU && b32_slice_is_empty (name))
    ERROR (word, _ ("EQU needs a name before it on its line, as in “Width EQU 80”"));
  else if (mnemonic == MNEMONIC_EQU)
    definition = b32_symbols_define (self, name, B32_SYMBOL_CONSTANT);

  if (!b32_parse_operands (self, &statement))
    {
      g_array_set_size (self->nodes, n_nodes);
      skip_rest_of_line (self, word.end);
      return FALSE;
    }

  if (mnemonic == MNEMONIC_END)
    {
      self->end = (B32Slice){ word.start, self->cursor };
      self->assembly->has_signature = statement.count > 0;
    }

  check_classic (self, &statement);
  if (definition != NULL)
    definition->value = *assembler_get_value (self, &statement, 0);
  if (mnemonic != MNEMONIC_EQU)
    g_array_append_val (self->statements, statement);
  return TRUE;
}

/* Whether the unknown @word can be rewritten as a statement of B32. */
static gboolean
is_correctable (const Assembler *self, B32Slice word)
{
  B32Slice replaced;
  g_autofree char *meant = b32_correct_statement (self, word, &replaced);

  return meant != NULL;
}

/* Neither @first nor the word after it is a mnemonic. Is @first a label all the same? */
static gboolean
is_label_before_typo (const Assembler *self, B32Slice first, B32Slice second)
{
  const char *after = skip_blanks (second.end);

  if (b32_slice_is_empty (second) || b32_scan_register (second) != REG_NONE)
    return FALSE;

  /* The second word is the operand in "JSR Stop", but the instruction in "Loop RTS". */
  if (is_at_end (after) || *after == ',' || b32_is_operator (after))
    return !is_correctable (self, first) && is_correctable (self, second);
  return b32_foreign_word_find (second, NULL) ||
         b32_assembly_correct_instruction (self->assembly, second) != NULL;
}

static void
reject_word (Assembler *self, B32Slice word, gboolean may_be_label)
{
  B32Slice next = scan_mnemonic (skip_blanks (word.end));

  if (may_be_label && self->program->n_errors < B32_MAX_DIAGNOSTICS &&
      is_label_before_typo (self, word, next))
    {
      b32_symbols_add_non_symbol (self, word, NON_SYMBOL_REPORTED);
      word = next;
    }

  b32_symbols_add_non_symbol (self, word, NON_SYMBOL_REPORTED);
  b32_report_unknown_instruction (self, word);
  skip_rest_of_line (self, word.end);
}

static gboolean
is_bare_label (Assembler *self, B32Slice word, gboolean is_first)
{
  B32Slice next = word_after (word.end);
  Mnemonic mnemonic = find_mnemonic (self, next);

  if (*word.start == '.')
    return FALSE;

  /* A misspelt instruction that stands alone on two lines must not be reported as a label defined
   * twice. */
  if (is_at_end (skip_blanks (word.end)))
    return b32_assembly_lookup (self->assembly, word) == NULL ||
           self->program->n_errors >= B32_MAX_DIAGNOSTICS || !is_correctable (self, word);
  if (!is_first || mnemonic == NO_MNEMONIC)
    return FALSE;
  if (!is_at_end (skip_blanks (next.end)) ||
      (word.start == self->assembly->lines[self->line].start &&
       *b32_mnemonics[mnemonic].operands == '\0'))
    return TRUE;

  /* The line is wrong either way. In "JSR Sleep" the second word is a label that spells a mnemonic.
   */
  return !is_correctable (self, word);
}

/* "Width = 80" and "* = $2000" are how other assemblers write EQU and ORG. */
static gboolean
reject_assignment (Assembler *self, const char *start)
{
  B32Slice name = *start == '*' ? (B32Slice){ start, start + 1 } : b32_scan_word (start);
  const char *sign = skip_blanks (name.end);
  B32Slice replaced = { *start == '*' ? start : name.end, NULL };

  if (*sign != '=' || b32_slice_is_empty (name))
    return FALSE;

  replaced.end = skip_blanks (sign + 1);
  b32_assembly_offer_fix (self->assembly,
                          ERROR (((B32Slice){ sign, sign + 1 }),
                                 _ ("“%s” is not an instruction; %s does this with %s"), "=",
                                 self->program->machine->name, *start == '*' ? "ORG" : "EQU"),
                          NULL, replaced, *start == '*' ? "ORG " : " EQU ");
  b32_symbols_add_non_symbol (self, name, NON_SYMBOL_REPORTED);
  skip_rest_of_line (self, sign + 1);
  return TRUE;
}

/* Deals with a word that is no mnemonic and has no colon. Returns whether the line goes on. */
static gboolean
parse_bare_label (Assembler *self, B32Slice word, gboolean is_first)
{
  gboolean is_in_first_column = word.start == self->assembly->lines[self->line].start;
  gboolean is_alone = is_at_end (skip_blanks (word.end));
  Definition *definition;

  self->cursor = word.end;
  if (is_alone && !is_in_first_column && *word.start != '.')
    {
      b32_symbols_add_non_symbol (self, word, NON_SYMBOL_LONE);
      g_array_append_val (self->lone_words, word);
      return FALSE;
    }

  if (!is_bare_label (self, word, is_first))
    {
      reject_word (self, word, is_first);
      return FALSE;
    }

  definition = b32_symbols_define (self, word, B32_SYMBOL_CODE);
  if (definition != NULL && is_in_first_column)
    definition->lacks_colon = TRUE;
  else if (definition != NULL)
    b32_report_missing_colon (self, word);
  return TRUE;
}

/* The word at @start, but all of "my-loop:" or ".loop:", so that it is rejected as one bad
 * label. */
static B32Slice
scan_first_word (const char *start)
{
  B32Slice word = scan_mnemonic (start);
  const char *end = word.end;

  while (*end == '-' || *end == '.' || *end == '@')
    end = b32_scan_word (end + 1).end;
  return *end == ':' ? (B32Slice){ start, end } : word;
}

/* Parses labels and then an instruction. Returns whether there was a complete instruction. */
static gboolean
parse_labelled_statement (Assembler *self)
{
  for (gboolean is_first = TRUE; !is_at_end (self->cursor = skip_blanks (self->cursor));
       is_first = FALSE)
    {
      B32Slice word = scan_first_word (self->cursor);
      gboolean is_label = has_colon (word);
      const char *after = is_label ? skip_blanks (word.end) + 1 : word.end;
      B32Slice next = word_after (after);
      Mnemonic mnemonic = is_label ? NO_MNEMONIC : find_mnemonic (self, word);

      if (mnemonic == NO_MNEMONIC && reject_assignment (self, self->cursor))
        return FALSE;
      if (b32_slice_is_empty (word))
        {
          B32Slice rest = b32_scan_rest (self->cursor);

          ERROR (rest,
                 _ ("expected a label or an instruction, not “%s”; a comment begins with “;”"),
                 QUOTE (rest));
          /* The words in another language's comment are not uses of labels. */
          skip_rest_of_line (self,
                             *rest.start == '/' || *rest.start == '*' ? rest.end : rest.start);
          return FALSE;
        }

      /* "Sleep EQU 5" names a value, but "JMP Equ" is a jump. */
      if (b32_slice_length (next) == strlen ("EQU") && b32_slice_equals (next, "EQU") &&
          (mnemonic == NO_MNEMONIC || !is_at_end (skip_blanks (next.end))))
        return parse_statement (self, MNEMONIC_EQU, next, word);
      if (mnemonic != NO_MNEMONIC)
        return parse_statement (self, mnemonic, word, (B32Slice){ NULL, NULL });

      self->cursor = after;
      if (is_label)
        b32_symbols_define (self, word, B32_SYMBOL_CODE);
      else if (!parse_bare_label (self, word, is_first))
        return FALSE;
    }
  return FALSE;
}

static gboolean
starts_statement (Assembler *self, const char *text)
{
  B32Slice word = b32_scan_word (text);

  if (find_mnemonic (self, word) != NO_MNEMONIC)
    return TRUE;
  return has_colon (word) &&
         find_mnemonic (self, word_after (skip_blanks (word.end) + 1)) != NO_MNEMONIC;
}

static void
report_after_end (Assembler *self, B32Slice where)
{
  if (!self->has_text_after_end)
    WARNING (where, _ ("END ends the source, so everything from here on is ignored"));
  self->has_text_after_end = TRUE;
}

static void
report_trailing_text (Assembler *self, const char *start)
{
  B32Slice rest = b32_scan_rest (start);

  if (b32_is_operator (start) || *start == ',' || *start == ')')
    ERROR (rest, _ ("the instruction is complete before “%s”; a comment begins with “;”"),
           QUOTE (rest));
  else if (self->has_ended)
    report_after_end (self, rest);
  else
    b32_offer_prefix (
        self, WARNING (rest, _ ("“%s” is ignored; a comment begins with “;”"), QUOTE (rest)), rest,
        "; ");
  self->cursor = rest.end;
}

/* Goes on through instructions that were pasted onto one line, so that their labels and their END
 * count, and offers to give each a line of its own. Returns whether the last was complete. */
static gboolean
parse_extra_statements (Assembler *self)
{
  const char *line = self->assembly->lines[self->line].start;
  g_autoptr (GString) lines = g_string_new (NULL);
  g_autofree char *indent = g_strndup (line, (gsize) (skip_blanks (line) - line));
  B32Slice second = word_after (self->cursor);
  B32Slice extra = { self->cursor, NULL };
  gboolean is_complete;

  do
    {
      const char *start = skip_blanks (self->cursor);
      const char *margin = *indent != '\0' ? indent : "        ";

      is_complete = parse_labelled_statement (self);
      g_string_append_printf (lines, "\n%s", has_colon (b32_scan_word (start)) ? "" : margin);
      g_string_append_len (lines, start, self->cursor - start);
    }
  while (is_complete && !self->has_ended && starts_statement (self, skip_blanks (self->cursor)));

  extra.end = self->cursor;
  b32_assembly_offer_fix (
      self->assembly,
      ERROR (second, _ ("“%s” begins another instruction; each needs a line of its own"),
             QUOTE (second)),
      _ ("Split into lines"), extra, lines->str);
  return is_complete;
}

static void
skip_line_after_end (Assembler *self)
{
  B32Slice rest = b32_scan_rest (self->cursor);
  B32Slice word = b32_scan_word (self->cursor);
  B32Slice next = word_after (has_colon (word) ? skip_blanks (word.end) + 1 : word.end);
  Mnemonic mnemonic = has_colon (word) ? NO_MNEMONIC : find_mnemonic (self, word);

  if (mnemonic == NO_MNEMONIC)
    mnemonic = find_mnemonic (self, next);
  if (mnemonic != NO_MNEMONIC && self->assembly->has_signature)
    b32_assembly_add_partial_match (self->assembly, word);
  self->has_second_end |= mnemonic == MNEMONIC_END;

  report_after_end (self, rest);
  if (!b32_slice_is_empty (word) && (has_colon (word) || find_mnemonic (self, word) == NO_MNEMONIC))
    b32_symbols_add_non_symbol (self, word, NON_SYMBOL_AFTER_END);
  self->cursor = rest.end;
}

void
b32_parse_line (Assembler *self)
{
  const char *start = self->cursor = skip_blanks (self->cursor);

  if (*start != '\0')
    self->source_end = self->assembly->lines[self->line].end;

  if (*start == '#' || is_at_end (start))
    {
      add_comment_token (self, start);
      return;
    }

  if (self->has_ended)
    skip_line_after_end (self);
  else if (parse_labelled_statement (self))
    {
      gboolean is_complete = TRUE;

      if (!self->has_ended && starts_statement (self, skip_blanks (self->cursor)))
        is_complete = parse_extra_statements (self);
      if (is_complete && !is_at_end (skip_blanks (self->cursor)))
        report_trailing_text (self, skip_blanks (self->cursor));
    }
  add_comment_token (self, skip_blanks (self->cursor));
}
