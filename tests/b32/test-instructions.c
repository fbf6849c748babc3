/* Holds every instruction, in every form, to the reference, with values at their edges.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "b32/reference.h"
#include "b32/rig.h"
#include "core/explain.h"

#include <string.h>

#define N_PROGRAMS 6
#define N_STATES 24

static int
pick_edge (GRand *rand, int mask)
{
  static const int edges[] = { 0,     0,      1,      2,      0x7F,   0x80,  0xFF,
                               0x100, 0x7FFF, 0x8000, 0xFFFE, 0xFFFF, 0xFFFF };

  if (g_rand_int (rand) % 4 == 0)
    return (int) (g_rand_int (rand) & (guint) mask);
  return edges[g_rand_int (rand) % G_N_ELEMENTS (edges)] & mask;
}

static void
randomize (State *state, GRand *rand)
{
  static const guint16 pointers[] = { 0xF000, 0xF001, 0xF002, 0xF800, 0xFEFE, 0xFEFF, 0xFF00 };

  state->a = (guint8) pick_edge (rand, 0xFF);
  state->b = (guint8) pick_edge (rand, 0xFF);
  state->x = (guint16) pick_edge (rand, 0xFFFF);
  state->y = (guint16) pick_edge (rand, 0xFFFF);
  state->sp = pointers[g_rand_int (rand) % G_N_ELEMENTS (pointers)];
  state->cf = (guint8) (g_rand_int (rand) % 16);
  state->f = (guint8) (g_rand_int (rand) % 4);
}

static char *
describe (const char *form, const Reference *machine)
{
  return g_strdup_printf ("%s: A=%X B=%X X=%X Y=%X IP=%X SP=%X CF=%X F=%X halted=%d", form,
                          machine->a, machine->b, machine->x, machine->y, machine->ip, machine->sp,
                          machine->cf, machine->f, machine->halted);
}

static void
copy_state (Reference *to, const State *from)
{
  to->a = from->a;
  to->b = from->b;
  to->x = from->x;
  to->y = from->y;
  to->ip = (int) from->base.ip;
  to->sp = from->sp;
  to->cf = from->cf;
  to->f = from->f;
  to->halted = from->base.halted;
  memcpy (to->memory, from->memory, sizeof to->memory);
}

static void
check_step (Rig *rig, const char *form, int value)
{
  static Reference expected;
  static Reference actual;
  State *state = (State *) rig->state;
  const Opcode *opcode = &b32_opcodes[state->memory[state->base.ip]];
  guint64 steps = state->base.steps;
  g_autofree char *explanation = b32_explain_next_step (rig->state, rig->program);
  g_autofree char *expected_text = NULL;
  g_autofree char *actual_text = NULL;
  gboolean is_done;

  copy_state (&expected, state);
  is_done = rig_run (rig, 1) != B32_STOP_FAULT;
  copy_state (&actual, state);

  g_assert_cmpint (reference_step (&expected, form, value, (int) rig_get (rig, opcode->reg)), ==,
                   is_done);
  g_assert_cmpuint (state->base.steps, ==, steps + (is_done ? 1 : 0));
  g_assert_cmpint (strstr (explanation, "faults") == NULL, ==, is_done);

  expected_text = describe (form, &expected);
  actual_text = describe (form, &actual);
  g_assert_cmpstr (actual_text, ==, expected_text);
  g_assert_cmpmem (actual.memory, MEMORY_SIZE, expected.memory, MEMORY_SIZE);
}

/* Checks one form, and returns its opcode. The instruction is also tried where it wraps round the
 * end of memory. */
static guint8
check_form (const char *form, GRand *rand, const guint8 *noise)
{
  static const guint32 addresses[] = { 0x1000, 0x1000, 0xFFFD, 0xFFFE, 0xFFFF };
  gboolean is_byte = strstr (form, "A #") != NULL || strstr (form, "B #") != NULL;
  int value = pick_edge (rand, is_byte ? 0xFF : 0xFFFF);
  g_autofree char *line = rig_fill_form (form, "Value");
  g_autofree char *source = g_strdup_printf ("Value EQU %d\n %s\n END 0", value, line);
  g_autoptr (Rig) rig = rig_new (source, FALSE);
  const GByteArray *image = rig->program->image;
  State *state = (State *) rig->state;

  memcpy (state->memory, noise, MEMORY_SIZE);
  for (guint i = 0; i < N_STATES; i++)
    {
      randomize (state, rand);
      state->base.halted = FALSE;
      state->base.ip = addresses[i % G_N_ELEMENTS (addresses)];
      for (guint j = 0; j + 1 < image->len; j++)
        state->memory[(state->base.ip + j) & ADDRESS_MASK] = image->data[j];
      check_step (rig, form, value);
    }
  return image->data[0];
}

static void
test_against_reference (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (32);
  g_autoptr (GPtrArray) forms = rig_list_forms ();
  g_autofree guint8 *noise = g_malloc (MEMORY_SIZE);
  gboolean is_tested[256] = { FALSE };

  for (guint i = 0; i < MEMORY_SIZE; i++)
    noise[i] = (guint8) g_rand_int (rand);
  for (guint i = 0; i < forms->len * N_PROGRAMS; i++)
    is_tested[check_form (forms->pdata[i / N_PROGRAMS], rand, noise)] = TRUE;

  for (guint i = 0; i < G_N_ELEMENTS (is_tested); i++)
    g_assert_cmpint (is_tested[i], ==, b32_opcodes[i].operation != OP_ILLEGAL);
}

static void
test_classic_bytes (void)
{
  g_autoptr (Rig) rig = rig_new (
      "LDA #1\nLDX #2\nSTA ,X\nHALT\nCMPA #1\nCMPB #1\nCMPX #2\nCMPY #2\nCMPD #2\nJMP 2\nJEQ 2\n"
      "JNE 2\nJGT 2\nJLT 2\nINCA\nINCB\nINCX\nINCY\nINCD\nDECA\nDECB\nDECX\nDECY\nDECD\nROLA\nROLB\n"
      "RORA\nRORB\nADCA\nADCB\nADDA #1\nADDB #1\nADDAB\nLDB #1\nLDY #2\nEND 0",
      TRUE);

  for (guint i = 0; i < LAST_CLASSIC_OPCODE; i++)
    {
      const B32Line *line = b32_program_get_line (rig->program, B32_MAIN_SOURCE, i);

      g_assert_cmphex (rig_peek (rig, line->address), ==, i + 1);
      if (line->size > 1)
        g_assert_cmpuint (rig_peek (rig, line->address + 1), ==, line->size - 1);
    }
}

static void
check_fault_agrees_with_decoder (gboolean classic)
{
  g_autoptr (Rig) rig = rig_new (" END $2000", classic);
  State *state = (State *) rig->state;

  for (guint bytes = 0; bytes < 0x10000; bytes++)
    {
      Encoded encoded;
      gboolean is_valid;

      state->base = (B32State){ .ip = 0x2000 };
      state->a = state->b = 1;
      state->x = state->y = 1;
      state->sp = 0xF800;
      state->memory[0x2000] = (guint8) (bytes >> 8);
      state->memory[0x2001] = (guint8) bytes;
      is_valid = b32_encoded_read (&encoded, state->memory, MEMORY_SIZE, 0x2000, classic);
      g_assert_cmpint (rig_run (rig, 1) != B32_STOP_FAULT, ==, is_valid);
      if (is_valid)
        g_assert_cmphex (bytes >> 8, <, classic ? 0x24 : 0xF0);
    }
}

static void
test_every_byte_pair (void)
{
  check_fault_agrees_with_decoder (FALSE);
  check_fault_agrees_with_decoder (TRUE);
}

static void
test_random_sequence (void)
{
  g_autoptr (Rig) rig = rig_new ("Go: LDX #$8000\n RND X\n JMP Go\n END Go", FALSE);

  /* The top bits of SplitMix64's first outputs for the seed 0. */
  b32_machine_b32.reset (rig->state, rig->program, 0);
  rig_run (rig, 3);
  g_assert_cmphex (rig_get (rig, REG_X), ==, 0xE220 / 2);
  rig_run (rig, 3);
  g_assert_cmphex (rig_get (rig, REG_X), ==, 0x6E78 / 2);

  b32_machine_b32.reset (rig->state, rig->program, 1);
  rig_run (rig, 3);
  g_assert_cmphex (rig_get (rig, REG_X), !=, 0xE220 / 2);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/b32/instructions/reference", test_against_reference);
  g_test_add_func ("/b32/instructions/classic-bytes", test_classic_bytes);
  g_test_add_func ("/b32/instructions/every-byte-pair", test_every_byte_pair);
  g_test_add_func ("/b32/instructions/random-sequence", test_random_sequence);
  return g_test_run ();
}
