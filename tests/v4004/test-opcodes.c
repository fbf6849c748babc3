/* Holds all 65,536 words to a model that shares nothing with the machine: 248 are opcodes, and
 * the rest are illegal.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/explain.h"
#include "machines/v4004/state.h"
#include "machines/v4004/v4004.h"
#include "terminal/rig.h"

#include <string.h>

#define MACHINE (&b32_machine_v4004)
#define OPERAND 0x0123
#define TOP_OF_STACK 0x3FE
#define KEY "\xE9"

/* A whole machine, modelled without the instruction table. */
typedef struct
{
  guint16 registers[4];
  guint16 ip, sp;
  guint flags; /* Z N P O, from the high bit down. */
  guint cycles;
  guint16 operand_word, stack_words[2];
  gboolean halted, faulted;
  char output[4];
} Model;

typedef struct
{
  const char *opcode; /* R and S stand for a register's digit. */
  const char *source; /* The same; # is the operand as a value, @ as an address. */
  guint cycles;
} Row;

static const Row rows[] = {
  { "0000", "end", 3 },       { "0300", "nop", 4 },     { "0100", "call @", 8 },
  { "0101", "ret", 5 },       { "020R", "push rR", 6 }, { "021R", "pop rR", 5 },
  { "03F1", "jmp @", 5 },     { "03E1", "jmz @", 5 },   { "03D1", "jmn @", 5 },
  { "03C1", "jmo @", 5 },     { "03B1", "jpp @", 5 },   { "04RS", "cmp rR rS", 3 },
  { "050R", "not rR", 3 },    { "05AR", "lsh rR", 3 },  { "05BR", "rsh rR", 3 },
  { "06RS", "cpy rR rS", 3 }, { "0ER1", "stR @", 8 },   { "0FR0", "ldR #", 5 },
  { "0FR1", "ldR @", 7 },     { "F000", "tin @", 5 },   { "F100", "tout #", 5 },
  { "F101", "tout @", 7 },    { "F10S", "tout rS", 3 },
#define THREE_FORMS(digit, name)                                                                   \
  { "0" digit "R0", name " rR #", 5 }, { "0" digit "R1", name " rR @", 7 },                        \
  {                                                                                                \
    "0" digit "RS", name " rR rS", 3                                                               \
  }
  THREE_FORMS ("D", "add"),   THREE_FORMS ("C", "sub"), THREE_FORMS ("B", "div"),
  THREE_FORMS ("A", "mul"),   THREE_FORMS ("9", "and"), THREE_FORMS ("8", "or"),
  THREE_FORMS ("7", "xor"),
};

typedef struct
{
  const Row *row;
  char r, s;
} Match;

static Match
match_opcode (guint opcode)
{
  char digits[5];

  g_snprintf (digits, sizeof digits, "%04X", opcode);
  for (gsize i = 0; i < G_N_ELEMENTS (rows); i++)
    {
      const char *pattern = rows[i].opcode;
      Match match = { &rows[i], 'A', 'A' };
      guint place = 0;

      for (; place < 4; place++)
        if (pattern[place] >= 'R' && strchr ("ABCD", digits[place]) != NULL)
          *(pattern[place] == 'R' ? &match.r : &match.s) = digits[place];
        else if (pattern[place] != digits[place])
          break;
      if (place == 4)
        return match;
    }
  return (Match){ NULL };
}

#define IS(name) g_str_has_prefix (source, name)

static guint16
set_flags (Model *model, guint x, guint y, guint exact)
{
  guint16 r = (guint16) exact;
  gboolean overflow = (x > 0x7FFF) == (y > 0x7FFF) && (r > 0x7FFF) != (x > 0x7FFF);

  model->flags = (r == 0) * 8 + (r > 0x7FFF) * 4 + r % 2 * 2 + overflow;
  return r;
}

static guint
calculate (Model *model, const char *source, guint x, guint y)
{
  if (IS ("add"))
    return set_flags (model, x, y, x + y);
  if (IS ("sub"))
    return set_flags (model, x, y, x + 0x10000 - y);
  if (IS ("mul"))
    return set_flags (model, x, y, x * y);
  if (IS ("div"))
    return y != 0 ? set_flags (model, x, y, x / y) : x;
  if (IS ("and"))
    return x & y;
  if (IS ("or"))
    return x | y;
  if (IS ("xor"))
    return x ^ y;
  if (IS ("not"))
    return 0xFFFF - x;
  if (IS ("lsh"))
    return x * 2;
  if (IS ("rsh"))
    return x / 2;
  if (IS ("pop"))
    return model->stack_words[0];
  return IS ("ld") || IS ("cpy") ? y : x;
}

static void
change_flow (Model *model, const char *source)
{
  guint flag = IS ("jmz") * 8 + IS ("jmn") * 4 + IS ("jpp") * 2 + IS ("jmo");

  if (IS ("call"))
    model->stack_words[1] = model->ip;
  if (IS ("call") || IS ("jmp") || (model->flags & flag) != 0)
    model->ip = OPERAND;
  if (IS ("ret"))
    model->ip = model->stack_words[0];
  model->sp += 2 * (IS ("ret") + IS ("pop") - IS ("call") - IS ("push"));
  model->halted = IS ("end");
}

static void
model_step (Model *model, Match match, guint16 value)
{
  const char *source = match.row->source;
  guint16 *r = &model->registers[match.r - 'A'];
  guint y = strchr (source, '@') != NULL ? model->operand_word : value;

  if (strchr (source, 'S') != NULL)
    y = model->registers[match.s - 'A'];
  model->faulted = IS ("div") && y == 0;
  if (model->faulted)
    return;

  model->ip = strpbrk (source, "#@") != NULL ? 4 : 2;
  model->cycles = match.row->cycles;
  change_flow (model, source);

  if (IS ("push"))
    model->stack_words[1] = *r;
  if (IS ("cmp"))
    set_flags (model, *r, y, *r + 0x10000 - y);
  if (IS ("st") || IS ("tin"))
    model->operand_word = IS ("st") ? *r : (guint8) KEY[0];
  if (IS ("tin"))
    g_strlcpy (model->output, "> \n", sizeof model->output);
  if (IS ("tout"))
    model->output[0] = (char) y;
  *r = (guint16) calculate (model, source, *r, y);
}

static char *
write_source (Match match, guint16 value)
{
  GString *source = g_string_new (NULL);

  for (const char *next = match.row->source; *next != '\0'; next++)
    if (*next == '#' || *next == '@')
      g_string_append_printf (source, *next == '#' ? "#%x" : "&%x", *next == '#' ? value : OPERAND);
    else if (*next == 'R' || *next == 'S')
      g_string_append_c (source, *next == 'R' ? match.r : match.s);
    else
      g_string_append_c (source, *next);
  return g_string_free (source, FALSE);
}

static guint16
pick_value (GRand *rand)
{
  static const guint16 edges[] = { 0, 1, 2, 0x100, 0x7FFF, 0x8000, 0x8001, 0xFFFF };

  return g_rand_int_range (rand, 0, 4) == 0 ? (guint16) g_rand_int (rand)
                                            : edges[g_rand_int_range (rand, 0, 8)];
}

static Model
set_up (State *state, GRand *rand)
{
  Model model = { .sp = TOP_OF_STACK - 2, .flags = g_rand_int (rand) % 16 };

  for (guint i = 0; i < 4; i++)
    state->registers[i] = model.registers[i] = pick_value (rand);
  model.operand_word = pick_value (rand);
  model.stack_words[0] = pick_value (rand);
  word_write (state->memory + OPERAND, model.operand_word);
  word_write (state->memory + TOP_OF_STACK, model.stack_words[0]);
  state->sp = model.sp;
  state->flags = (guint8) model.flags;
  return model;
}

static void
compare (const Rig *rig, const Model *model)
{
  const State *state = (const State *) rig->state;

  for (guint i = 0; i < 4; i++)
    g_assert_cmphex (state->registers[i], ==, model->registers[i]);
  g_assert_cmphex (state->base.ip, ==, model->ip);
  g_assert_cmphex (state->sp, ==, model->sp);
  g_assert_cmphex (state->flags, ==, model->flags);
  g_assert_cmpuint (state->base.cycles, ==, model->cycles);
  g_assert_cmpuint (state->base.halted, ==, model->halted);
  g_assert_cmphex (word_read (state->memory + OPERAND), ==, model->operand_word);
  g_assert_cmphex (word_read (state->memory + TOP_OF_STACK), ==, model->stack_words[0]);
  g_assert_cmphex (word_read (state->memory + TOP_OF_STACK - 2), ==, model->stack_words[1]);
  g_assert_cmpstr (rig->output->str, ==, model->output);
}

static void
check_opcode (guint opcode, Match match, GRand *rand)
{
  guint16 value = pick_value (rand);
  g_autofree char *source = write_source (match, value);
  g_autoptr (Rig) rig = rig_new (MACHINE, source);
  State *state = (State *) rig->state;
  Model model = set_up (state, rand);
  g_autofree char *explanation = b32_explain_next_step (rig->state, rig->program);

  g_assert_cmphex (word_read (state->memory), ==, opcode);
  g_assert_true (g_ascii_isupper (*explanation));

  rig_set_input (rig, KEY, TRUE);
  model_step (&model, match, value);
  g_assert_cmpint (rig_run (rig, 1) == B32_STOP_FAULT, ==, model.faulted);
  compare (rig, &model);
}

static void
test_every_word (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (248);
  g_autoptr (Rig) blank = rig_new (MACHINE, "");
  guint n_legal = 0;

  for (guint opcode = 0; opcode <= G_MAXUINT16; opcode++)
    {
      Match match = match_opcode (opcode);

      n_legal += match.row != NULL;
      for (guint round = 0; match.row != NULL && round < 100; round++)
        check_opcode (opcode, match, rand);

      word_write (((State *) blank->state)->memory, opcode);
      if (match.row == NULL)
        rig_expect_fault (blank, "illegal instruction at $0000");
    }
  g_assert_cmpuint (n_legal, ==, 248);
}

/* Each row of the manual's tables gives an opcode, its source and its cycles as the model has. */
static void
test_manual (void)
{
  g_autofree char *manual = rig_read_file ("docs/v4004.md");

  for (gsize i = 0; i < G_N_ELEMENTS (rows); i++)
    {
      g_autofree char *pattern =
          g_strdup_printf ("^\\|[^|]*`%.2s.*`%.3s%s` \\(%u\\)", rows[i].source, rows[i].opcode,
                           rows[i].opcode[3] == 'S' ? "[RS]" : rows[i].opcode + 3, rows[i].cycles);

      if (!g_regex_match_simple (pattern, manual, G_REGEX_MULTILINE, 0))
        g_test_fail_printf ("The manual lacks %s as %s", rows[i].source, rows[i].opcode);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/v4004/opcodes/every-word", test_every_word);
  g_test_add_func ("/v4004/opcodes/manual", test_manual);
  return g_test_run ();
}
