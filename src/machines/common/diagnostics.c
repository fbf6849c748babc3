/* Diagnostics and fixes for mistakes that people make in any language whose operands are separated
 * by blanks.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/common/diagnostics.h"

#include <glib/gi18n.h>

#define INDENT "        "

void
b32_offer_replacement (B32Assembly *assembly, B32Diagnostic *diagnostic, B32Slice where,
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
b32_skip_separator (B32Assembly *assembly, B32Slice *rest)
{
  B32Slice gap = { rest->start, rest->start };
  const char *comma;

  while (gap.end < rest->end && (b32_lex_is_blank (*gap.end) || *gap.end == ','))
    gap.end++;
  rest->start = gap.end;

  comma = memchr (gap.start, ',', b32_slice_length (gap));
  if (comma != NULL)
    b32_assembly_offer_fix (
        assembly,
        b32_assembly_error (assembly, (B32Slice){ comma, comma + 1 },
                            _ ("operands are separated by blanks, not by commas")),
        _ ("Remove the comma"), gap, b32_slice_is_empty (*rest) ? "" : " ");
}

/* The comment marker of any language that @text begins with; empty if there is none. */
static B32Slice
find_comment_sign (B32Slice text)
{
  gboolean is_lone_hash = b32_slice_equals (b32_lex_word (text, ""), "#");

  if (b32_slice_has_prefix (text, "//"))
    return (B32Slice){ text.start, text.start + 2 };
  return (B32Slice){ text.start, text.start + (is_lone_hash || b32_slice_has_prefix (text, ";")) };
}

void
b32_offer_comment (B32Assembly *assembly, B32Diagnostic *diagnostic, B32Slice text,
                   const char *sign)
{
  B32Slice old_sign = find_comment_sign (text);
  g_autofree char *start = g_strconcat (sign, b32_slice_is_empty (old_sign) ? " " : "", NULL);

  b32_assembly_offer_fix (assembly, diagnostic, _ ("Make it a comment"), old_sign, start);
}

void
b32_offer_new_line (B32Assembly *assembly, B32Diagnostic *diagnostic, B32Slice text)
{
  B32Slice gap = { text.start, text.start };

  while (b32_lex_is_blank (gap.start[-1]))
    gap.start--;
  b32_assembly_offer_fix (assembly, diagnostic, _ ("Split into lines"), gap, "\n" INDENT);
}

gboolean
b32_reject_foreign_comment (B32Assembly *assembly, B32Slice text)
{
  const char *sign = assembly->program->machine->comment;
  B32Slice old_sign = find_comment_sign (text);
  B32Diagnostic *diagnostic;

  if (b32_slice_is_empty (old_sign))
    return FALSE;

  diagnostic = b32_assembly_error (assembly, old_sign, _ ("a comment begins with “%s”, not “%s”"),
                                   sign, b32_assembly_quote (assembly, old_sign));
  b32_offer_comment (assembly, diagnostic, text, sign);
  return TRUE;
}
