/* Puts the instruction in memory into source, and into plain words. To learn what an instruction
 * will do, it is run on a copy of the machine, so the words cannot disagree with the CPU.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/b32/explain.h"

#include "machines/b32/cpu.h"
#include "machines/b32/datapath.h"

#include <glib/gi18n.h>

typedef struct
{
  const B32Program *program;
  Encoded encoded;
  const Opcode *opcode;
  Cpu before;
  Cpu after;
  GPtrArray *phrases; /* Owns the parts of the sentence. */
} Step;

static const char *
find_label (const B32Program *program, guint address)
{
  const B32Symbol *symbol = b32_program_find_label (program, B32_SYMBOL_CODE, address);

  if (symbol == NULL)
    symbol = b32_program_find_label (program, B32_SYMBOL_DATA, address);
  return symbol != NULL ? symbol->name : NULL;
}

guint
b32_cpu_format_instruction (const B32State *state, const B32Program *program, guint32 address,
                            GString *text)
{
  const State *self = (const State *) state;
  Encoded encoded;
  gboolean is_word;

  if (!b32_encoded_read (&encoded, self->memory, MEMORY_SIZE, address & ADDRESS_MASK,
                         self->classic))
    {
      g_string_append_printf (text, "CHR $%02X", encoded.opcode);
      return 1;
    }

  is_word = b32_encoded_value_size (&encoded) == 2;
  b32_encoded_format (&encoded, is_word ? find_label (program, encoded.value) : NULL, text);
  return b32_encoded_size (&encoded);
}

static const char *
keep (Step *step, char *phrase)
{
  g_ptr_array_add (step->phrases, phrase);
  return phrase;
}

/* "$48", for a value as wide as the instruction's register. */
static const char *
hex (Step *step, guint value)
{
  return keep (step, g_strdup_printf ("$%0*X", (int) register_size (step->opcode->reg) * 2, value));
}

/* "'H'" or "200": the other way to read a value. */
static const char *
gloss (Step *step, guint value)
{
  gboolean is_character = register_size (step->opcode->reg) == 1 && g_ascii_isprint (value);

  return keep (step, is_character ? g_strdup_printf ("'%c'", (int) value)
                                  : g_strdup_printf ("%u", value));
}

/* "$48 ('H')" */
static const char *
number (Step *step, guint value)
{
  return keep (step, g_strdup_printf ("%s (%s)", hex (step, value), gloss (step, value)));
}

/* "A ($48, 'H')" */
static const char *
holding (Step *step, Register reg)
{
  guint value = cpu_get (&step->before, reg);

  return keep (step, g_strdup_printf ("%s (%s, %s)", b32_register_names[reg], hex (step, value),
                                      gloss (step, value)));
}

/* "Loop ($1003)" */
static const char *
location (Step *step, guint address)
{
  const char *label = find_label (step->program, address);

  return keep (step, label != NULL ? g_strdup_printf ("%s ($%04X)", label, address)
                                   : g_strdup_printf ("$%04X", address));
}

/* "$A000: row 0, column 0" */
static const char *
data_location (Step *step, guint address)
{
  guint screen;
  guint offset;
  guint row;
  guint column;
  const char *cell;

  if (!b32_machine_find_screen (step->program->machine, address, &screen, &offset) ||
      (screen > 0 && step->before.state->classic))
    return location (step, address);

  row = offset / 2 / B32_SCREEN_COLUMNS;
  column = offset / 2 % B32_SCREEN_COLUMNS;
  cell = keep (step, offset % 2 == 0
                         ? g_strdup_printf (_ ("row %u, column %u"), row, column)
                         : g_strdup_printf (_ ("the colours of row %u, column %u"), row, column));
  if (screen > 0)
    /* Translators: %s is a place such as "row 0, column 5". */
    cell = keep (step, g_strdup_printf (_ ("%s of the second screen"), cell));
  return keep (step, g_strdup_printf ("$%04X: %s", address, cell));
}

static const char *
subject (Step *step)
{
  return holding (step, step->opcode->reg);
}

static const char *
operand (Step *step)
{
  if (step->opcode->form == FORM_IMMEDIATE)
    return number (step, step->encoded.value);
  if (step->opcode->form == FORM_NONE)
    return "1";
  return holding (step, step->encoded.selector);
}

static const char *
result (Step *step)
{
  return number (step, cpu_get (&step->after, step->opcode->reg));
}

static char *
explain_access (Step *step, guint address)
{
  Register reg = step->opcode->reg;
  const char *name = b32_register_names[reg];

  if (step->opcode->operation == OP_STORE && address == KEYBOARD_CLEAR &&
      !step->after.state->classic)
    return g_strdup (_ ("Empty the keyboard’s queue"));
  if (step->opcode->operation == OP_STORE)
    /* Translators: a register with its value, then an address. */
    return g_strdup_printf (_ ("Store %s at %s"), subject (step), data_location (step, address));
  if (address + register_size (reg) > KEYBOARD_DATA)
    return g_strdup_printf (_ ("Take the next key into %s, or 0 if there is none"), name);
  /* Translators: a register, a value, then an address. */
  return g_strdup_printf (_ ("Load %s with %s from %s"), name, result (step),
                          data_location (step, address));
}

static char *
explain_memory (Step *step)
{
  Place place;
  Register index;
  char *access;

  cpu_get_place (&step->before, step->opcode->form, &place);
  access = explain_access (step, place.address);
  index = place.base == BASE_X ? REG_X : REG_Y;
  if (place.movement == 0 || (step->opcode->operation == OP_LOAD && step->opcode->reg == index))
    return access;

  /* Translators: a sentence such as "Store A at $2000", then the register X or Y. */
  return g_strdup_printf (_ ("%s; then move %s to $%04X"), keep (step, access),
                          b32_register_names[index], cpu_get (&step->after, index));
}

static char *
explain_comparison (Step *step)
{
  const char *left = subject (step);
  const char *right = operand (step);

  if (step->after.cf & COMPARE_EQUAL)
    return g_strdup_printf (_ ("Compare %s with %s: they are equal"), left, right);
  if (step->after.cf & COMPARE_LESS)
    return g_strdup_printf (_ ("Compare %s with %s: it is less"), left, right);
  return g_strdup_printf (_ ("Compare %s with %s: it is greater"), left, right);
}

/* The state of the flags that decides a conditional jump. */
static const char *
jump_reason (const Cpu *cpu, Mnemonic mnemonic)
{
  if (mnemonic == MNEMONIC_JOS || mnemonic == MNEMONIC_JOC)
    return cpu->overflow != 0 ? _ ("overflow is set") : _ ("overflow is clear");
  if (mnemonic == MNEMONIC_JCS || mnemonic == MNEMONIC_JCC)
    return cpu->f & FLAG_CARRY ? _ ("carry is set") : _ ("carry is clear");
  if (cpu->cf & COMPARE_EQUAL)
    return _ ("the last comparison gave “equal”");
  if (cpu->cf & COMPARE_LESS)
    return _ ("the last comparison gave “less”");
  if (cpu->cf & COMPARE_GREATER)
    return _ ("the last comparison gave “greater”");
  if (cpu->cf & COMPARE_NOT_EQUAL)
    return _ ("the last comparison gave “not equal”");
  return _ ("nothing has been compared yet");
}

static char *
explain_jump (Step *step)
{
  Mnemonic mnemonic = step->opcode->mnemonic;
  const char *target = location (step, step->encoded.value);
  const char *reason = jump_reason (&step->before, mnemonic);

  if (mnemonic == MNEMONIC_JMP)
    return g_strdup_printf (_ ("Jump to %s"), target);
  if (cpu_will_jump (&step->before, mnemonic))
    /* Translators: an address, then a reason such as "carry is set". */
    return g_strdup_printf (_ ("Jump to %s: %s"), target, reason);
  /* Translators: an address, then a reason such as "carry is set". */
  return g_strdup_printf (_ ("Do not jump to %s: %s"), target, reason);
}

/* What an operation that changes its register does, without the result. */
static char *
explain_calculation (Step *step)
{
  const char *reg = subject (step);

  switch (step->opcode->operation)
    {
    case OP_INCREMENT:
    case OP_ADD_CARRY:
    case OP_ADD:
      return g_strdup_printf (_ ("Add %s to %s"), operand (step), reg);
    case OP_DECREMENT:
    case OP_SUB:
      return g_strdup_printf (_ ("Subtract %s from %s"), operand (step), reg);
    case OP_ADD_HALVES:
      return g_strdup_printf (_ ("Add A (%u) and B (%u) into D"), step->before.a, step->before.b);
    case OP_MULTIPLY:
      return g_strdup_printf (_ ("Multiply %s by %s"), reg, operand (step));
    case OP_AND:
      return g_strdup_printf (_ ("Keep the bits of %s that are set in %s"), reg, operand (step));
    case OP_OR:
      return g_strdup_printf (_ ("Set the bits of %s that are set in %s"), reg, operand (step));
    case OP_XOR:
      return g_strdup_printf (_ ("Flip the bits of %s that are set in %s"), reg, operand (step));
    case OP_NOT:
      return g_strdup_printf (_ ("Flip every bit of %s"), reg);
    case OP_NEG:
      return g_strdup_printf (_ ("Change the sign of %s"), reg);
    case OP_RND:
      return g_strdup_printf (_ ("Pick a random number below %s"), reg);
    case OP_LSFT:
      return g_strdup_printf (_ ("Shift %s left"), reg);
    case OP_RSFT:
      return g_strdup_printf (_ ("Shift %s right"), reg);
    case OP_ROTATE_LEFT:
      return g_strdup_printf (_ ("Rotate %s left through the carry flag"), reg);
    default:
      return g_strdup_printf (_ ("Rotate %s right through the carry flag"), reg);
    }
}

static char *
explain_result (Step *step)
{
  const char *calculation = keep (step, explain_calculation (step));
  guint changed = cpu_get_flags (&step->before) ^ cpu_get_flags (&step->after);
  /* Translators: a sentence such as "Add 1 to A", then a value. */
  char *sentence = g_strdup_printf (_ ("%s, giving %s"), calculation, result (step));

  if (changed == 0)
    return sentence;

  keep (step, sentence);
  if (changed & cpu_get_flags (&step->after))
    /* Translators: a sentence such as "Add 1 to A, giving $00", then the name of a flag. */
    return g_strdup_printf (_ ("%s; this sets %s"), sentence,
                            changed == FLAG_CARRY ? _ ("carry") : _ ("overflow"));
  /* Translators: a sentence such as "Add 1 to A, giving $00", then the name of a flag. */
  return g_strdup_printf (_ ("%s; this clears %s"), sentence,
                          changed == FLAG_CARRY ? _ ("carry") : _ ("overflow"));
}

static char *
explain_division (Step *step)
{
  Register quotient = register_size (step->opcode->reg) == 1 ? REG_A : REG_X;
  Register remainder = quotient == REG_A ? REG_B : REG_Y;

  /* Translators: each %u is a number, and the %s after it the register that it goes to. */
  return g_strdup_printf (_ ("Divide %s by %s: %u goes to %s, and the remainder %u to %s"),
                          subject (step), operand (step), cpu_get (&step->after, quotient),
                          b32_register_names[quotient], cpu_get (&step->after, remainder),
                          b32_register_names[remainder]);
}

static char *
explain_step (Step *step)
{
  const Opcode *opcode = step->opcode;
  guint value = step->encoded.value;

  if (opcode->form == FORM_MEMORY || opcode->form == FORM_AT_X)
    return explain_memory (step);

  switch (opcode->operation)
    {
    case OP_LOAD:
      /* Translators: a register, then a value. */
      return g_strdup_printf (_ ("Load %s with %s"), b32_register_names[opcode->reg],
                              result (step));
    case OP_TRANSFER:
      return g_strdup_printf (_ ("Copy %s to %s"), subject (step),
                              b32_register_names[step->encoded.selector]);
    case OP_DIVIDE:
      return explain_division (step);
    case OP_CMP:
      return explain_comparison (step);
    case OP_JUMP:
      return explain_jump (step);
    case OP_CALL:
      return g_strdup_printf (_ ("Call %s, to come back to $%04X"), location (step, value),
                              cpu_peek (&step->after, step->after.state->sp, 2));
    case OP_RETURN:
      return g_strdup_printf (_ ("Return to %s"), location (step, (guint) step->after.ip));
    case OP_PUSH:
      return g_strdup_printf (_ ("Put %s on the stack"), subject (step));
    case OP_POP:
      return g_strdup_printf (_ ("Take %s off the stack into %s"), result (step),
                              b32_register_names[opcode->reg]);
    case OP_SLEEP:
      return g_strdup_printf (
          ngettext ("Wait for %u millisecond", "Wait for %u milliseconds", value), value);
    case OP_HALT:
      return g_strdup (_ ("Stop the machine"));
    case OP_NOTHING:
      return g_strdup (_ ("Do nothing"));
    default:
      if (opcode->operation == OP_ADD_CARRY && !(step->before.f & FLAG_CARRY))
        return g_strdup (_ ("Add nothing: carry is clear"));
      return explain_result (step);
    }
}

char *
b32_cpu_explain (const B32State *state, const B32Program *program)
{
  g_autofree State *before = g_memdup2 (state, sizeof (State));
  g_autofree State *after = g_memdup2 (state, sizeof (State));
  g_autoptr (GPtrArray) phrases = g_ptr_array_new_with_free_func (g_free);
  Step step = { .program = program, .phrases = phrases };
  B32Io io;

  if (state->halted)
    return g_strdup (_ ("The program has ended"));

  /* The keys are not part of the state, so the copy gets none. */
  b32_io_init (&io);
  io.interactive = TRUE;
  after->base.input_available = after->base.input_position;
  if (b32_cpu_run (&after->base, program, &io, 1) == B32_STOP_FAULT)
    return g_strdup_printf (_ ("This step faults: %s"), io.message);

  b32_encoded_read (&step.encoded, before->memory, MEMORY_SIZE, state->ip, before->classic);
  step.opcode = &b32_opcodes[step.encoded.opcode];
  step.before = cpu_from_state (before);
  step.after = cpu_from_state (after);
  return explain_step (&step);
}
