/* For assembly languages whose lines are words between blanks: cutting them up, and the
 * mistakes that people make in all of them.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

#include <string.h>

static inline gboolean
b32_word_is_empty (B32Slice word)
{
  return word.start == word.end;
}

static inline gboolean
b32_word_begins (B32Slice word, const char *prefix)
{
  gsize length = strlen (prefix);

  return b32_slice_length (word) >= length && g_ascii_strncasecmp (word.start, prefix, length) == 0;
}

static inline gboolean
b32_word_is_blank (char character)
{
  return character == ' ' || character == '\t';
}

/* @text without the blanks at its ends. */
B32Slice b32_word_trim (B32Slice text);

/* The first word of @text, which ends at a blank or at one of @stops. It may be empty. */
B32Slice b32_word_first (B32Slice text, const char *stops);

/* Whether @word is one or more digits of @base. @value stops growing once it passes 32 bits. */
gboolean b32_word_parse_digits (B32Slice word, guint base, gint64 *value);

/* b32_number_parse_foreign() for a slice. */
guint b32_word_parse_foreign_number (B32Slice word, gint64 *value);

/* Whether @word begins with a typographic quote. */
gboolean b32_word_begins_curly (B32Slice word);

/* Offers to replace @where with a formatted text, under the usual title. */
void b32_word_offer (B32Assembly *assembly, B32Diagnostic *diagnostic, B32Slice where,
                     const char *format, ...) G_GNUC_PRINTF (4, 5);

/* Moves @rest to its next word. Commas on the way are reported, with a fix. */
void b32_word_skip_separator (B32Assembly *assembly, B32Slice *rest);

/* Offers to make @text a comment. Another language's sign for one is replaced. */
void b32_word_offer_comment (B32Assembly *assembly, B32Diagnostic *diagnostic, B32Slice text,
                             const char *sign);

/* Offers to move @text, which follows something else, to a line of its own. */
void b32_word_offer_new_line (B32Assembly *assembly, B32Diagnostic *diagnostic, B32Slice text);

/* If @text, which is where an instruction belongs, begins with another language's sign for a
 * comment, reports that with a fix and returns TRUE. */
gboolean b32_word_refuse_foreign_comment (B32Assembly *assembly, B32Slice text);
