/* Says in plain words what the next Reg16 instruction will do.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/reg16/explain.h"

#include "machines/common/preview.h"
#include "machines/reg16/input.h"
#include "machines/reg16/state.h"

#include <glib/gi18n.h>

/* The parts that the sentences are made of. */
typedef struct
{
  const char *r;       /* "register 1" */
  const char *r_value; /* "register 1 (42)" */
  const char *n;       /* Whatever n stands for. */
  const char *result;  /* What is in register r afterwards. */
} Phrases;

static char *
name_register (const State *state, guint index)
{
  /* Translators: a register's number, and the value in it. */
  return g_strdup_printf (_ ("register %u (%d)"), index, state->registers[index]);
}

static char *
name_place (const B32Program *program, B32SymbolKind kind, gint32 index)
{
  const B32Symbol *name = b32_program_find_label (program, kind, index);
  g_autofree char *place =
      g_strdup_printf (kind == B32_SYMBOL_CODE ? _ ("instruction %d") : _ ("data word %d"), index);

  return name != NULL ? g_strdup_printf ("%s (%s)", name->name, place) : g_steal_pointer (&place);
}

static char *
name_n (const State *state, const B32Program *program, const Instruction *instruction)
{
  Meaning meaning = reg16_usages[instruction->op].n;
  Image image = reg16_image_read (program);

  if (instruction->op == OP_ldi || instruction->op == OP_sti)
    return name_place (program, B32_SYMBOL_DATA, state->registers[instruction->n]);
  if (instruction->op == OP_ret)
    return name_place (program, B32_SYMBOL_CODE, state->stack[state->sp - 1]);
  if (meaning == MEANING_REGISTER)
    return name_register (state, instruction->n);
  if (meaning == MEANING_STRING)
    return reg16_quote_text (reg16_image_get_string (&image, instruction->n));
  if (meaning == MEANING_DATA || meaning == MEANING_CODE)
    return name_place (program, reg16_meaning_get_kind (meaning), instruction->n);
  return g_strdup_printf ("%d", instruction->n);
}

static char *
describe_calculation (Op op, const Phrases *phrases)
{
  switch (op)
    {
    case OP_add:
      return g_strdup_printf (_ ("Add %s to %s"), phrases->n, phrases->r_value);
    case OP_sub:
      return g_strdup_printf (_ ("Subtract %s from %s"), phrases->n, phrases->r_value);
    case OP_mul:
      return g_strdup_printf (_ ("Multiply %s by %s"), phrases->r_value, phrases->n);
    case OP_div:
      return g_strdup_printf (_ ("Divide %s by %s"), phrases->r_value, phrases->n);
    default:
      return g_strdup_printf (_ ("Take the remainder of %s divided by %s"), phrases->r_value,
                              phrases->n);
    }
}

static char *
describe_skip (const State *state, const Instruction *instruction, gboolean skips,
               const Phrases *phrases)
{
  gint32 first = state->registers[instruction->r];
  gint32 second = state->registers[instruction->n];
  const char *relation = first < second ? "<" : ">";
  g_autofree char *reason =
      g_strjoin (" ", phrases->r_value, first == second ? "=" : relation, phrases->n, NULL);

  /* Translators: %s is a comparison, such as “register 1 (3) < register 2 (5)”. */
  return g_strdup_printf (skips ? _ ("Skip the next instruction: %s")
                                : _ ("Do not skip the next instruction: %s"),
                          reason);
}

static char *
describe_other (Op op, const Phrases *phrases)
{
  switch (op)
    {
    case OP_ldc:
      return g_strdup_printf (_ ("Load %s with %s"), phrases->r, phrases->n);
    case OP_ldm:
    case OP_ldi:
      return g_strdup_printf (_ ("Load %s with %s from %s"), phrases->r, phrases->result,
                              phrases->n);
    case OP_stm:
    case OP_sti:
      return g_strdup_printf (_ ("Store %s at %s"), phrases->r_value, phrases->n);
    case OP_jump:
      return g_strdup_printf (_ ("Jump to %s"), phrases->n);
    case OP_call:
      return g_strdup_printf (_ ("Call %s"), phrases->n);
    case OP_ret:
      return g_strdup_printf (_ ("Return to %s"), phrases->n);
    case OP_push:
      return g_strdup_printf (_ ("Put %s on the stack"), phrases->r_value);
    case OP_pop:
      return g_strdup_printf (_ ("Take %s off the stack into %s"), phrases->result, phrases->r);
    case OP_inn:
      return g_strdup_printf (_ ("Read a whole number into %s"), phrases->r);
    case OP_outn:
    case OP_outs:
      return g_strdup_printf (_ ("Print %s"), op == OP_outn ? phrases->r_value : phrases->n);
    case OP_line:
      return g_strdup (_ ("Start a new line"));
    default:
      return g_strdup_printf (_ ("Stop the machine, with exit code %s"), phrases->n);
    }
}

static char *
describe (const B32State *before, const B32State *after, const B32Program *program)
{
  const State *state = (const State *) before;
  const Instruction *instruction = &reg16_image_read (program).instructions[before->ip];
  Op op = instruction->op;
  g_autofree char *r = g_strdup_printf (_ ("register %u"), instruction->r);
  g_autofree char *r_value = name_register (state, instruction->r);
  g_autofree char *n = name_n (state, program, instruction);
  g_autofree char *result =
      g_strdup_printf ("%d", ((const State *) after)->registers[instruction->r]);
  Phrases phrases = { r, r_value, n, result };

  if (op >= OP_add && op <= OP_mod)
    return b32_preview_add_result (describe_calculation (op, &phrases), result);
  if (op >= OP_skeq && op <= OP_skge)
    return describe_skip (state, instruction, after->ip != before->ip + 1, &phrases);
  return describe_other (op, &phrases);
}

char *
reg16_explain (const B32State *state, const B32Program *program)
{
  return b32_preview_explain (state, program, describe);
}
