/* Reads one operand of a V4004 instruction, and explains what is wrong with a bad one.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/v4004/operand.h"

#include "machines/v4004/instructions.h"

#include <glib/gi18n.h>

#define CHARACTER_LENGTH 3

static gboolean
is_register_letter (char letter)
{
  return g_ascii_tolower (letter) >= 'a' && g_ascii_tolower (letter) <= 'd';
}

gboolean
v4004_operand_is_register (B32Slice text)
{
  return b32_slice_length (text) == 2 && b32_slice_has_prefix (text, "r") &&
         is_register_letter (text.start[1]);
}

static gboolean
begins_with_character (B32Slice text, char quote)
{
  return b32_slice_length (text) >= CHARACTER_LENGTH && text.start[0] == quote &&
         g_ascii_isprint (text.start[1]) && text.start[2] == quote;
}

static gboolean
is_character (B32Slice text, char quote)
{
  return b32_slice_length (text) == CHARACTER_LENGTH && begins_with_character (text, quote);
}

B32Slice
v4004_operand_scan (B32Slice text)
{
  B32Slice quoted = { text.start + b32_slice_has_prefix (text, "#"), text.end };
  const char *end = text.start;

  /* Blanks, commas and semicolons between quotes do not end the operand. */
  if (begins_with_character (quoted, '\''))
    end = quoted.start + CHARACTER_LENGTH;
  else if (b32_slice_has_prefix (quoted, "'"))
    {
      const char *closing = memchr (quoted.start + 1, '\'', b32_slice_length (quoted) - 1);

      end = closing != NULL ? closing + 1 : end;
    }

  while (end < text.end && !b32_lex_is_blank (*end) && *end != ';' && *end != ',')
    end++;
  return (B32Slice){ text.start, end };
}

B32Slice
v4004_strip_comment (B32Slice text)
{
  const char *end = text.start;

  while (end < text.end && *end != ';')
    end += begins_with_character ((B32Slice){ end, text.end }, '\'') ? CHARACTER_LENGTH : 1;
  return (B32Slice){ text.start, end };
}

static Operand
accept_number (B32Assembly *assembly, B32Slice text, OperandKind kind, gint64 value)
{
  if (value > G_MAXUINT16)
    {
      b32_assembly_error (assembly, text,
                          _ ("“%s” does not fit in a word, which holds 0 to FFFF in hexadecimal"),
                          b32_assembly_quote (assembly, text));
      return (Operand){ text };
    }

  b32_assembly_add_number_token (assembly, text, value);
  return (Operand){ text, kind, (guint) value };
}

static Operand
read_character (B32Assembly *assembly, B32Slice text)
{
  B32Diagnostic *diagnostic;

  if (is_character (text, '\''))
    return accept_number (assembly, text, OPERAND_VALUE, text.start[1]);

  diagnostic = b32_assembly_error (
      assembly, text,
      _ ("single quotes hold exactly one printable ASCII character, as in 'A'; write any other "
         "by its code, as in #A for a new line"));
  if (b32_slice_equals (text, "'\\n'"))
    b32_offer_replacement (assembly, diagnostic, text, "#A");
  else if (is_character (text, '"') || (b32_slice_length (text) == 2 && text.start[0] == '\'' &&
                                        g_ascii_isalnum (text.start[1])))
    b32_offer_replacement (assembly, diagnostic, text, "'%c'", text.start[1]);
  return (Operand){ text };
}

/* Reports a "#" or an "&" that is not followed by hex digits alone. */
static void
reject_number (B32Assembly *assembly, B32Slice text)
{
  B32Slice digits = { text.start + 1, text.end };
  const B32Symbol *label = b32_assembly_lookup (assembly, digits);
  B32Diagnostic *diagnostic;
  gint64 value;

  if (label != NULL)
    {
      diagnostic = b32_assembly_error (
          assembly, text, _ ("a label is always an address, and is written without “%c”"),
          *text.start);
      b32_assembly_add_reference_token (assembly, digits, label);
      b32_offer_replacement (assembly, diagnostic, text, "%s", label->name);
      return;
    }

  diagnostic = b32_assembly_error (
      assembly, text, _ ("“%s” is not a number; write hexadecimal digits alone, as in %c1F"),
      b32_assembly_quote (assembly, text), *text.start);
  if (is_character (digits, '\''))
    b32_offer_replacement (assembly, diagnostic, text, "'%c'", digits.start[1]);
  else if (b32_lex_foreign_number (digits, &value) != 0 && value <= G_MAXUINT16)
    b32_offer_replacement (assembly, diagnostic, text, "%c%X", *text.start, (guint) value);
  else if (b32_slice_has_prefix (digits, "-") &&
           b32_lex_digits ((B32Slice){ digits.start + 1, digits.end }, 16, &value) &&
           value <= G_MAXINT16 + 1)
    b32_offer_replacement (assembly, diagnostic, text, "%c%X", *text.start, (guint16) -value);
}

static Operand
read_number (B32Assembly *assembly, B32Slice text)
{
  B32Slice digits = { text.start + 1, text.end };
  gint64 binary;
  gint64 value;

  /* 0b10100101 is hexadecimal digits too, but too many of them. */
  if (b32_lex_digits (digits, 16, &value) &&
      (value <= G_MAXUINT16 || b32_lex_foreign_number (digits, &binary) != 2))
    return accept_number (assembly, text, *text.start == '#' ? OPERAND_VALUE : OPERAND_ADDRESS,
                          value);

  reject_number (assembly, text);
  return (Operand){ text };
}

static Operand
read_bare_address (B32Assembly *assembly, B32Slice text, gint64 value)
{
  Operand operand = accept_number (assembly, text, OPERAND_ADDRESS, value);

  if (operand.kind != OPERAND_BAD)
    b32_offer_replacement (
        assembly,
        b32_assembly_warning (
            assembly, text,
            _ ("no label is named “%s”, so it is taken as the hexadecimal address &%X"),
            b32_assembly_quote (assembly, text), operand.value),
        text, "&%X", operand.value);
  return operand;
}

static void
reject_unmarked_number (B32Assembly *assembly, B32Slice text, gint64 value, guint accepted)
{
  B32Diagnostic *diagnostic = b32_assembly_error (
      assembly, text,
      _ ("“%s” needs “#” for a value or “&” for an address, followed by hexadecimal digits"),
      b32_assembly_quote (assembly, text));

  if (value <= G_MAXUINT16)
    b32_offer_replacement (assembly, diagnostic, text, "%c%X", accepted & OPERAND_VALUE ? '#' : '&',
                           (guint) value);
}

/* Reads a word that is no label as a bare address, or reports what it was probably meant to be. */
static Operand
read_unknown_word (B32Assembly *assembly, B32Slice text, guint accepted)
{
  gint64 value;
  gboolean is_hex = b32_lex_digits (text, 16, &value);
  gint64 foreign_value;
  guint radix = b32_lex_foreign_number (text, &foreign_value);
  gboolean is_letter = b32_slice_length (text) == 1 && is_register_letter (*text.start);
  gboolean is_like_register = b32_slice_length (text) == 2 && b32_slice_has_prefix (text, "r");

  if (is_hex && accepted == OPERAND_ADDRESS)
    return read_bare_address (assembly, text, value);
  if (*text.start == '"')
    return read_character (assembly, text);

  if (accepted == OPERAND_REGISTER ||
      (accepted & OPERAND_REGISTER && (is_letter || is_like_register)))
    {
      B32Diagnostic *diagnostic = b32_assembly_error (
          assembly, text, _ ("“%s” is not a register; they are rA, rB, rC and rD"),
          b32_assembly_quote (assembly, text));

      if (is_letter)
        b32_offer_replacement (assembly, diagnostic, text, "r%c", g_ascii_toupper (*text.start));
    }
  else if (radix != 0 && radix != 10)
    reject_unmarked_number (assembly, text, foreign_value, accepted);
  else if (is_hex)
    reject_unmarked_number (assembly, text, value, accepted);
  else
    b32_assembly_report_unknown_label (assembly, text);
  return (Operand){ text };
}

Operand
v4004_operand_read (B32Assembly *assembly, B32Slice text, guint accepted)
{
  const B32Symbol *label;

  if (v4004_operand_is_register (text))
    return (Operand){ text, OPERAND_REGISTER, (guint) g_ascii_xdigit_value (text.start[1]) };
  if (*text.start == '\'')
    return read_character (assembly, text);
  if (*text.start == '#' || *text.start == '&')
    return read_number (assembly, text);

  label = b32_assembly_lookup (assembly, text);
  if (label == NULL)
    return read_unknown_word (assembly, text, accepted);

  b32_assembly_add_reference_token (assembly, text, label);
  return (Operand){ text, OPERAND_ADDRESS, (guint) label->value, label };
}
