/* The words in which V4004's steps are explained.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/v4004/explain.h"

#include "machines/v4004/state.h"

#include <glib/gi18n.h>

#define FORMAT(...) b32_explainer_format (self, __VA_ARGS__)

static const char *
name_register (B32Explainer *self, guint index)
{
  return self->program->machine->registers[index].name;
}

static const char *
name_value (B32Explainer *self, const B32Access *access)
{
  guint value = (guint) access->value;

  if (value >= ' ' && value <= '~')
    return FORMAT ("$%04X = %u = '%c'", value, value, value);
  return FORMAT ("$%04X = %u", value, value);
}

static const char *
name_address (B32Explainer *self, guint32 address, B32SymbolKind kind)
{
  const B32Symbol *label = b32_program_find_label (self->program, kind, address);

  if (label == NULL || self->step->operation == B32_OPERATION_RETURN)
    return FORMAT ("$%04X", address);
  return FORMAT ("%s ($%04X)", label->name, address);
}

static const char *
name_operand (B32Explainer *self, const B32Access *access)
{
  if (access->storage == B32_STORAGE_REGISTER)
    return FORMAT ("%s (%s)", name_register (self, access->address), name_value (self, access));
  if (access->storage == B32_STORAGE_CONSTANT)
    return name_value (self, access);

  /* Translators: a value, and the address in memory that holds it. */
  return FORMAT (_ ("%s at %s"), name_value (self, access),
                 name_address (self, access->address, B32_SYMBOL_DATA));
}

static const char *
explain_branch (B32Explainer *self)
{
  guint32 mask = b32_step_get_read (self->step, B32_ROLE_FLAGS, 0)->mask;
  const B32Flag *flag = self->program->machine->registers[INDEX_F].flags;

  while (flag->mask != mask)
    flag++;
  return b32_explainer_describe_branch (
      self,
      /* Translators: the letter of a flag. */
      FORMAT (self->step->is_taken ? _ ("%s is set") : _ ("%s is clear"), flag->symbol));
}

static const char *
explain_comparison (B32Explainer *self)
{
  const char *first = name_operand (self, self->first);
  const char *second = name_operand (self, self->second);
  gint64 flags = b32_step_get_write (self->step, B32_ROLE_FLAGS, 0)->value;

  if (flags & FLAG_ZERO)
    return FORMAT (_ ("Compare %s with %s: they are equal"), first, second);
  return FORMAT (flags & FLAG_NEGATIVE ? _ ("Compare %s with %s: the difference is negative")
                                       : _ ("Compare %s with %s: the difference is positive"),
                 first, second);
}

static const char *
explain (B32Explainer *self)
{
  const B32Step *step = self->step;

  if (step->is_conditional)
    return explain_branch (self);
  if (step->operation == B32_OPERATION_NOTHING &&
      b32_program_find_code (self->program, step->address) == NULL)
    return _ ("Do nothing: this nop pads the instruction before it to 4 bytes");

  switch (step->operation)
    {
    case B32_OPERATION_LOAD:
      return FORMAT (_ ("Load %s with %s"), name_register (self, self->result->address),
                     name_operand (self, self->first));
    case B32_OPERATION_COMPARE:
      return explain_comparison (self);
    case B32_OPERATION_INPUT:
      return FORMAT (_ ("Wait for a key, and store its code at %s"),
                     name_address (self, self->result->address, B32_SYMBOL_DATA));
    case B32_OPERATION_OUTPUT:
      return FORMAT (_ ("Print %s as a character"), name_operand (self, self->first));
    default:
      return b32_explainer_describe (self);
    }
}

const B32Wording v4004_wording = { name_register, name_value, name_operand, name_address, explain };
