/* Reads the text of a Reg16 string line.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/reg16/text.h"

#include <glib/gi18n.h>

/* The quote that closes the one at the start of @text, or NULL. */
static const char *
find_closing_quote (B32Slice text)
{
  for (const char *next = text.start + 1; next < text.end; next++)
    if (*next == '"')
      return next;
    else if (*next == '\\')
      next++;
  return NULL;
}

static void
append_unescaped (B32Assembly *assembly, B32Slice inside, GString *text)
{
  static const char escapes[] = "nt\\\"";
  static const char meanings[] = "\n\t\\\"";

  for (const char *next = inside.start; next < inside.end; next++)
    {
      const char *escape = *next == '\\' ? strchr (escapes, next[1]) : NULL;

      if (escape != NULL)
        next++;
      else if (*next == '\\')
        {
          B32Slice unknown = { next, g_utf8_next_char (next + 1) };

          b32_assembly_warning (assembly, unknown, _ ("“%s” is not an escape; there are %s"),
                                b32_assembly_quote (assembly, unknown), "\\n \\t \\\\ \\\"");
        }
      g_string_append_c (text, escape != NULL ? meanings[escape - escapes] : *next);
    }
}

/* Returns FALSE unless @written is wholly in quotes, apart from a comment. */
static gboolean
read_quoted (Scanner *scanner, B32Slice written, GString *text)
{
  const char *closing = b32_slice_has_prefix (written, "\"") ? find_closing_quote (written) : NULL;
  B32Slice after;

  if (closing == NULL)
    return FALSE;

  after = b32_lex_trim ((B32Slice){ closing + 1, written.end });
  if (!b32_slice_is_empty (after) && !b32_slice_has_prefix (after, "//"))
    return FALSE;

  append_unescaped (scanner->assembly, (B32Slice){ written.start + 1, closing }, text);
  b32_assembly_add_text_token (scanner->assembly, (B32Slice){ written.start, closing + 1 });
  scanner->comment = after;
  return TRUE;
}

/* Warns of an unclosed quote or curly quotes. Both are legal, but the quotes are then printed,
 * which is seldom meant. */
static void
warn_of_quotes (B32Assembly *assembly, B32Slice written)
{
  const char *last = g_utf8_prev_char (written.end);

  if (*written.start == '"' && find_closing_quote (written) == NULL)
    b32_offer_replacement (
        assembly, b32_assembly_warning (assembly, written, _ ("the text has no closing quote")),
        written, "%.*s\"", (int) b32_slice_length (written), written.start);
  else if (last > written.start && b32_lex_has_curly_quote (written) &&
           b32_lex_has_curly_quote ((B32Slice){ last, written.end }))
    {
      const char *inside = g_utf8_next_char (written.start);

      b32_offer_replacement (
          assembly,
          b32_assembly_warning (
              assembly, written,
              _ ("curly quotes are printed with the text; straight ones are not")),
          written, "\"%.*s\"", (int) (last - inside), inside);
    }
}

void
reg16_text_read (Scanner *scanner, GString *text)
{
  B32Slice written = scanner->rest;

  if (read_quoted (scanner, b32_lex_trim ((B32Slice){ written.start, scanner->comment.end }), text))
    return;

  if (!b32_slice_is_empty (written) && b32_lex_is_blank (*written.start))
    written.start++;
  while (!b32_slice_is_empty (scanner->comment) && !b32_slice_is_empty (written) &&
         b32_lex_is_blank (written.end[-1]))
    written.end--;

  g_string_append_len (text, written.start, (gssize) b32_slice_length (written));
  if (!b32_slice_is_empty (b32_lex_trim (written)))
    {
      b32_assembly_add_text_token (scanner->assembly, written);
      warn_of_quotes (scanner->assembly, b32_lex_trim (written));
    }
}
