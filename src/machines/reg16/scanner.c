/* Splits a line of Reg16 source into words, and reads its numbers and trailing text.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/reg16/scanner.h"

#include <glib/gi18n.h>

static const char *
find_comment (B32Slice text)
{
  if (b32_slice_has_prefix (text, "#"))
    return text.start;

  for (const char *next = text.start; next + 1 < text.end; next++)
    if (next[0] == '/' && next[1] == '/' && (next == text.start || b32_lex_is_blank (next[-1])))
      return next;
  return text.end;
}

void
reg16_scanner_init (Scanner *self, B32Assembly *assembly, guint line)
{
  B32Slice text = { b32_lex_trim (assembly->lines[line]).start, assembly->lines[line].end };

  self->assembly = assembly;
  self->comment = (B32Slice){ find_comment (text), text.end };
  text.end = self->comment.start;

  self->first = b32_lex_word (text, ",");
  if (b32_slice_has_prefix (text, ","))
    self->first.end++;
  self->rest = (B32Slice){ self->first.end, text.end };
  self->row = b32_slice_is_empty (self->first)
                  ? NULL
                  : b32_assembly_find_instruction (assembly, self->first);
}

Op
reg16_scanner_get_op (const Scanner *self)
{
  return self->row != NULL ? (Op) (self->row - reg16_mnemonics) : N_MNEMONICS;
}

B32Slice
reg16_scanner_peek (const Scanner *self)
{
  B32Slice rest = self->rest;

  while (rest.start < rest.end && (b32_lex_is_blank (*rest.start) || *rest.start == ','))
    rest.start++;
  return b32_lex_word (rest, ",");
}

B32Slice
reg16_scanner_take (Scanner *self)
{
  B32Slice word = reg16_scanner_peek (self);

  b32_skip_separator (self->assembly, &self->rest);
  self->rest.start = word.end;
  return word;
}

/* Reads a number as other assembly languages write it: #5, $1F, 0x1F or 'A'. */
static gboolean
parse_foreign_number (B32Slice word, gint64 *value)
{
  if (b32_slice_has_prefix (word, "#"))
    word.start++;

  if (b32_slice_length (word) == 3 && word.start[0] == '\'' && word.start[2] == '\'')
    {
      *value = (guchar) word.start[1];
      return TRUE;
    }
  if (b32_slice_has_prefix (word, "−") &&
      b32_lex_digits ((B32Slice){ word.start + strlen ("−"), word.end }, 10, value))
    {
      *value = -*value;
      return TRUE;
    }
  return reg16_parse_integer (word, value) || b32_lex_foreign_number (word, value) != 0;
}

gboolean
reg16_scanner_looks_numeric (B32Slice word)
{
  gint64 value;

  if (parse_foreign_number (word, &value))
    return TRUE;
  if (b32_slice_has_prefix (word, "-") || b32_slice_has_prefix (word, "+"))
    word.start++;
  return !b32_slice_is_empty (word) && g_ascii_isdigit (*word.start);
}

gboolean
reg16_scanner_read_number (const Scanner *self, B32Slice word, gint32 *number)
{
  B32Assembly *assembly = self->assembly;
  gint64 value;

  if (!reg16_parse_integer (word, &value))
    {
      B32Diagnostic *diagnostic = b32_assembly_error (
          assembly, word, _ ("“%s” is not a number; numbers are whole and decimal, as in 42 or -7"),
          b32_assembly_quote (assembly, word));

      if (parse_foreign_number (word, &value) && value >= G_MININT32 && value <= G_MAXUINT32)
        b32_offer_replacement (assembly, diagnostic, word, "%d", (gint32) value);
      return FALSE;
    }

  if (!fits_in_word (value))
    {
      b32_assembly_error (assembly, word, _ ("%s does not fit in a word, which holds %d to %d"),
                          b32_assembly_quote (assembly, word), G_MININT32, G_MAXINT32);
      return FALSE;
    }

  b32_assembly_add_number_token (assembly, word, value);
  *number = (gint32) value;
  return TRUE;
}

/* Trailing prose may well begin with "add" or "call", so the word after it must look like an
 * operand too. */
static gboolean
begins_instruction (B32Assembly *assembly, B32Slice trailing)
{
  B32Slice first = b32_lex_word (trailing, "");
  B32Slice second = b32_lex_word ((B32Slice){ first.end, trailing.end }, "");
  gint64 value;

  return b32_assembly_find_instruction (assembly, first) != NULL &&
         (b32_slice_is_empty (second) || reg16_parse_integer (second, &value) ||
          b32_assembly_lookup (assembly, second) != NULL);
}

void
reg16_scanner_finish (Scanner *self)
{
  B32Assembly *assembly = self->assembly;
  B32Slice trailing;
  B32Diagnostic *diagnostic;

  b32_skip_separator (assembly, &self->rest);
  trailing = b32_lex_trim (self->rest);
  if (b32_slice_is_empty (trailing))
    return;

  b32_assembly_add_text_token (assembly, trailing);
  if (begins_instruction (assembly, trailing))
    {
      diagnostic = b32_assembly_warning (
          assembly, trailing, _ ("“%s” is ignored; each instruction needs a line of its own"),
          b32_assembly_quote (assembly, trailing));
      b32_offer_new_line (assembly, diagnostic, trailing);
      return;
    }

  diagnostic = b32_assembly_warning (assembly, trailing,
                                     _ ("“%s” is ignored; a comment here begins with “//”"),
                                     b32_assembly_quote (assembly, trailing));
  b32_offer_comment (assembly, diagnostic, trailing, "//");
}
