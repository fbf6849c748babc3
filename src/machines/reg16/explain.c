/* The words in which Reg16's steps are explained.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/reg16/explain.h"

#include "machines/reg16/image.h"
#include "machines/reg16/input.h"

#include <glib/gi18n.h>

#define FORMAT(...) b32_explainer_format (self, __VA_ARGS__)

static const char *
name_register (B32Explainer *self, guint index)
{
  return FORMAT (_ ("register %u"), index);
}

static const char *
name_value (B32Explainer *self, const B32Access *access)
{
  return FORMAT ("%d", (int) access->value);
}

static const char *
name_operand (B32Explainer *self, const B32Access *access)
{
  /* Translators: a register's number, and the value in it. */
  return FORMAT (_ ("register %u (%d)"), access->address, (int) access->value);
}

static const char *
name_address (B32Explainer *self, guint32 address, B32SymbolKind kind)
{
  const B32Symbol *label = b32_program_find_label (self->program, kind, address);
  const char *place =
      FORMAT (kind == B32_SYMBOL_CODE ? _ ("instruction %d") : _ ("data word %d"), (int) address);

  return label != NULL ? FORMAT ("%s (%s)", label->name, place) : place;
}

static const char *
explain_skip (B32Explainer *self)
{
  const char *relation = self->first->value < self->second->value ? "<" : ">";
  const char *reason = FORMAT ("%s %s %s", name_operand (self, self->first),
                               self->first->value == self->second->value ? "=" : relation,
                               name_operand (self, self->second));

  /* Translators: %s is a comparison, such as “register 1 (3) < register 2 (5)”. */
  return FORMAT (self->step->is_taken ? _ ("Skip the next instruction: %s")
                                      : _ ("Do not skip the next instruction: %s"),
                 reason);
}

static const char *
explain_output (B32Explainer *self)
{
  Image image = reg16_image_read (self->program);
  g_autofree char *text = NULL;

  if (self->first == NULL)
    return _ ("Start a new line");
  if (self->first->storage == B32_STORAGE_CONSTANT)
    text = reg16_quote_text (reg16_image_get_string (&image, (guint32) self->first->value));
  return FORMAT (_ ("Print %s"), text != NULL ? text : name_operand (self, self->first));
}

static const char *
explain (B32Explainer *self)
{
  if (self->step->is_conditional)
    return explain_skip (self);
  if (self->step->operation == B32_OPERATION_OUTPUT)
    return explain_output (self);
  if (self->step->operation == B32_OPERATION_INPUT)
    return FORMAT (_ ("Read a whole number into %s"), name_register (self, self->result->address));
  return b32_explainer_describe (self);
}

const B32Wording reg16_wording = { name_register, name_value, name_operand, name_address, explain };
