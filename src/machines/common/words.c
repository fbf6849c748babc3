/* For assembly languages whose lines are words between blanks: cutting them up, and the
 * mistakes that people make in all of them.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/common/words.h"

#include "core/number.h"

#include <glib/gi18n.h>

#define INDENT "        "

B32Slice
b32_word_trim (B32Slice text)
{
  while (text.start < text.end && b32_word_is_blank (*text.start))
    text.start++;
  while (text.start < text.end && b32_word_is_blank (text.end[-1]))
    text.end--;
  return text;
}

B32Slice
b32_word_first (B32Slice text, const char *stops)
{
  const char *end;

  while (text.start < text.end && b32_word_is_blank (*text.start))
    text.start++;
  for (end = text.start; end < text.end && !b32_word_is_blank (*end); end++)
    if (!g_ascii_isalnum (*end) && strchr (stops, *end) != NULL)
      break;
  return (B32Slice){ text.start, end };
}

gboolean
b32_word_parse_digits (B32Slice word, guint base, gint64 *value)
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
  return !b32_word_is_empty (word);
}

guint
b32_word_parse_foreign_number (B32Slice word, gint64 *value)
{
  return b32_number_parse_foreign (word.start, b32_slice_length (word), value);
}

gboolean
b32_word_begins_curly (B32Slice word)
{
  return b32_word_begins (word, "‘") || b32_word_begins (word, "’") ||
         b32_word_begins (word, "“") || b32_word_begins (word, "”") || b32_word_begins (word, "„");
}

void
b32_word_offer (B32Assembly *assembly, B32Diagnostic *diagnostic, B32Slice where,
                const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list arguments;

  if (diagnostic == NULL)
    return;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  b32_assembly_offer_fix (assembly, diagnostic, NULL, where, text);
}

void
b32_word_skip_separator (B32Assembly *assembly, B32Slice *rest)
{
  B32Slice gap = { rest->start, rest->start };
  const char *comma;

  while (gap.end < rest->end && (b32_word_is_blank (*gap.end) || *gap.end == ','))
    gap.end++;
  rest->start = gap.end;

  comma = memchr (gap.start, ',', b32_slice_length (gap));
  if (comma != NULL)
    b32_assembly_offer_fix (
        assembly,
        b32_assembly_error (assembly, (B32Slice){ comma, comma + 1 },
                            _ ("operands are separated by blanks, not by commas")),
        _ ("Remove the comma"), gap, b32_word_is_empty (*rest) ? "" : " ");
}

/* The sign for a comment, in any language, that @text begins with. It may be empty. */
static B32Slice
find_comment_sign (B32Slice text)
{
  gboolean is_lone_hash = b32_slice_is (b32_word_first (text, ""), "#");

  if (b32_word_begins (text, "//"))
    return (B32Slice){ text.start, text.start + 2 };
  return (B32Slice){ text.start, text.start + (is_lone_hash || b32_word_begins (text, ";")) };
}

void
b32_word_offer_comment (B32Assembly *assembly, B32Diagnostic *diagnostic, B32Slice text,
                        const char *sign)
{
  B32Slice old_sign = find_comment_sign (text);
  g_autofree char *start = g_strconcat (sign, b32_word_is_empty (old_sign) ? " " : "", NULL);

  b32_assembly_offer_fix (assembly, diagnostic, _ ("Make it a comment"), old_sign, start);
}

void
b32_word_offer_new_line (B32Assembly *assembly, B32Diagnostic *diagnostic, B32Slice text)
{
  B32Slice gap = { text.start, text.start };

  while (b32_word_is_blank (gap.start[-1]))
    gap.start--;
  b32_assembly_offer_fix (assembly, diagnostic, _ ("Split into lines"), gap, "\n" INDENT);
}

gboolean
b32_word_refuse_foreign_comment (B32Assembly *assembly, B32Slice text)
{
  const char *sign = assembly->program->machine->comment;
  B32Slice old_sign = find_comment_sign (text);
  B32Diagnostic *diagnostic;

  if (b32_word_is_empty (old_sign))
    return FALSE;

  diagnostic = b32_assembly_error (assembly, old_sign, _ ("a comment begins with “%s”, not “%s”"),
                                   sign, b32_assembly_quote (assembly, old_sign));
  b32_word_offer_comment (assembly, diagnostic, text, sign);
  return TRUE;
}
