/* Running Reg16: each op at its edges, faults, input, and what a debugger needs.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/reg16/reg16.h"
#include "terminal/rig.h"

#define MACHINE (&b32_machine_reg16)
#define LOWEST G_MININT32
#define HIGHEST G_MAXINT32

static Rig *
run_on_pair (const char *op, gint32 first, gint32 second)
{
  g_autofree char *source = g_strdup_printf ("ldc 3 %d\nldc 15 %d\n%s 3 15", first, second, op);
  Rig *rig = rig_new (MACHINE, source);

  g_assert_cmpint (rig_run (rig, 3), ==, B32_STOP_BUDGET);
  g_assert_cmpint (rig_get (rig, "15"), ==, second);
  return rig;
}

static void
test_arithmetic (void)
{
  static const struct
  {
    const char *op;
    gint32 first, second, result;
  } cases[] = {
    { "add", 2, -5, -3 },
    { "add", HIGHEST, 1, LOWEST },
    { "add", LOWEST, LOWEST, 0 },
    { "sub", 2, 5, -3 },
    { "sub", LOWEST, 1, HIGHEST },
    { "sub", 0, LOWEST, LOWEST },
    { "mul", -6, 7, -42 },
    { "mul", 65536, 65536, 0 },
    { "mul", LOWEST, -1, LOWEST },
    { "mul", HIGHEST, HIGHEST, 1 },
    { "div", 7, 2, 3 },
    { "div", -7, 2, -3 },
    { "div", 7, -2, -3 },
    { "div", LOWEST, -1, LOWEST },
    { "mod", -7, 2, -1 },
    { "mod", 7, -2, 1 },
    { "mod", LOWEST, -1, 0 },
    { "mod", HIGHEST, LOWEST, HIGHEST },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (Rig) rig = run_on_pair (cases[i].op, cases[i].first, cases[i].second);

      g_assert_cmpint (rig_get (rig, "3"), ==, cases[i].result);
    }
}

static void
test_skips (void)
{
  static const gint32 rising[] = { LOWEST, -1, 0, 1, HIGHEST };
  /* For each op, whether it skips when the first register is less, equal and greater. */
  static const char *const cases[][2] = {
    { "skeq", "010" }, { "skne", "101" }, { "sklt", "100" },
    { "skle", "110" }, { "skgt", "001" }, { "skge", "011" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    for (gsize first = 0; first < G_N_ELEMENTS (rising); first++)
      for (gsize second = 0; second < G_N_ELEMENTS (rising); second++)
        {
          g_autoptr (Rig) rig = run_on_pair (cases[i][0], rising[first], rising[second]);
          gboolean skips = cases[i][1][(first >= second) + (first > second)] == '1';

          g_assert_cmpint (rig_get (rig, "IP"), ==, 3 + skips);
        }
}

static void
test_memory_and_output (void)
{
  g_autoptr (Rig) rig = rig_new (MACHINE, "data a -2147483648\nldm 1 a\nstm 1 16383\nldc 2 16383\n"
                                          "ldi 3 2\nsti 2 0\npush 3\npop 4\noutn 4\nline\n"
                                          "outs 0 16383\nhalt 0 -7");

  g_assert_cmpint (rig_run (rig, PLENTY), ==, B32_STOP_HALT);
  g_assert_cmpstr (rig->output->str, ==, "-2147483648\n");
  g_assert_cmpint (MACHINE->get_cell (rig->state, 0), ==, 16383);
  g_assert_cmpint (rig->state->exit_code, ==, -7);
  g_assert_cmpint (rig_run (rig, PLENTY), ==, B32_STOP_HALT);
  g_assert_cmpuint (rig->state->steps, ==, 11);
}

static void
test_faults (void)
{
  g_autofree char *full = rig_repeat ("", "skeq 0 0\n", 16383, "jump 0 16382");
  g_autofree char *skips_past_memory = rig_repeat ("line\n", "skeq 0 0\n", 16383, "");
  const char *const cases[][3] = {
    { "div 1 2", "division by zero at instruction 0" },
    { "line\nmod 1 2", "division by zero at instruction 1" },
    { "ldm 1 16384", "data index out of range at instruction 0: 16384" },
    { "stm 1 -1", "data index out of range at instruction 0: -1" },
    { "ldc 2 -5\nldi 1 2", "data index out of range at instruction 1: -5" },
    { "ldc 2 16384\nsti 1 2", "data index out of range at instruction 1: 16384" },
    { "outs 0 16384", "string index out of range at instruction 0: 16384" },
    { "outs 0 -1", "string index out of range at instruction 0: -1" },
    { "call 0 0", "stack overflow at instruction 0" },
    { "push 1\njump 0 0", "stack overflow at instruction 0" },
    { "pop 1", "stack underflow at instruction 0" },
    { "ret", "stack underflow at instruction 0" },
    { "", "running outside the program at instruction 0" },
    { "line", "running outside the program at instruction 1" },
    { full, "running outside the program at instruction 16384" },
    { skips_past_memory, "running outside the program at instruction 16385" },
    { "jump 0 1", "jumping outside the program at instruction 0: 1" },
    { "call 0 -1", "jumping outside the program at instruction 0: -1" },
    { "ldc 1 9\npush 1\nret", "jumping outside the program at instruction 2: 9" },
    { "inn 1", "end of input at instruction 0", " \r\n" },
    { "inn 1\ninn 1", "bad input at instruction 1: “1.5”", "1 1.5" },
    { "inn 1", "bad input at instruction 0: “2147483648”", "2147483648" },
    { "inn 1", "bad input at instruction 0: “\\xFF-”", "\xFF-" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (Rig) rig = rig_new (MACHINE, cases[i][0]);

      rig_set_input (rig, cases[i][2] != NULL ? cases[i][2] : "", TRUE);
      rig_expect_fault (rig, cases[i][1]);
      if (g_str_has_prefix (cases[i][1], "stack overflow"))
        g_assert_cmpint (rig_get (rig, "SP"), ==, 16384);
    }
}

static void
test_piped_input (void)
{
  g_autoptr (Rig) rig = rig_new (MACHINE, "inn 1\noutn 1\nline\njump 0 0");
  g_autoptr (Rig) endless = rig_new (MACHINE, "inn 1");
  g_autofree char *long_word = rig_repeat ("", "é", 500, "");

  rig_set_input (rig,
                 "\uFEFF+5\r\n\t-2147483648\u00A0"
                 "007 1",
                 FALSE);
  g_assert_cmpint (rig_run (rig, PLENTY), ==, B32_STOP_INPUT);
  g_assert_cmpstr (rig->output->str, ==, "5\n-2147483648\n7\n");

  rig_set_input (rig,
                 "\uFEFF+5\r\n\t-2147483648\u00A0"
                 "007 12",
                 TRUE);
  g_assert_cmpint (rig_run (rig, 1), ==, B32_STOP_BUDGET);
  g_assert_cmpint (rig_get (rig, "1"), ==, 12);

  rig_set_input (endless, long_word, FALSE);
  rig_expect_fault (endless, "bad input");
  g_assert_cmpint (rig_run (endless, 1), ==, B32_STOP_FAULT);
  g_assert_true (g_utf8_validate (endless->io.message, -1, NULL));
}

static void
test_typed_input (void)
{
  g_autoptr (Rig) rig = rig_new (MACHINE, "inn 1\ninn 2");

  rig->io.interactive = TRUE;
  rig_set_input (rig, "ten\n", FALSE);
  g_assert_cmpint (rig_run (rig, PLENTY), ==, B32_STOP_INPUT);
  g_assert_true (g_str_has_prefix (rig->io.message, "“ten” is not a whole number"));
  g_assert_cmpuint (rig->state->input_position, ==, 0);

  rig_set_input (rig, "ten\n10\n", FALSE);
  g_assert_cmpint (rig_run (rig, PLENTY), ==, B32_STOP_INPUT);
  g_assert_cmpstr (rig->io.message, ==, "");
  g_assert_cmpint (rig_get (rig, "1"), ==, 10);
}

static void
test_traps (void)
{
  g_autoptr (Rig) rig = rig_new (MACHINE, "call a\npush 0\nstm 1 9\nhalt\n"
                                          "label a\npush 0\ncall b\npop 0\nret\nlabel b\nret");

  rig_trap_code (rig, 0);
  rig_trap_code (rig, 8);
  g_assert_cmpint (rig_run (rig, PLENTY), ==, B32_STOP_TRAP);
  rig_expect_stack (rig, "6<5 0 1<0");

  rig->traps.return_depth = 0;
  g_assert_cmpint (rig_run (rig, PLENTY), ==, B32_STOP_TRAP);
  g_assert_true (rig->io.returned);
  g_assert_cmpint (rig_get (rig, "IP"), ==, 1);

  rig_trap_write (rig, 9);
  g_assert_cmpint (rig_run (rig, PLENTY), ==, B32_STOP_TRAP);
  g_assert_true (rig->io.wrote);
  g_assert_cmpuint (rig->io.write_address, ==, 9);
  rig_expect_stack (rig, "0");
}

static void
test_explanations (void)
{
  g_autoptr (Rig) rig = rig_new (MACHINE, "data n 7\nstring s \"a\\n\"\nldm 1 n\nldc 2 4\nmod 1 2\n"
                                          "sti 1 2\nskgt 1 2\ncall a\nhalt 0 2\nlabel a\npush 1\n"
                                          "pop 3\ninn 4\noutn 4\nouts s\nline\nret");

  rig_set_input (rig, "5", TRUE);
  rig_expect_explanations (
      rig, "Load register 1 with 7 from n (data word 0)\n"
           "Load register 2 with 4\n"
           "Take the remainder of register 1 (7) divided by register 2 (4), giving 3\n"
           "Store register 1 (3) at data word 4\n"
           "Do not skip the next instruction: register 1 (3) < register 2 (4)\n"
           "Call a (instruction 7)\n"
           "Put register 1 (3) on the stack\n"
           "Take 3 off the stack into register 3\n"
           "Read a whole number into register 4\n"
           "Print register 4 (5)\n"
           "Print “a\\n”\n"
           "Start a new line\n"
           "Return to instruction 6\n"
           "Stop the machine, with exit code 2\n"
           "The program has ended");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/reg16/run/arithmetic", test_arithmetic);
  g_test_add_func ("/reg16/run/skips", test_skips);
  g_test_add_func ("/reg16/run/memory-and-output", test_memory_and_output);
  g_test_add_func ("/reg16/run/faults", test_faults);
  g_test_add_func ("/reg16/run/piped-input", test_piped_input);
  g_test_add_func ("/reg16/run/typed-input", test_typed_input);
  g_test_add_func ("/reg16/run/traps", test_traps);
  g_test_add_func ("/reg16/run/explanations", test_explanations);
  return g_test_run ();
}
