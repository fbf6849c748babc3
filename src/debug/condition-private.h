/* A parsed condition: a tree that the parser builds and the evaluator walks.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/condition.h"

typedef enum
{
  B32_NODE_NUMBER,
  B32_NODE_REGISTER,
  B32_NODE_CELL,
  B32_NODE_CHOICE,

  B32_NODE_OR,
  B32_NODE_AND,
  B32_NODE_BIT_OR,
  B32_NODE_BIT_XOR,
  B32_NODE_BIT_AND,
  B32_NODE_EQUAL,
  B32_NODE_NOT_EQUAL,
  B32_NODE_LESS,
  B32_NODE_LESS_OR_EQUAL,
  B32_NODE_GREATER,
  B32_NODE_GREATER_OR_EQUAL,
  B32_NODE_SHIFT_LEFT,
  B32_NODE_SHIFT_RIGHT,
  B32_NODE_ADD,
  B32_NODE_SUBTRACT,
  B32_NODE_MULTIPLY,
  B32_NODE_DIVIDE,
  B32_NODE_REMAINDER,
} B32NodeKind;

typedef struct
{
  B32NodeKind kind;
  guint operands[3]; /* Indices of earlier nodes. */
  gint64 value;      /* The number, or the register's index. */
} B32Node;

struct _B32Condition
{
  int ref_count; /* Not a GLib rc box, since ThreadSanitizer cannot see GLib's atomics. */
  const B32Machine *machine;
  GArray *nodes; /* The last is the root. */
};
