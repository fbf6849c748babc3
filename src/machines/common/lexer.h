/* Splits lines whose words are separated by blanks, and reads their numbers.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/slice.h"

static inline gboolean
b32_lex_is_blank (char character)
{
  return character == ' ' || character == '\t';
}

/* @text without the blanks at its ends. */
B32Slice b32_lex_trim (B32Slice text);

/* The first word of @text, which ends at a blank or at one of @stops. It may be empty. */
B32Slice b32_lex_word (B32Slice text, const char *stops);

/* Whether @word is one or more digits of @base. @value stops growing once it passes 32 bits. */
gboolean b32_lex_digits (B32Slice word, guint base, gint64 *value);

/* b32_number_parse_foreign() for a slice. */
guint b32_lex_foreign_number (B32Slice word, gint64 *value);

/* Whether @word begins with a typographic quote. */
gboolean b32_lex_has_curly_quote (B32Slice word);
