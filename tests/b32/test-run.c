/* Faults, traps, devices and what a debugger sees of a running B32.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "b32/rig.h"
#include "core/explain.h"

#include <string.h>

static Rig *
start (const char *lines, gboolean classic)
{
  g_autofree char *source = g_strdup_printf ("Start: %s\n END Start", lines);

  return rig_new (source, classic);
}

static void
test_faults (void)
{
  static const struct
  {
    const char *source;
    gboolean classic;
    guint64 steps;
    const char *message;
  } cases[] = {
    { "CHR $FF", FALSE, 0, "$FF at $1000 is not an instruction" },
    { "JMP $2000", FALSE, 1, "$00 at $2000 is not an instruction; the program has run into" },
    { "ADDA #1\n CHR 0", TRUE, 1, "empty memory" },
    { "LDX #$AF9E\n PUSH X\n RET", FALSE, 4,
      "$00 at $AFA0 is not an instruction; the program has run" },
    { "LDA #$1F\n STA ,X\n CHR 0", FALSE, 2, "empty memory" },
    { "CHR $2D", TRUE, 0, "$2D at $1000 is the B32+ instruction NOP" },
    { "CHR $38, $18", FALSE, 0, "$38 $18 at $1000 is not" },
    { "CHR $48, 3", FALSE, 0, "$48 $03 at $1000 is not" },
    { "LDA #9\n DIV8 A,B", FALSE, 1, "division by zero at $1002" },
    { "CALL Start", FALSE, 1920, "stack overflow at $1000" },
    { "PUSH A\n RET", FALSE, 1, "stack underflow at $1001" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (Rig) rig = start (cases[i].source, cases[i].classic);
      g_autofree State *before = NULL;

      g_assert_cmpint (rig_run (rig, cases[i].steps), ==, B32_STOP_BUDGET);
      before = g_memdup2 (rig->state, sizeof (State));
      g_assert_cmpint (rig_run (rig, 10), ==, B32_STOP_FAULT);
      g_assert_nonnull (strstr (rig->io.message, cases[i].message));
      g_assert_cmpmem (rig->state, sizeof (State), before, sizeof (State));
    }
}

static void
test_halt_and_self_modification (void)
{
  g_autoptr (Rig) rig = start ("LDA #4\n LDX #Next\n STA ,X\nNext: INCA", TRUE);

  for (guint i = 0; i < 2; i++)
    {
      g_assert_cmpint (rig_run (rig, 100), ==, B32_STOP_HALT);
      g_assert_true (rig->state->halted);
      g_assert_cmpuint (rig->state->steps, ==, 4);
      g_assert_cmphex (rig->state->ip, ==, 0x1007);
    }
}

static void
test_code_and_write_traps (void)
{
  g_autoptr (Rig) rig = start ("STX $2000\n PUSH X\n POP X\n JMP Start", FALSE);
  g_autofree guint8 *code = g_malloc0 (MEMORY_SIZE);
  g_autofree guint8 *writes = g_malloc0 (MEMORY_SIZE);
  B32Traps traps = { code, writes, -1 };

  rig->io.traps = &traps;
  code[0x1000] = 1;
  g_assert_cmpint (rig_run (rig, 100), ==, B32_STOP_TRAP);
  g_assert_cmpuint (rig->state->steps, ==, 4);
  g_assert_false (rig->io.wrote);

  writes[0x2001] = writes[0xFEFE] = 1;
  g_assert_cmpint (rig_run (rig, 100), ==, B32_STOP_TRAP);
  g_assert_true (rig->io.wrote);
  g_assert_cmphex (rig->io.write_address, ==, 0x2001);
  rig_run (rig, 1);
  g_assert_true (rig->io.wrote);
  g_assert_cmphex (rig->io.write_address, ==, 0xFEFE);
  g_assert_cmpuint (rig->state->steps, ==, 6);
}

static void
test_call_chain (void)
{
  g_autoptr (Rig) rig =
      start ("CALL One\n HALT\nOne: PUSH A\n PUSH X\n CALL Two\n POP X\n POP A\nTwo: RET", FALSE);
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (B32StackEntry));
  g_autoptr (GString) text = g_string_new (NULL);
  B32Traps traps = { .return_depth = 0 };

  rig_run (rig, 4);
  g_assert_cmpuint (b32_machine_b32.list_stack (rig->state, stack), ==, 7);
  for (guint i = 0; i < stack->len; i++)
    {
      const B32StackEntry *entry = &g_array_index (stack, B32StackEntry, i);

      g_string_append_printf (text, "%X:%u/%u/%X ", entry->address, entry->bits, entry->depth,
                              entry->is_return ? entry->call_site : 0);
    }
  g_assert_cmpstr (text->str, ==, "FEF9:16/5/1006 FEFB:16/3/0 FEFD:8/2/0 FEFE:16/0/1000 ");

  rig->io.traps = &traps;
  g_assert_cmpint (rig_run (rig, 100), ==, B32_STOP_TRAP);
  g_assert_true (rig->io.returned);
  g_assert_cmphex (rig->state->ip, ==, 0x1003);
}

static void
test_typed_keys (void)
{
  g_autoptr (Rig) rig = start ("LDA $FFFF\n LDX $FFFE\n STB $FFFE\n LDA $FFFF", FALSE);

  rig_set_keys (rig, "\nbcd");
  g_assert_false (rig->state->read_keyboard);
  rig_run (rig, 2);
  g_assert_true (rig->state->read_keyboard);
  g_assert_cmphex (rig_get (rig, REG_A), ==, '\n');
  g_assert_cmphex (rig_get (rig, REG_X), ==, 'b' << 8);
  g_assert_cmpint (rig_run (rig, 10), ==, B32_STOP_HALT);
  g_assert_cmphex (rig_get (rig, REG_A), ==, 0);
  g_assert_cmpuint (rig->state->input_position, ==, 4);
}

static void
test_piped_keys (void)
{
  g_autoptr (Rig) rig = start ("STA $FFFE\n LDA $FFFF\n DECX\n LDB ,X+", FALSE);

  rig->io.interactive = FALSE;
  rig_set_keys (rig, "\n");
  g_assert_cmpint (rig_run (rig, 10), ==, B32_STOP_INPUT);
  g_assert_cmpuint (rig->state->steps, ==, 3);
  g_assert_cmphex (rig_get (rig, REG_X), ==, 0xFFFF);

  rig->io.input_ended = TRUE;
  g_assert_cmpint (rig_run (rig, 10), ==, B32_STOP_HALT);
  g_assert_cmphex (rig_get (rig, REG_D), ==, 0x0D00);
}

static void
test_second_screen (void)
{
  g_autoptr (Rig) rig = start ("STX $CFA0\n STX $BFFE\n STX $BFFF", FALSE);
  g_autoptr (Rig) classic = start ("LDX #$C000\n STA ,X", TRUE);

  g_assert_cmpmem (b32_machine_b32.get_screen (rig->state, 1), B32_SCREEN_BYTES,
                   b32_machine_b32.get_screen (rig->state, 0), B32_SCREEN_BYTES);
  rig_run (rig, 2);
  g_assert_cmpuint (rig->state->n_screens, ==, 1);
  rig_run (rig, 1);
  g_assert_cmpuint (rig->state->n_screens, ==, 2);

  rig_run (classic, 10);
  g_assert_cmpuint (classic->state->n_screens, ==, 1);
}

static void
test_sleep (void)
{
  g_autoptr (Rig) rig = start ("SLEEP #300\n SLEEP #400", FALSE);

  rig->io.sleeps = TRUE;
  g_assert_cmpint (rig_run (rig, 10), ==, B32_STOP_SLEEP);
  g_assert_cmpuint (rig->io.sleep_ms, ==, 300);
  g_assert_cmpuint (rig->state->steps, ==, 1);
  rig->io.sleeps = FALSE;
  g_assert_cmpint (rig_run (rig, 10), ==, B32_STOP_HALT);
}

static void
test_edits (void)
{
  static const guint expected[N_REGISTERS] = { 0xFF,   0xFF,   0xFFFF, 0xFFFF, 0xFFFF,
                                               0xFFFF, 0xFF00, 0xFF,   0xFF };
  g_autoptr (Rig) rig = start ("NOP", FALSE);

  for (guint i = 0; i < N_REGISTERS; i++)
    {
      b32_machine_b32.set_register (rig->state, i, -1);
      g_assert_cmphex (rig_get (rig, i), ==, expected[i]);
    }

  b32_machine_b32.set_register (rig->state, INDEX_SP, 0);
  b32_machine_b32.set_cell (rig->state, 0xFFFF, 0x1E0);
  g_assert_cmpint (rig_run (rig, 1), ==, B32_STOP_FAULT);
  g_assert_nonnull (strstr (rig->io.message, "stack overflow"));
}

static void
test_split_budgets (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);

  for (guint i = 0; i < 300; i++)
    {
      g_autofree char *source = rig_random_source (rand, i % 4 == 0);
      g_autoptr (Rig) whole = rig_new (source, FALSE);
      g_autoptr (Rig) split = rig_new (source, FALSE);
      B32Stop stop = B32_STOP_BUDGET;

      rig_set_keys (whole, "some keys");
      rig_set_keys (split, "some keys");
      while (stop == B32_STOP_BUDGET && split->state->steps < 2000)
        stop = rig_run (split, g_rand_int (rand) % 8);

      g_assert_cmpint (rig_run (whole, split->state->steps + (stop == B32_STOP_FAULT)), ==, stop);
      g_assert_cmpmem (whole->state, sizeof (State), split->state, sizeof (State));
    }
}

static void
test_explanations (void)
{
  static const char *const cases[][2] = {
    { "LDA #'H'", "Load A with $48 ('H')" },
    { "LDX #$A000", "Load X with $A000 (40960)" },
    { "STA ,X", "Store A ($48, 'H') at $A000: row 0, column 0" },
    { "LDB ,X+", "Load B with $48 ('H') from $A000: row 0, column 0; then move X to $A001" },
    { "STA $C0A3",
      "Store A ($48, 'H') at $C0A3: the colours of row 1, column 1 of the second screen" },
    { "JEQ Start", "Do not jump to Start ($1000): nothing has been compared yet" },
    { "CMPA #200", "Compare A ($48, 'H') with $C8 (200): it is less" },
    { "JLT *+3", "Jump to $1014: the last comparison gave “less”" },
    { "ADDA #200", "Add $C8 (200) to A ($48, 'H'), giving $10 (16); this sets overflow" },
    { "DECA", "Subtract 1 from A ($10, 16), giving $0F (15); this clears overflow" },
    { "ADCA", "Add nothing: carry is clear" },
    { "DIV8 B,A", "Divide B ($48, 'H') by A ($0F, 15): 4 goes to A, and the remainder 12 to B" },
    { "CALL *+3", "Call $101D, to come back to $101D" },
    { "POP Y", "Take $101D (4125) off the stack into Y" },
    { "LDA $FFFF", "Take the next key into A, or 0 if there is none" },
    { "SLEEP #1", "Wait for 1 millisecond" },
    { "HALT", "Stop the machine" },
    { "NOP", "The program has ended" },
  };
  g_autoptr (GString) source = g_string_new (NULL);
  g_autoptr (Rig) rig = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    g_string_append_printf (source, " %s\n", cases[i][0]);

  rig = start (source->str, FALSE);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *explanation = b32_explain_next_step (rig->state, rig->program);

      g_assert_cmpstr (explanation, ==, cases[i][1]);
      rig_run (rig, 1);
    }
}

static void
test_format_instruction (void)
{
  g_autoptr (Rig) rig = start ("JMP Start\n LDB 2,Y\n MUL16 X,D\n STA ,X--\n CHR $FE", FALSE);
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint32 address = 0x1000; address < 0x100C; g_string_append_c (text, ';'))
    address += b32_machine_b32.format_instruction (rig->state, rig->program, address, text);
  g_assert_cmpstr (text->str, ==, "JMP #Start;LDB $0002,Y;MUL16 X,D;STA ,X--;CHR $FE;");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/b32/run/faults", test_faults);
  g_test_add_func ("/b32/run/halt-and-self-modification", test_halt_and_self_modification);
  g_test_add_func ("/b32/run/code-and-write-traps", test_code_and_write_traps);
  g_test_add_func ("/b32/run/call-chain", test_call_chain);
  g_test_add_func ("/b32/run/typed-keys", test_typed_keys);
  g_test_add_func ("/b32/run/piped-keys", test_piped_keys);
  g_test_add_func ("/b32/run/second-screen", test_second_screen);
  g_test_add_func ("/b32/run/sleep", test_sleep);
  g_test_add_func ("/b32/run/edits", test_edits);
  g_test_add_func ("/b32/run/split-budgets", test_split_budgets);
  g_test_add_func ("/b32/run/explanations", test_explanations);
  g_test_add_func ("/b32/run/format-instruction", test_format_instruction);
  return g_test_run ();
}
