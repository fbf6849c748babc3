/* Evaluates an expression in 64 bits, reporting overflow rather than truncating.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/b32/assembler/assembler-private.h"

#include <glib/gi18n.h>

/* Within each pair of brackets, the stack holds at most one value for each of the six levels of
 * precedence. */
#define MAX_STACK_DEPTH ((MAX_BRACKET_DEPTH + 1) * 7)
#define MAX_SHIFT 62

/* Returns FALSE if the result does not fit. */
static gboolean
calculate (NodeKind kind, gint64 left, gint64 right, gint64 *result)
{
  switch (kind)
    {
    case NODE_MULTIPLY:
      return !__builtin_mul_overflow (left, right, result);
    case NODE_ADD:
      return !__builtin_add_overflow (left, right, result);
    case NODE_SUBTRACT:
      return !__builtin_sub_overflow (left, right, result);
    case NODE_NEGATE:
      return !__builtin_sub_overflow (0, right, result);
    case NODE_SHIFT_LEFT:
      return !__builtin_mul_overflow (left, G_GINT64_CONSTANT (1) << right, result);
    case NODE_DIVIDE:
      if (right == -1)
        return !__builtin_sub_overflow (0, left, result);
      *result = left / right;
      return TRUE;
    case NODE_SHIFT_RIGHT:
      *result = left >> right;
      return TRUE;
    case NODE_INVERT:
      *result = ~right;
      return TRUE;
    case NODE_AND:
      *result = left & right;
      return TRUE;
    case NODE_XOR:
      *result = left ^ right;
      return TRUE;
    default:
      *result = left | right;
      return TRUE;
    }
}

static gboolean
apply (Assembler *self, const Expression *expression, const Node *node, gint64 left, gint64 right,
       gint64 *result)
{
  gboolean is_shift = node->kind == NODE_SHIFT_LEFT || node->kind == NODE_SHIFT_RIGHT;

  if (node->kind == NODE_DIVIDE && right == 0)
    ERROR (node->where, _ ("division by zero"));
  else if (is_shift && (right < 0 || right > MAX_SHIFT))
    ERROR (node->where, _ ("a shift must be by 0 to %d bits"), MAX_SHIFT);
  else if (!calculate (node->kind, left, right, result))
    ERROR (expression->where, _ ("“%s” is too large to calculate with"), QUOTE (expression->where));
  else
    return TRUE;
  return FALSE;
}

static gboolean
get_leaf (const Assembler *self, const Node *node, gint64 *value)
{
  if (node->kind == NODE_NUMBER)
    *value = node->number;
  else if (node->kind == NODE_HERE)
    *value = assembler_get_statement (self, node->statement)->address;
  else if (node->symbol != NULL &&
           assembler_get_definition (self, node->symbol->index)->resolution == RESOLUTION_DONE)
    *value = node->symbol->value;
  else
    return FALSE;
  return TRUE;
}

gboolean
b32_evaluate (Assembler *self, const Expression *expression, gint64 *value)
{
  gint64 stack[MAX_STACK_DEPTH];
  guint depth = 0;

  /* @value is the top of the evaluation stack, and the array holds the rest. */
  *value = 0;
  for (guint i = 0; i < expression->count; i++)
    {
      const Node *node = assembler_get_node (self, expression, i);
      gint64 left = 0;

      if (node->kind <= NODE_NAME)
        {
          stack[depth++] = *value;
          if (!get_leaf (self, node, value))
            return FALSE;
          continue;
        }

      if (node->kind > NODE_INVERT && depth > 0)
        left = stack[--depth];
      if (!apply (self, expression, node, left, *value, value))
        return FALSE;
    }
  return expression->count > 0;
}
