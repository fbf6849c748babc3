/* Gives statements their addresses and symbols their values.
 *
 * An EQU may use names defined later, and ORG and RMB may use an EQU. So the definitions are first
 * put in an order in which each follows what it depends on, and each is then worked out as soon as
 * the layout has passed the last address that it needs.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/screen.h"
#include "machines/b32/assembler/assembler-private.h"

#include <glib/gi18n.h>

typedef struct
{
  GPtrArray *definitions;
  guint n_resolved;
} Order;

static Definition *
definition_of (const Assembler *self, const Node *node)
{
  if (node->kind != NODE_NAME || node->symbol == NULL)
    return NULL;
  return assembler_get_definition (self, node->symbol->index);
}

/* How many statements need addresses before @expression has a value, apart from its own "*". */
static guint
count_needed (const Assembler *self, const Expression *expression)
{
  guint n_needed = 0;

  for (guint i = 0; i < expression->count; i++)
    {
      const Definition *used = definition_of (self, assembler_get_node (self, expression, i));

      if (used != NULL)
        n_needed = MAX (n_needed, used->n_needed);
    }
  return n_needed;
}

/* The next dependency of @definition that has not been sorted yet, or NULL. */
static Definition *
next_dependency (Assembler *self, Definition *definition)
{
  while (definition->n_visited < definition->value.count)
    {
      const Node *node = assembler_get_node (self, &definition->value, definition->n_visited++);
      Definition *used = definition_of (self, node);

      if (node->kind == NODE_HERE)
        definition->n_needed = definition->statement + 1;
      if (used != NULL && used->resolution == RESOLUTION_NEW)
        return used;
      if (used != NULL && used->resolution == RESOLUTION_VISITING)
        {
          ERROR (node->where, _ ("the definition of “%s” is circular: its value depends on itself"),
                 QUOTE (node->where));
          break;
        }
    }
  return NULL;
}

/* A depth-first search with a stack of its own, since a chain of EQUs may be very long. */
static void
sort_dependencies (Assembler *self, Definition *root, GPtrArray *stack, GPtrArray *order)
{
  g_ptr_array_add (stack, root);
  while (stack->len > 0)
    {
      Definition *definition = g_ptr_array_index (stack, stack->len - 1);
      Definition *next;
      guint n_needed;

      definition->resolution = RESOLUTION_VISITING;
      next = next_dependency (self, definition);
      if (next != NULL)
        {
          g_ptr_array_add (stack, next);
          continue;
        }

      n_needed = definition->symbol->kind == B32_SYMBOL_CONSTANT
                     ? count_needed (self, &definition->value)
                     : definition->statement + 1;
      definition->n_needed = MAX (definition->n_needed, n_needed);
      definition->resolution = RESOLUTION_SORTED;
      g_ptr_array_add (order, g_ptr_array_steal_index (stack, stack->len - 1));
    }
}

static int
compare_needs (gconstpointer a, gconstpointer b)
{
  guint first = (*(Definition *const *) a)->n_needed;
  guint second = (*(Definition *const *) b)->n_needed;

  return (first > second) - (first < second);
}

static GPtrArray *
sort_definitions (Assembler *self)
{
  g_autoptr (GPtrArray) stack = g_ptr_array_new ();
  GPtrArray *order = g_ptr_array_sized_new (self->definitions->len);

  for (guint i = 0; i < self->definitions->len; i++)
    if (assembler_get_definition (self, i)->resolution == RESOLUTION_NEW)
      sort_dependencies (self, assembler_get_definition (self, i), stack, order);

  /* The sort is stable, and a definition never needs fewer addresses than its dependencies, so they
   * stay before it. */
  g_ptr_array_sort (order, compare_needs);
  return order;
}

/* Works out every definition that needs no more than the first @n_placed addresses. */
static void
resolve_definitions (Assembler *self, Order *order, guint n_placed)
{
  for (; order->n_resolved < order->definitions->len; order->n_resolved++)
    {
      Definition *definition = g_ptr_array_index (order->definitions, order->n_resolved);
      gint64 value = 0;
      gboolean is_known;

      if (definition->n_needed > n_placed)
        return;

      if (definition->symbol->kind == B32_SYMBOL_CONSTANT)
        is_known = b32_evaluate (self, &definition->value, &value);
      else
        {
          value = assembler_get_statement (self, definition->statement)->address;
          is_known = value < MEMORY_SIZE;
        }

      definition->symbol->value = is_known ? value : 0;
      definition->resolution = is_known ? RESOLUTION_DONE : RESOLUTION_FAILED;
    }
}

/* Evaluates the operand of an ORG or an RMB during layout. Leaves @result as it is on failure. */
static void
evaluate_early (Assembler *self, const Statement *statement, guint n_placed, guint32 *result)
{
  const Expression *expression = assembler_get_value (self, statement, 0);
  const char *name = b32_mnemonics[statement->mnemonic].mnemonic;
  gint64 value;

  if (count_needed (self, expression) > n_placed)
    ERROR (expression->where,
           _ ("%s cannot depend on a later address, since it moves that address"), name);
  else if (!b32_evaluate (self, expression, &value))
    return;
  else if (value < 0 || value > ADDRESS_MASK)
    ERROR (expression->where, _ ("%s takes 0 to 65535 ($FFFF), so “%s” does not fit"), name,
           QUOTE (expression->where));
  else
    *result = (guint32) value;
}

static void
find_origin (Assembler *self)
{
  B32Program *program = self->program;
  gboolean has_code = FALSE;

  program->origin = program->options.has_origin ? program->options.origin : DEFAULT_ORIGIN;
  for (guint i = 0; i + 1 < self->statements->len; i++)
    {
      Statement *statement = assembler_get_statement (self, i);

      statement->address = program->origin;
      if (statement->mnemonic != MNEMONIC_ORG)
        has_code = TRUE;
      else if (has_code)
        ERROR (statement->where, _ ("ORG must come before any instruction or data"));
      else
        evaluate_early (self, statement, 0, &program->origin);
    }
}

/* A label names data if data follows it, up to the next label or instruction. */
static void
classify_labels (Assembler *self)
{
  guint limit = self->statements->len - 1;
  guint start = G_MAXUINT;
  guint size = 0;

  for (guint i = self->definitions->len; i-- > 0;)
    {
      const Definition *definition = assembler_get_definition (self, i);

      if (definition->symbol->kind == B32_SYMBOL_CONSTANT)
        continue;

      if (definition->statement != start)
        {
          start = definition->statement;
          size = 0;
          for (guint j = start; j < limit && assembler_get_statement (self, j)->encoded.opcode == 0;
               j++)
            size += assembler_get_statement (self, j)->size;
          limit = start;
        }

      definition->symbol->size = size;
      if (size > 0 || statement_is_data (assembler_get_statement (self, start)))
        definition->symbol->kind = B32_SYMBOL_DATA;
    }
}

static void
warn_of_overlap (Assembler *self, guint32 screen)
{
  guint32 end = screen + B32_SCREEN_BYTES;

  for (guint i = 0; i + 1 < self->statements->len; i++)
    {
      const Statement *statement = assembler_get_statement (self, i);

      if (statement->size > 0 && statement->address < end &&
          statement->address + statement->size > screen)
        {
          WARNING (statement->where,
                   _ ("the program overlaps the screen at $%04X to $%04X; drawing there will "
                      "overwrite it"),
                   screen, end - 1);
          return;
        }
    }
}

void
b32_assign_addresses (Assembler *self)
{
  g_autoptr (GPtrArray) definitions = sort_definitions (self);
  Order order = { definitions };
  gboolean fits = TRUE;
  guint32 address;

  resolve_definitions (self, &order, 0);
  find_origin (self);

  address = MIN (self->program->origin, MEMORY_SIZE);
  for (guint i = 0; i < self->statements->len; i++)
    {
      Statement *statement = assembler_get_statement (self, i);

      statement->address = address;
      resolve_definitions (self, &order, i + 1);
      if (statement->mnemonic == MNEMONIC_RMB)
        evaluate_early (self, statement, i + 1, &statement->size);

      if (fits && statement->size > MEMORY_SIZE - address)
        {
          ERROR (statement->where, _ ("the program passes $FFFF, the end of memory, here"));
          fits = FALSE;
        }
      address = MIN (address + statement->size, MEMORY_SIZE);
    }

  classify_labels (self);
  if (fits)
    warn_of_overlap (self, FIRST_SCREEN);
  if (fits && !self->classic)
    warn_of_overlap (self, SECOND_SCREEN);
}
