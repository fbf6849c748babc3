/* Works out the value of a breakpoint condition.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/condition-private.h"

B32Condition *
b32_condition_ref (B32Condition *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  g_atomic_int_inc (&self->ref_count);
  return self;
}

void
b32_condition_unref (B32Condition *self)
{
  g_return_if_fail (self != NULL);

  if (!g_atomic_int_dec_and_test (&self->ref_count))
    return;

  g_array_unref (self->nodes);
  g_free (self);
}

/* Every case that C leaves undefined has a value here; sums and products wrap. */
static gint64
calculate (B32NodeKind kind, gint64 left, gint64 right)
{
  switch (kind)
    {
    case B32_NODE_SHIFT_LEFT:
      return (guint64) right < 64 ? (gint64) ((guint64) left << right) : 0;
    case B32_NODE_SHIFT_RIGHT:
      return left >> MIN ((guint64) right, 63);
    case B32_NODE_ADD:
      return (gint64) ((guint64) left + (guint64) right);
    case B32_NODE_SUBTRACT:
      return (gint64) ((guint64) left - (guint64) right);
    case B32_NODE_MULTIPLY:
      return (gint64) ((guint64) left * (guint64) right);
    case B32_NODE_DIVIDE:
      if (right == -1)
        return (gint64) (0 - (guint64) left);
      return right == 0 ? 0 : left / right;
    case B32_NODE_REMAINDER:
      return right == 0 || right == -1 ? 0 : left % right;
    default:
      g_assert_not_reached ();
    }
}

static gint64
combine (B32NodeKind kind, gint64 left, gint64 right)
{
  switch (kind)
    {
    case B32_NODE_OR:
      return left != 0 || right != 0;
    case B32_NODE_AND:
      return left != 0 && right != 0;
    case B32_NODE_BIT_OR:
      return left | right;
    case B32_NODE_BIT_XOR:
      return left ^ right;
    case B32_NODE_BIT_AND:
      return left & right;
    case B32_NODE_EQUAL:
      return left == right;
    case B32_NODE_NOT_EQUAL:
      return left != right;
    case B32_NODE_LESS:
      return left < right;
    case B32_NODE_LESS_OR_EQUAL:
      return left <= right;
    case B32_NODE_GREATER:
      return left > right;
    case B32_NODE_GREATER_OR_EQUAL:
      return left >= right;
    default:
      return calculate (kind, left, right);
    }
}

/* The limit on a condition's length bounds the recursion. */
static gint64
evaluate (const B32Condition *self, guint index, const B32State *state)
{
  const B32Node *node = &g_array_index (self->nodes, B32Node, index);
  const B32Machine *machine = self->machine;
  gint64 first;

  if (node->kind == B32_NODE_NUMBER)
    return node->value;
  if (node->kind == B32_NODE_REGISTER)
    return machine->get_register (state, (guint) node->value);

  first = evaluate (self, node->operands[0], state);
  if (node->kind == B32_NODE_CELL)
    return (guint64) first < machine->data_size ? machine->get_cell (state, (guint32) first) : 0;
  if (node->kind == B32_NODE_CHOICE)
    return evaluate (self, node->operands[first != 0 ? 1 : 2], state);
  return combine (node->kind, first, evaluate (self, node->operands[1], state));
}

gint64
b32_condition_evaluate (const B32Condition *self, const B32State *state)
{
  return evaluate (self, self->nodes->len - 1, state);
}
