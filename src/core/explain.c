/* The sentences that explain a step on any machine.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/explain.h"

#include <glib/gi18n.h>

#define FORMAT(...) b32_explainer_format (self, __VA_ARGS__)

const char *
b32_explainer_format (B32Explainer *self, const char *format, ...)
{
  char *phrase;
  va_list values;

  va_start (values, format);
  phrase = g_strdup_vprintf (format, values);
  va_end (values);

  g_ptr_array_add (self->phrases, phrase);
  return phrase;
}

static const char *
name_register (B32Explainer *self, const B32Access *access)
{
  return self->program->machine->wording->name_register (self, access->address);
}

static const char *
name_value (B32Explainer *self, const B32Access *access)
{
  return self->program->machine->wording->name_value (self, access);
}

static const char *
name_operand (B32Explainer *self, const B32Access *access)
{
  return access != NULL ? self->program->machine->wording->name_operand (self, access) : "";
}

static const char *
name_cell (B32Explainer *self, const B32Access *access)
{
  return self->program->machine->wording->name_address (self, access->address, B32_SYMBOL_DATA);
}

static const char *
name_target (B32Explainer *self)
{
  return self->program->machine->wording->name_address (self, self->step->target, B32_SYMBOL_CODE);
}

const char *
b32_explainer_add_result (B32Explainer *self, const char *calculation)
{
  /* Translators: a sentence such as “Add 1 to A”, then the value that comes of it. */
  return FORMAT (_ ("%s, giving %s"), calculation, name_value (self, self->result));
}

const char *
b32_explainer_describe_branch (B32Explainer *self, const char *reason)
{
  if (self->step->is_taken)
    /* Translators: an address, then a reason such as "carry is set". */
    return FORMAT (_ ("Jump to %s: %s"), name_target (self), reason);
  /* Translators: an address, then a reason such as "carry is set". */
  return FORMAT (_ ("Do not jump to %s: %s"), name_target (self), reason);
}

static const char *
describe_calculation (B32Explainer *self)
{
  const char *first = name_operand (self, self->first);
  const char *second = name_operand (self, self->second);

  switch (self->step->operation)
    {
    case B32_OPERATION_ADD:
      return FORMAT (_ ("Add %s to %s"), second, first);
    case B32_OPERATION_SUBTRACT:
      return FORMAT (_ ("Subtract %s from %s"), second, first);
    case B32_OPERATION_MULTIPLY:
      return FORMAT (_ ("Multiply %s by %s"), first, second);
    case B32_OPERATION_DIVIDE:
      return FORMAT (_ ("Divide %s by %s"), first, second);
    case B32_OPERATION_REMAINDER:
      return FORMAT (_ ("Take the remainder of %s divided by %s"), first, second);
    case B32_OPERATION_AND:
      return FORMAT (_ ("Keep the bits of %s that are set in %s"), first, second);
    case B32_OPERATION_OR:
      return FORMAT (_ ("Set the bits of %s that are set in %s"), first, second);
    case B32_OPERATION_XOR:
      return FORMAT (_ ("Flip the bits of %s that are set in %s"), first, second);
    case B32_OPERATION_NOT:
      return FORMAT (_ ("Flip every bit of %s"), first);
    case B32_OPERATION_NEGATE:
      return FORMAT (_ ("Change the sign of %s"), first);
    case B32_OPERATION_RANDOM:
      return FORMAT (_ ("Pick a random number below %s"), first);
    case B32_OPERATION_SHIFT_LEFT:
      return FORMAT (_ ("Shift %s left"), first);
    case B32_OPERATION_SHIFT_RIGHT:
      return FORMAT (_ ("Shift %s right"), first);
    case B32_OPERATION_ROTATE_LEFT:
      return FORMAT (_ ("Rotate %s left through the carry flag"), first);
    case B32_OPERATION_ROTATE_RIGHT:
      return FORMAT (_ ("Rotate %s right through the carry flag"), first);
    default:
      g_return_val_if_reached ("");
    }
}

static const char *
describe_load (B32Explainer *self)
{
  const char *name = name_register (self, self->result);

  if (self->first->storage == B32_STORAGE_CONSTANT)
    /* Translators: a register, then a value. */
    return FORMAT (_ ("Load %s with %s"), name, name_value (self, self->result));
  /* Translators: a register, a value, then an address. */
  return FORMAT (_ ("Load %s with %s from %s"), name, name_value (self, self->result),
                 name_cell (self, self->first));
}

static const char *
describe_division (B32Explainer *self)
{
  const B32Access *remainder = b32_step_get_write (self->step, B32_ROLE_DATA, 1);

  if (remainder == NULL)
    return b32_explainer_add_result (self, describe_calculation (self));

  /* Translators: each %u is a number, and the %s after it the register that it goes to. */
  return FORMAT (_ ("Divide %s by %s: %u goes to %s, and the remainder %u to %s"),
                 name_operand (self, self->first), name_operand (self, self->second),
                 (guint) self->result->value, name_register (self, self->result),
                 (guint) remainder->value, name_register (self, remainder));
}

static const char *
describe_sleep (B32Explainer *self)
{
  guint time = (guint) self->first->value;

  return FORMAT (ngettext ("Wait for %u millisecond", "Wait for %u milliseconds", time), time);
}

const char *
b32_explainer_describe (B32Explainer *self)
{
  switch (self->step->operation)
    {
    case B32_OPERATION_NOTHING:
      return _ ("Do nothing");
    case B32_OPERATION_LOAD:
      return describe_load (self);
    case B32_OPERATION_STORE:
      /* Translators: a register with its value, then an address. */
      return FORMAT (_ ("Store %s at %s"), name_operand (self, self->first),
                     name_cell (self, self->result));
    case B32_OPERATION_COPY:
      return FORMAT (_ ("Copy %s to %s"), name_operand (self, self->first),
                     name_register (self, self->result));
    case B32_OPERATION_PUSH:
      return FORMAT (_ ("Put %s on the stack"), name_operand (self, self->first));
    case B32_OPERATION_POP:
      return FORMAT (_ ("Take %s off the stack into %s"), name_value (self, self->result),
                     name_register (self, self->result));
    case B32_OPERATION_DIVIDE:
      return describe_division (self);
    case B32_OPERATION_JUMP:
      return FORMAT (_ ("Jump to %s"), name_target (self));
    case B32_OPERATION_CALL:
      if (self->program->machine->hex_prefix == NULL)
        return FORMAT (_ ("Call %s"), name_target (self));
      return FORMAT (_ ("Call %s, to come back to $%04X"), name_target (self),
                     (guint) self->first->value);
    case B32_OPERATION_RETURN:
      return FORMAT (_ ("Return to %s"), name_target (self));
    case B32_OPERATION_SLEEP:
      return describe_sleep (self);
    case B32_OPERATION_HALT:
      if (self->first == NULL)
        return _ ("Stop the machine");
      return FORMAT (_ ("Stop the machine, with exit code %s"), name_value (self, self->first));
    default:
      return b32_explainer_add_result (self, describe_calculation (self));
    }
}

char *
b32_explain_step (const B32Step *step, const B32Program *program)
{
  g_autoptr (GPtrArray) phrases = g_ptr_array_new_with_free_func (g_free);
  B32Explainer explainer = { step, program, .phrases = phrases };

  g_return_val_if_fail (step != NULL && step->instruction != NULL && program != NULL, NULL);

  explainer.first = b32_step_get_read (step, B32_ROLE_DATA, 0);
  explainer.second = b32_step_get_read (step, B32_ROLE_DATA, 1);
  explainer.result = b32_step_get_write (step, B32_ROLE_DATA, 0);
  return g_strdup (program->machine->wording->explain (&explainer));
}

char *
b32_explain_next_step (const B32State *state, const B32Program *program)
{
  B32Step step;
  B32Io io;

  g_return_val_if_fail (state != NULL && program != NULL, NULL);

  if (state->halted)
    return g_strdup (_ ("The program has ended"));
  if (b32_step_preview (&step, state, program, &io) == B32_STOP_FAULT)
    return g_strdup_printf (_ ("This step faults: %s"), io.message);
  return b32_explain_step (&step, program);
}
