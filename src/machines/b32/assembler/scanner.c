/* The smallest pieces of B32 source: blanks, words, registers, numbers and quoted text.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/b32/assembler/scanner.h"

#include "core/cp437.h"
#include "core/number.h"

#include <glib/gi18n.h>
#include <string.h>

B32Slice
b32_scan_word (const char *text)
{
  const char *end = text;

  for (;;)
    if (g_ascii_isalnum (*end) || *end == '_')
      end++;
    else if ((guchar) *end >= 0x80 && g_unichar_isalnum (g_utf8_get_char (end)))
      end = g_utf8_next_char (end);
    else
      return (B32Slice){ text, end };
}

/* Returns the position after the quoted text at @text, or after its opening quote if it is a
 * character that is not closed. */
static const char *
skip_quoted (const char *text)
{
  const char *end = text + 1;

  if (*text == '\'')
    return end[0] != '\0' && end[1] == '\'' ? end + 2 : end;

  while (*end != '\0' && *end != '"')
    end += end[0] == '\\' && end[1] != '\0' ? 2 : 1;
  return *end == '"' ? end + 1 : end;
}

B32Slice
b32_scan_rest (const char *text)
{
  B32Slice rest = { text, text };

  while (!is_at_end (text = skip_blanks (text)))
    rest.end = text = *text == '"' || *text == '\'' ? skip_quoted (text) : text + 1;
  return rest;
}

Register
b32_scan_register (B32Slice word)
{
  if (b32_slice_length (word) == 1)
    for (Register reg = REG_A; reg < REG_NONE; reg++)
      if (g_ascii_toupper (*word.start) == *b32_register_names[reg])
        return reg;
  return REG_NONE;
}

void
b32_offer_prefix (Assembler *self, B32Diagnostic *diagnostic, B32Slice where, const char *prefix)
{
  g_autoptr (GString) text = NULL;

  if (diagnostic == NULL)
    return;

  text = g_string_new (prefix);
  g_string_append_len (text, where.start, (gssize) b32_slice_length (where));
  b32_assembly_offer_fix (self->assembly, diagnostic, NULL, where, text->str);
}

static gboolean
has_only_digits (B32Slice digits, int base)
{
  for (const char *digit = digits.start; digit < digits.end; digit++)
    if (!g_ascii_isxdigit (*digit) || g_ascii_xdigit_value (*digit) >= base)
      return FALSE;
  return !b32_slice_is_empty (digits);
}

void
b32_report_bad_number (Assembler *self, B32Slice where)
{
  g_autofree char *meant = b32_number_respell (where.start, b32_slice_length (where));

  if (meant == NULL)
    ERROR (where, _ ("“%s” is not a number; numbers look like 65, $41, 0x41, %%01000001 or 'A'"),
           QUOTE (where));
  else
    b32_assembly_offer_fix (
        self->assembly,
        ERROR (where, _ ("“%s” is not a number; did you mean “%s”?"), QUOTE (where), meant), NULL,
        where, meant);
}

static gboolean
parse_digits (Assembler *self, gint64 *value)
{
  const char *start = self->cursor;
  gboolean is_c_style = start[0] == '0' && g_ascii_tolower (start[1]) == 'x';
  int base = *start == '%' ? 2 : (*start == '$' || is_c_style ? 16 : 10);
  B32Slice digits = b32_scan_word (start + (is_c_style ? 2 : (base == 10 ? 0 : 1)));
  B32Slice where = { start, digits.end };

  if (base == 10 && digits.end[0] == '.' && g_ascii_isdigit (digits.end[1]))
    {
      where.end = b32_scan_word (digits.end + 1).end;
      ERROR (where, _ ("“%s” is not a whole number"), QUOTE (where));
      return FALSE;
    }
  if (!has_only_digits (digits, base))
    {
      b32_report_bad_number (self, where);
      return FALSE;
    }

  *value = 0;
  for (const char *digit = digits.start; digit < digits.end; digit++)
    if (__builtin_mul_overflow (*value, base, value) ||
        __builtin_add_overflow (*value, g_ascii_xdigit_value (*digit), value))
      {
        ERROR (where, _ ("“%s” is too large to calculate with"), QUOTE (where));
        return FALSE;
      }

  self->cursor = digits.end;
  return TRUE;
}

static gboolean
parse_escape (Assembler *self, guint8 *byte)
{
  static const char letters[] = "nt0\\\"'";
  static const char meanings[] = "\n\t\0\\\"'";
  const char *start = self->cursor;
  const char *letter = start[1] != '\0' ? strchr (letters, start[1]) : NULL;
  B32Slice where = { start, start[1] != '\0' ? g_utf8_next_char (start + 1) : start + 1 };

  if (letter != NULL)
    {
      *byte = (guint8) meanings[letter - letters];
      self->cursor += 2;
      return TRUE;
    }
  if (start[1] == 'x' && g_ascii_isxdigit (start[2]) && g_ascii_isxdigit (start[3]))
    {
      *byte = (guint8) (g_ascii_xdigit_value (start[2]) * 16 + g_ascii_xdigit_value (start[3]));
      self->cursor += 4;
      return TRUE;
    }

  ERROR (where, _ ("“%s” is not an escape; there are %s"), QUOTE (where),
         "\\n \\t \\0 \\\\ \\\" \\xHH");
  return FALSE;
}

static gboolean
parse_character (Assembler *self, guint8 *byte)
{
  B32Slice where = { self->cursor, g_utf8_next_char (self->cursor) };
  gunichar character = g_utf8_get_char (where.start);

  if (character == '\\')
    return parse_escape (self, byte);

  if (character < 0x80)
    *byte = (guint8) character;
  else if (!b32_cp437_from_unicode (character, byte))
    {
      if (!b32_assembly_reject_curly_quotes (self->assembly, where))
        ERROR (where, _ ("the screen cannot show “%s”, which is not in code page 437"),
               QUOTE (where));
      return FALSE;
    }

  self->cursor = where.end;
  return TRUE;
}

static gboolean
parse_quoted_character (Assembler *self, gint64 *value)
{
  const char *start = self->cursor++;
  guint8 byte = '\\';

  /* '\' can only mean the backslash, unless it goes on to be '\''. */
  if (start[1] == '\\' && start[2] == '\'' && start[3] != '\'')
    self->cursor++;
  else if (*self->cursor != '\0' && !parse_character (self, &byte))
    return FALSE;

  if (*self->cursor != '\'')
    {
      B32Slice rest = b32_scan_rest (start);

      if (!b32_assembly_reject_curly_quotes (self->assembly, rest))
        ERROR (
            rest,
            _ ("single quotes hold exactly one character, as in 'A'; a text goes in double quotes"));
      self->cursor = rest.end;
      return FALSE;
    }

  self->cursor++;
  *value = byte;
  return TRUE;
}

gboolean
b32_parse_number (Assembler *self, gint64 *value)
{
  const char *start = self->cursor;

  if (!(*start == '\'' ? parse_quoted_character (self, value) : parse_digits (self, value)))
    {
      self->cursor = start;
      return FALSE;
    }

  b32_assembly_add_number_token (self->assembly, (B32Slice){ start, self->cursor }, *value);
  return TRUE;
}

gboolean
b32_parse_string (Assembler *self)
{
  B32Slice where = { self->cursor, skip_quoted (self->cursor) };
  gboolean is_valid = TRUE;
  guint8 byte;

  b32_assembly_add_text_token (self->assembly, where);
  self->cursor++;
  while (is_valid && *self->cursor != '"' && *self->cursor != '\0')
    if ((is_valid = parse_character (self, &byte)))
      g_byte_array_append (self->characters, &byte, 1);

  if (is_valid && *self->cursor != '"')
    {
      ERROR (where, _ ("the text has no closing quote"));
      is_valid = FALSE;
    }

  self->cursor = where.end;
  return is_valid;
}
