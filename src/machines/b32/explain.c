/* The words in which B32's steps are explained.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/b32/explain.h"

#include "machines/b32/state.h"

#include <glib/gi18n.h>

#define FORMAT(...) b32_explainer_format (self, __VA_ARGS__)

static const char *
name_register (B32Explainer *self, guint index)
{
  return b32_register_names[index];
}

/* "'H'" or "200": the other way to read a value. */
static const char *
format_meaning (B32Explainer *self, const B32Access *access)
{
  if (access->bits == 8 && g_ascii_isprint (access->value))
    return FORMAT ("'%c'", (int) access->value);
  return FORMAT ("%u", (guint) access->value);
}

static const char *
name_value (B32Explainer *self, const B32Access *access)
{
  if (access->bits == 0)
    return format_meaning (self, access);
  return FORMAT ("$%0*X (%s)", (int) access->bits / 4, (guint) access->value,
                 format_meaning (self, access));
}

static const char *
name_operand (B32Explainer *self, const B32Access *access)
{
  if (access->storage != B32_STORAGE_REGISTER)
    return name_value (self, access);
  return FORMAT ("%s ($%0*X, %s)", b32_register_names[access->address], (int) access->bits / 4,
                 (guint) access->value, format_meaning (self, access));
}

static const char *
name_screen_cell (B32Explainer *self, guint screen, guint offset)
{
  guint row = offset / 2 / B32_SCREEN_COLUMNS;
  guint column = offset / 2 % B32_SCREEN_COLUMNS;
  const char *cell = offset % 2 == 0 ? FORMAT (_ ("row %u, column %u"), row, column)
                                     : FORMAT (_ ("the colours of row %u, column %u"), row, column);

  /* Translators: %s is a place such as "row 0, column 5". */
  return screen > 0 ? FORMAT (_ ("%s of the second screen"), cell) : cell;
}

static const char *
name_address (B32Explainer *self, guint32 address, B32SymbolKind kind)
{
  const char *label = b32_find_label (self->program, address);
  guint screen;
  guint offset;

  if (kind == B32_SYMBOL_DATA &&
      b32_machine_find_screen (self->program->machine, address, &screen, &offset) &&
      (screen == 0 || !self->program->options.classic))
    return FORMAT ("$%04X: %s", address, name_screen_cell (self, screen, offset));
  return label != NULL ? FORMAT ("%s ($%04X)", label, address) : FORMAT ("$%04X", address);
}

static const char *
explain_load_or_store (B32Explainer *self)
{
  const B32Access *pointer = b32_step_get_write (self->step, B32_ROLE_ADDRESS, 0);
  const char *access;

  if (self->first->storage == B32_STORAGE_DEVICE)
    access = FORMAT (_ ("Take the next key into %s, or 0 if there is none"),
                     b32_register_names[self->result->address]);
  else if (self->result->storage == B32_STORAGE_MEMORY && self->result->address == KEYBOARD_CLEAR &&
           !self->program->options.classic)
    access = _ ("Empty the keyboard’s queue");
  else
    access = b32_explainer_describe (self);

  if (pointer == NULL)
    return access;
  /* Translators: a sentence such as "Store A at $2000", then the register X or Y. */
  return FORMAT (_ ("%s; then move %s to $%04X"), access, b32_register_names[pointer->address],
                 (guint) pointer->value);
}

static const char *
explain_comparison (B32Explainer *self, gint64 flags)
{
  const char *left = name_operand (self, self->first);
  const char *right = name_operand (self, self->second);

  if (flags & COMPARE_EQUAL)
    return FORMAT (_ ("Compare %s with %s: they are equal"), left, right);
  if (flags & COMPARE_LESS)
    return FORMAT (_ ("Compare %s with %s: it is less"), left, right);
  return FORMAT (_ ("Compare %s with %s: it is greater"), left, right);
}

/* The state of the @flags that decides a conditional jump. */
static const char *
describe_condition (const B32Access *flags)
{
  gboolean is_set = (flags->value & flags->mask) != 0;

  if (flags->address == INDEX_F && flags->mask == FLAG_OVERFLOW)
    return is_set ? _ ("overflow is set") : _ ("overflow is clear");
  if (flags->address == INDEX_F)
    return is_set ? _ ("carry is set") : _ ("carry is clear");
  if (flags->value & COMPARE_EQUAL)
    return _ ("the last comparison gave “equal”");
  if (flags->value & COMPARE_LESS)
    return _ ("the last comparison gave “less”");
  if (flags->value & COMPARE_GREATER)
    return _ ("the last comparison gave “greater”");
  return is_set ? _ ("the last comparison gave “not equal”") : _ ("nothing has been compared yet");
}

static const char *
add_flag_change (B32Explainer *self, const char *sentence, const B32Access *flags)
{
  const char *name;

  if (flags == NULL || flags->value == flags->previous)
    return sentence;

  name = flags->mask == FLAG_CARRY ? _ ("carry") : _ ("overflow");
  if (flags->value & flags->mask)
    /* Translators: a sentence such as "Add 1 to A, giving $00", then the name of a flag. */
    return FORMAT (_ ("%s; this sets %s"), sentence, name);
  /* Translators: a sentence such as "Add 1 to A, giving $00", then the name of a flag. */
  return FORMAT (_ ("%s; this clears %s"), sentence, name);
}

static const char *
explain (B32Explainer *self)
{
  const B32Step *step = self->step;
  const B32Access *flags = b32_step_get_write (step, B32_ROLE_FLAGS, 0);
  Mnemonic mnemonic = (Mnemonic) (step->instruction - b32_mnemonics);
  const char *sentence;

  if (step->operation == B32_OPERATION_LOAD || step->operation == B32_OPERATION_STORE)
    return explain_load_or_store (self);
  if (step->operation == B32_OPERATION_COMPARE)
    return explain_comparison (self, flags->value);
  if (step->is_conditional)
    return b32_explainer_describe_branch (
        self, describe_condition (b32_step_get_read (step, B32_ROLE_FLAGS, 0)));
  if ((mnemonic == MNEMONIC_ADCA || mnemonic == MNEMONIC_ADCB) && self->second->value == 0)
    return _ ("Add nothing: carry is clear");

  if (mnemonic == MNEMONIC_ADDAB)
    sentence = b32_explainer_add_result (self, FORMAT (_ ("Add A (%u) and B (%u) into D"),
                                                       (guint) self->first->value,
                                                       (guint) self->second->value));
  else
    sentence = b32_explainer_describe (self);
  return add_flag_change (self, sentence, flags);
}

const B32Wording b32_wording = { name_register, name_value, name_operand, name_address, explain };
