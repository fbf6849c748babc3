/* Parses expressions into postfix nodes. Only brackets recurse without bound, and they have a
 * limit.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/b32/assembler/scanner.h"

#include <glib/gi18n.h>

typedef struct
{
  NodeKind kind;
  guint precedence; /* As in C, higher binds tighter; 0 if there is no operator. */
  guint length;
} Operator;

static gboolean parse_binary (Assembler *self, NameUse use, guint min_precedence, guint depth);

static Operator
scan_operator (const char *text)
{
  switch (text[0])
    {
    case '*':
      return (Operator){ NODE_MULTIPLY, 6, 1 };
    case '/':
      return (Operator){ NODE_DIVIDE, text[1] != '/' ? 6 : 0, 1 };
    case '+':
      return (Operator){ NODE_ADD, 5, 1 };
    case '-':
      return (Operator){ NODE_SUBTRACT, 5, 1 };
    case '<':
      return (Operator){ NODE_SHIFT_LEFT, text[1] == '<' ? 4 : 0, 2 };
    case '>':
      return (Operator){ NODE_SHIFT_RIGHT, text[1] == '>' ? 4 : 0, 2 };
    case '&':
      return (Operator){ NODE_AND, 3, 1 };
    case '^':
      return (Operator){ NODE_XOR, 2, 1 };
    case '|':
      return (Operator){ NODE_OR, 1, 1 };
    default:
      return (Operator){ 0 };
    }
}

gboolean
b32_is_operator (const char *text)
{
  return *text == '~' || scan_operator (text).precedence > 0;
}

static gboolean
add_node (Assembler *self, Node node)
{
  g_array_append_val (self->nodes, node);
  return TRUE;
}

/* 6502 assemblers write #<Name and #>Name for the low and the high byte of an address. */
static void
report_byte_selector (Assembler *self, B32Slice where)
{
  g_autofree char *text = g_strdup_printf ("%.*s%s", (int) b32_slice_length (where) - 1,
                                           where.start + 1, *where.start == '<' ? "&$FF" : ">>8");

  b32_assembly_offer_fix (
      self->assembly,
      ERROR (where, _ ("“%s” is not a number; did you mean “%s”?"), QUOTE (where), text), NULL,
      where, text);
}

static void
report_missing_value (Assembler *self)
{
  const char *start = self->cursor;
  B32Slice rest = b32_scan_rest (start);
  B32Slice word = b32_scan_word (
      *start == '&' || *start == '@' || *start == '<' || *start == '>' ? start + 1 : start);

  if (b32_slice_is_empty (rest))
    {
      /* Point at the last character before the gap. There is one, since an operator or a mnemonic
       * asked for this value. */
      while (rest.end[-1] == ' ' || rest.end[-1] == '\t')
        rest.end--;
      rest.start = g_utf8_prev_char (rest.end);
      ERROR (rest, _ ("a number or a name must follow “%s”"), QUOTE (rest));
    }
  else if (start[0] == '"' && start[1] != '\0' && *g_utf8_next_char (start + 1) == '"')
    {
      B32Slice where = { start, g_utf8_next_char (start + 1) + 1 };
      g_autofree char *text =
          g_strdup_printf ("'%.*s'", (int) b32_slice_length (where) - 2, start + 1);

      b32_assembly_offer_fix (self->assembly,
                              ERROR (where, _ ("a character goes in single quotes, as in 'A'")),
                              NULL, where, text);
    }
  else if (start[0] == '"')
    ERROR (rest, _ ("a text cannot be a value; put it in the program with STR"));
  else if ((*start == '&' || *start == '@') && !b32_slice_is_empty (word))
    b32_report_bad_number (self, (B32Slice){ start, word.end });
  else if ((*start == '<' || *start == '>') && start[-1] == '#' && word.end == rest.end &&
           !b32_slice_is_empty (word))
    report_byte_selector (self, rest);
  else if (!b32_assembly_reject_curly_quotes (self->assembly, rest))
    ERROR (rest, _ ("expected a number or a name, not “%s”"), QUOTE (rest));
}

static gboolean
parse_brackets (Assembler *self, NameUse use, guint depth)
{
  B32Slice opening = { self->cursor, self->cursor + 1 };

  if (depth == MAX_BRACKET_DEPTH)
    {
      ERROR (opening, _ ("brackets may be nested at most %d deep; name a part with EQU"),
             MAX_BRACKET_DEPTH);
      return FALSE;
    }

  self->cursor++;
  if (!parse_binary (self, use, 1, depth + 1))
    return FALSE;
  if (assembler_accept (self, ')'))
    return TRUE;

  ERROR (opening, _ ("this bracket is not closed; expected an operator or “)”"));
  return FALSE;
}

static gboolean
parse_primary (Assembler *self, NameUse use, guint depth)
{
  const char *start = self->cursor;
  Node node = { .use = use, .where = { start, start + 1 } };

  if (*start == '(')
    return parse_brackets (self, use, depth);

  /* Intel's and Zilog's assemblers write the current address as $. */
  if (*start == '$' && use == USE_TARGET && b32_slice_is_empty (b32_scan_word (start + 1)))
    {
      b32_assembly_offer_fix (
          self->assembly,
          ERROR (node.where, _ ("“%s” is not a number; did you mean “%s”?"), "$", "*"), NULL,
          node.where, "*");
      return FALSE;
    }

  if (*start == '*')
    {
      node.kind = NODE_HERE;
      node.statement = self->statements->len;
    }
  else if (g_ascii_isdigit (*start) || *start == '$' || *start == '%' || *start == '\'')
    {
      if (!b32_parse_number (self, &node.number))
        return FALSE;
      node.where.end = self->cursor;
    }
  else
    {
      node.kind = NODE_NAME;
      node.where = b32_scan_word (start);
      if (b32_slice_is_empty (node.where))
        {
          report_missing_value (self);
          return FALSE;
        }
    }

  self->cursor = node.where.end;
  return add_node (self, node);
}

static gboolean
parse_unary (Assembler *self, NameUse use, guint depth)
{
  const char *first = skip_blanks (self->cursor);
  const char *sign = first;

  while (*sign == '-' || *sign == '+' || *sign == '~')
    sign = skip_blanks (sign + 1);

  self->cursor = sign;
  if (!parse_primary (self, use, depth))
    return FALSE;

  /* Unary operators apply from the inside out, so walk back over them in the source. */
  while (sign-- > first)
    if (*sign == '-' || *sign == '~')
      add_node (self, (Node){ *sign == '-' ? NODE_NEGATE : NODE_INVERT, use, { sign, sign + 1 } });
  return TRUE;
}

static gboolean
parse_binary (Assembler *self, NameUse use, guint min_precedence, guint depth)
{
  if (!parse_unary (self, use, depth))
    return FALSE;

  for (;;)
    {
      const char *start = skip_blanks (self->cursor);
      Operator next = scan_operator (start);

      if (next.precedence < min_precedence)
        return TRUE;

      self->cursor = start + next.length;
      if (!parse_binary (self, use, next.precedence + 1, depth))
        return FALSE;
      add_node (self, (Node){ next.kind, use, { start, start + next.length } });
    }
}

gboolean
b32_parse_expression (Assembler *self, NameUse use, Expression *expression)
{
  const char *start = skip_blanks (self->cursor);
  guint first = self->nodes->len;

  if (!parse_binary (self, use, 1, 0))
    return FALSE;

  *expression = (Expression){ first, self->nodes->len - first, FALSE, { start, self->cursor } };
  return TRUE;
}
