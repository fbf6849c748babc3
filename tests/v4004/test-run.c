/* Running a V4004: faults, input, the cycle limit, and what a debugger needs.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/v4004/v4004.h"
#include "terminal/rig.h"

#define MACHINE (&b32_machine_v4004)

static void
test_faults (void)
{
  static const char *const cases[][2] = {
    { "lda #1234\nsta &8\nnop", "illegal instruction at $0008: $1234" },
    { "lda &3ff", "bad address at $0000: $03FF" },
    { "nop\nsta &ffff", "bad address at $0004: $FFFF" },
    { "tin &400", "bad address at $0000: $0400" },
    { "jmp &3ff", "bad address at $03FF" },
    { "call &ffff", "bad address at $FFFF" },
    { "lda #3f1\nsta &3fe\njmp &3fe", "bad address at $03FE" },
    { "lda #300\nsta &3fe\njmp &3fe", "bad address at $0400" },
    { "div rA #0", "divide by zero at $0000" },
    { "a: call a", "stack overflow at $0000" },
    { "a: push rA\njmp a", "stack overflow at $0000" },
    { "pop rA", "stack underflow at $0000" },
    { "ret", "stack underflow at $0000" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (Rig) rig = rig_new (MACHINE, cases[i][0]);

      rig_trap_code (rig, 0x200);
      rig_expect_fault (rig, cases[i][1]);
      g_assert_cmpstr (rig->output->str, ==, "");
      if (g_str_has_prefix (cases[i][1], "stack overflow"))
        g_assert_cmpuint (MACHINE->list_stack (rig->state, NULL), ==, 63);
    }
}

static void
test_input (void)
{
  g_autoptr (Rig) rig = rig_new (MACHINE, "a: tin _k\ntout _k\njmp a\n_k:");

  for (guint i = 0; i < 3; i++)
    g_assert_cmpint (rig_run (rig, PLENTY), ==, B32_STOP_INPUT);
  g_assert_cmpuint (rig->state->steps, ==, 0);

  rig_set_input (rig, "\r", FALSE);
  g_assert_cmpint (rig_run (rig, PLENTY), ==, B32_STOP_INPUT);
  g_assert_cmpstr (rig->output->str, ==, "> \n\r> ");

  rig->io.input_ended = TRUE;
  rig_expect_fault (rig, "end of input at $0000");
  g_assert_cmpstr (rig->output->str, ==, "> \n\r> ");
}

static void
test_cycle_limit (void)
{
  for (guint limit = 0; limit < 100; limit++)
    {
      g_autoptr (Rig) cheap = rig_new (MACHINE, "a: tout 'x'\njmp a");
      g_autoptr (Rig) dear = rig_new (MACHINE, "a: call a");

      cheap->io.cycle_limit = dear->io.cycle_limit = limit;
      g_assert_cmpint (rig_run (cheap, PLENTY), ==, B32_STOP_CYCLE_LIMIT);
      g_assert_cmpuint (cheap->state->steps, ==, (limit + 4) / 5);
      g_assert_cmpint (rig_run (dear, PLENTY), ==, B32_STOP_CYCLE_LIMIT);
      g_assert_cmpuint (dear->state->steps, ==, (limit + 7) / 8);
    }
}

static void
test_self_modifying (void)
{
  g_autoptr (Rig) rig = rig_new (MACHINE, "lda 'B'\nsta &a\ntout 'A'");

  g_assert_cmpint (rig_run (rig, PLENTY), ==, B32_STOP_HALT);
  g_assert_cmpstr (rig->output->str, ==, "B");
  g_assert_cmpint (rig_run (rig, PLENTY), ==, B32_STOP_HALT);
  g_assert_cmpuint (rig->state->steps, ==, 4);
}

static void
test_traps (void)
{
  g_autoptr (Rig) rig =
      rig_new (MACHINE, "call a\nsta &100\nend\na: push rA\ncall b\npop rA\nb: ret");

  rig_trap_code (rig, 0);
  rig_trap_code (rig, 24);
  g_assert_cmpint (rig_run (rig, PLENTY), ==, B32_STOP_TRAP);
  rig_expect_stack (rig, "20<16 0 4<0");

  /* The inner return leaves the stack deeper than return_depth, so it does not trap. */
  rig->traps.return_depth = 0;
  g_assert_cmpint (rig_run (rig, PLENTY), ==, B32_STOP_TRAP);
  g_assert_false (rig->io.returned);
  g_assert_cmpint (rig_run (rig, PLENTY), ==, B32_STOP_TRAP);
  g_assert_true (rig->io.returned);
  g_assert_cmpint (rig_get (rig, "IP"), ==, 4);

  rig_trap_write (rig, 0x101);
  g_assert_cmpint (rig_run (rig, PLENTY), ==, B32_STOP_TRAP);
  g_assert_true (rig->io.wrote);
  g_assert_cmphex (rig->io.write_address, ==, 0x101);
}

static void
test_editing (void)
{
  g_autoptr (Rig) rig = rig_new (MACHINE, "a: call a");

  rig_run (rig, 2);
  MACHINE->set_cell (rig->state, 0x3FE, 9);
  rig_expect_stack (rig, "4<0 9");

  rig_set (rig, "A", -1);
  g_assert_cmphex (rig_get (rig, "A"), ==, 0xFFFF);
  rig_set (rig, "SP", 0x3F1);
  g_assert_cmphex (rig_get (rig, "SP"), ==, 0x3F0);
  rig_set (rig, "SP", 0);
  rig_expect_fault (rig, "stack overflow");
}

static void
test_explanations (void)
{
  g_autoptr (Rig) rig = rig_new (MACHINE, "lda 'H'\nsta _n\nsub rA _n\njmn a\njmz a\n"
                                          "a: cmp rA rB\ntin _n\ndiv rA rB\n_n:");

  rig_set_input (rig, "x", FALSE);
  rig_expect_explanations (
      rig, "Load A with $0048 = 72 = 'H'\n"
           "Store A ($0048 = 72 = 'H') at _n ($0020)\n"
           "Subtract $0048 = 72 = 'H' at _n ($0020) from A ($0048 = 72 = 'H'), giving $0000 = 0\n"
           "Do not jump to a ($0014): N is clear\n"
           "Jump to a ($0014): Z is set\n"
           "Compare A ($0000 = 0) with B ($0000 = 0): they are equal\n"
           "Do nothing: this nop pads the instruction before it to 4 bytes\n"
           "Wait for a key, and store its code at _n ($0020)\n"
           "This step faults: divide by zero at $001C");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/v4004/run/faults", test_faults);
  g_test_add_func ("/v4004/run/input", test_input);
  g_test_add_func ("/v4004/run/cycle-limit", test_cycle_limit);
  g_test_add_func ("/v4004/run/self-modifying", test_self_modifying);
  g_test_add_func ("/v4004/run/traps", test_traps);
  g_test_add_func ("/v4004/run/editing", test_editing);
  g_test_add_func ("/v4004/run/explanations", test_explanations);
  return g_test_run ();
}
