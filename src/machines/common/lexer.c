/* Splits lines whose words are separated by blanks, and reads their numbers.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/common/lexer.h"

#include "core/number.h"

B32Slice
b32_lex_trim (B32Slice text)
{
  while (text.start < text.end && b32_lex_is_blank (*text.start))
    text.start++;
  while (text.start < text.end && b32_lex_is_blank (text.end[-1]))
    text.end--;
  return text;
}

B32Slice
b32_lex_word (B32Slice text, const char *stops)
{
  const char *end;

  while (text.start < text.end && b32_lex_is_blank (*text.start))
    text.start++;
  for (end = text.start; end < text.end && !b32_lex_is_blank (*end); end++)
    if (!g_ascii_isalnum (*end) && strchr (stops, *end) != NULL)
      break;
  return (B32Slice){ text.start, end };
}

gboolean
b32_lex_digits (B32Slice word, guint base, gint64 *value)
{
  *value = 0;
  for (const char *text = word.start; text < word.end; text++)
    {
      int digit = g_ascii_xdigit_value (*text);

      if (digit < 0 || digit >= (int) base)
        return FALSE;
      if (*value <= G_MAXUINT32)
        *value = *value * base + digit;
    }
  return !b32_slice_is_empty (word);
}

guint
b32_lex_foreign_number (B32Slice word, gint64 *value)
{
  return b32_number_parse_foreign (word.start, b32_slice_length (word), value);
}

gboolean
b32_lex_has_curly_quote (B32Slice word)
{
  return b32_slice_has_prefix (word, "‘") || b32_slice_has_prefix (word, "’") ||
         b32_slice_has_prefix (word, "“") || b32_slice_has_prefix (word, "”") ||
         b32_slice_has_prefix (word, "„");
}
