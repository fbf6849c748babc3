/* The smallest pieces of B32 source: blanks, words, registers, numbers and quoted text.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/b32/assembler/assembler-private.h"

static inline const char *
skip_blanks (const char *text)
{
  while (*text == ' ' || *text == '\t')
    text++;
  return text;
}

/* Whether nothing but a comment is left; @text is past any blanks. */
static inline gboolean
is_at_end (const char *text)
{
  return text[0] == '\0' || text[0] == ';' || (text[0] == '/' && text[1] == '/');
}

/* Moves past blanks and @character, if that is next. */
static inline gboolean
assembler_accept (Assembler *self, char character)
{
  const char *next = skip_blanks (self->cursor);

  if (*next != character)
    return FALSE;

  self->cursor = next + 1;
  return TRUE;
}

/* The letters, digits and underscores at @text, of any alphabet; may be empty. */
B32Slice b32_scan_word (const char *text);

/* From @text up to the comment, less the blanks before that. */
B32Slice b32_scan_rest (const char *text);

/* The register that @word names, or REG_NONE. */
Register b32_scan_register (B32Slice word);

/* Reads a number or a quoted character at the cursor. */
gboolean b32_parse_number (Assembler *self, gint64 *value);

/* Reports @where, with a fix if it is a number in another assembler's notation. */
void b32_report_bad_number (Assembler *self, B32Slice where);

/* Reads the text in double quotes at the cursor into Assembler.characters. */
gboolean b32_parse_string (Assembler *self);

/* Offers to put @prefix before @where. */
void b32_offer_prefix (Assembler *self, B32Diagnostic *diagnostic, B32Slice where,
                       const char *prefix);
