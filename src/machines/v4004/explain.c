/* Says in plain words what the next V4004 instruction will do.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/v4004/explain.h"

#include "machines/common/preview.h"
#include "machines/v4004/state.h"

#include <glib/gi18n.h>

typedef struct
{
  const State *before;
  const State *after;
  const B32Program *program;
  Instruction instruction;
  GPtrArray *phrases; /* Owns the parts of the sentence. */
} Scene;

static const char *
keep (const Scene *self, char *phrase)
{
  g_ptr_array_add (self->phrases, phrase);
  return phrase;
}

static const char *
name_value (const Scene *self, guint value)
{
  if (value >= ' ' && value <= '~')
    return keep (self, g_strdup_printf ("$%04X = %u = '%c'", value, value, value));
  return keep (self, g_strdup_printf ("$%04X = %u", value, value));
}

static const char *
name_register (const Scene *self, gsize index)
{
  return keep (self, g_strdup_printf ("%c (%s)", 'A' + (int) index,
                                      name_value (self, self->before->registers[index])));
}

static const char *
name_address (const Scene *self)
{
  const B32Symbol *label = v4004_instruction_find_label (&self->instruction, self->program);

  if (label != NULL)
    return keep (self, g_strdup_printf ("%s ($%04X)", label->name, self->instruction.operand));
  return keep (self, g_strdup_printf ("$%04X", self->instruction.operand));
}

static const char *
name_last_operand (const Scene *self)
{
  Form form = self->instruction.encoding->form;
  guint operand = self->instruction.operand;

  if (form == FORM_REGISTER || form == FORM_TWO_REGISTERS)
    return name_register (self, opcode_last_register (self->instruction.opcode));
  if (!form_reads_memory (form))
    return name_value (self, operand);

  /* Translators: a value, and the address in memory that holds it. */
  return keep (self, g_strdup_printf (_ ("%s at %s"),
                                      name_value (self, word_read (self->before->memory + operand)),
                                      name_address (self)));
}

static char *
describe_jump (const Scene *self, guint flag, const char *symbol)
{
  gboolean is_set = (self->before->flags & flag) != 0;
  /* Translators: the letter of a flag. */
  g_autofree char *reason = g_strdup_printf (is_set ? _ ("%s is set") : _ ("%s is clear"), symbol);

  return g_strdup_printf (is_set ? _ ("Jump to %s: %s") : _ ("Do not jump to %s: %s"),
                          name_address (self), reason);
}

/* For the instructions that leave a result in the register @first. */
static char *
describe_calculation (const Scene *self, const char *first, const char *last)
{
  switch (self->instruction.encoding->mnemonic)
    {
    case MNEMONIC_add:
      return g_strdup_printf (_ ("Add %s to %s"), last, first);
    case MNEMONIC_sub:
      return g_strdup_printf (_ ("Subtract %s from %s"), last, first);
    case MNEMONIC_mul:
      return g_strdup_printf (_ ("Multiply %s by %s"), first, last);
    case MNEMONIC_div:
      return g_strdup_printf (_ ("Divide %s by %s"), first, last);
    case MNEMONIC_and:
      return g_strdup_printf (_ ("Keep the bits of %s that are set in %s"), first, last);
    case MNEMONIC_or:
      return g_strdup_printf (_ ("Set the bits of %s that are set in %s"), first, last);
    case MNEMONIC_xor:
      return g_strdup_printf (_ ("Flip the bits of %s that are set in %s"), first, last);
    case MNEMONIC_not:
      return g_strdup_printf (_ ("Flip every bit of %s"), first);
    case MNEMONIC_lsh:
      return g_strdup_printf (_ ("Shift %s left"), first);
    default:
      return g_strdup_printf (_ ("Shift %s right"), first);
    }
}

static char *
describe_comparison (const Scene *self, gsize index)
{
  const char *first = name_register (self, index);
  const char *last = name_last_operand (self);
  guint flags = self->after->flags;

  if (flags & FLAG_ZERO)
    return g_strdup_printf (_ ("Compare %s with %s: they are equal"), first, last);
  return g_strdup_printf (flags & FLAG_NEGATIVE
                              ? _ ("Compare %s with %s: the difference is negative")
                              : _ ("Compare %s with %s: the difference is positive"),
                          first, last);
}

static char *
describe_register_work (const Scene *self)
{
  const Encoding *encoding = self->instruction.encoding;
  gsize index = opcode_first_register (self->instruction.opcode, encoding->form);
  const char letter[] = { (char) ('A' + index), '\0' };
  const char *first = name_register (self, index);
  const char *result = name_value (self, self->after->registers[index]);

  if (encoding->form == FORM_DESTINATION)
    return g_strdup_printf (_ ("Store %s at %s"), first, name_address (self));
  if (encoding->form == FORM_VALUE || encoding->form == FORM_SOURCE)
    return g_strdup_printf (_ ("Load %s with %s"), letter, name_last_operand (self));

  switch (encoding->mnemonic)
    {
    case MNEMONIC_cpy:
      return g_strdup_printf (_ ("Copy %s to %s"), name_last_operand (self), letter);
    case MNEMONIC_cmp:
      return describe_comparison (self, index);
    case MNEMONIC_push:
      return g_strdup_printf (_ ("Put %s on the stack"), first);
    case MNEMONIC_pop:
      return g_strdup_printf (_ ("Take %s off the stack into %s"), result, letter);
    default:
      return b32_preview_add_result (describe_calculation (self, first, name_last_operand (self)),
                                     result);
    }
}

static char *
describe_scene (const Scene *self)
{
  switch (self->instruction.encoding->mnemonic)
    {
    case MNEMONIC_end:
      return g_strdup (_ ("Stop the machine"));
    case MNEMONIC_nop:
      return g_strdup (b32_program_find_code (self->program, self->before->base.ip) != NULL
                           ? _ ("Do nothing")
                           : _ ("Do nothing: this nop pads the instruction before it to 4 bytes"));
    case MNEMONIC_jmp:
      return g_strdup_printf (_ ("Jump to %s"), name_address (self));
    case MNEMONIC_jmz:
      return describe_jump (self, FLAG_ZERO, "Z");
    case MNEMONIC_jmn:
      return describe_jump (self, FLAG_NEGATIVE, "N");
    case MNEMONIC_jmo:
      return describe_jump (self, FLAG_OVERFLOW, "O");
    case MNEMONIC_jpp:
      return describe_jump (self, FLAG_PARITY, "P");
    case MNEMONIC_call:
      return g_strdup_printf (_ ("Call %s, to come back to $%04X"), name_address (self),
                              self->before->base.ip + self->instruction.size);
    case MNEMONIC_ret:
      return g_strdup_printf (_ ("Return to %s"),
                              keep (self, g_strdup_printf ("$%04X", self->after->base.ip)));
    case MNEMONIC_tin:
      return g_strdup_printf (_ ("Wait for a key, and store its code at %s"), name_address (self));
    case MNEMONIC_tout:
      return g_strdup_printf (_ ("Print %s as a character"), name_last_operand (self));
    default:
      return describe_register_work (self);
    }
}

static char *
describe (const B32State *before, const B32State *after, const B32Program *program)
{
  g_autoptr (GPtrArray) phrases = g_ptr_array_new_with_free_func (g_free);
  Scene scene = { (const State *) before, (const State *) after, program, .phrases = phrases };

  v4004_instruction_read (&scene.instruction, scene.before->memory, before->ip);
  return describe_scene (&scene);
}

char *
v4004_explain (const B32State *state, const B32Program *program)
{
  return b32_preview_explain (state, program, describe);
}
