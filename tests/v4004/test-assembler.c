/* The V4004 assembler: its bytes, diagnostics, fixes and tokens.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/v4004/v4004.h"
#include "terminal/checks.h"

#define MACHINE (&b32_machine_v4004)

static void
test_bytes (void)
{
  static const char *const cases[][2] = {
    { "", "0000" },
    { "_only:", "0000" },
    { "SUB Rc rA", "0400ca0c0003" },
    { "mul rB &120", "0400b10a2001" },
    { "end", "040000000000" },
    { "a:jmp a;x", "0400f1030000" },
    { "lda #0000fFfF", "0400a00fffff" },
    { "tout ' '\ntout ';'\ntout '''\ntout ':' ; x", "100000f1200000f13b0000f1270000f13a00" },
    { "nop\r\nface:\rjmp face", "080000030003f1030400" },
    { "jmp face", "0400f103cefa" },
    { "jmp b\n_a: nop\nb:\n\nlda _a", "0c00f103080000000000a10f0400" },
    { "sta y\nx:\ny:", "0400a10e0800" },
    { "end: jmp End\nEnd: jmp end", "0800f1030400f1030000" },
    { "größe+1: call größe+1", "040000010000" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (Rig) rig = rig_new (MACHINE, cases[i][0]);
      g_autofree char *hex = rig_write_hex (rig->program);

      g_assert_cmpstr (hex, ==, cases[i][1]);
    }
}

static void
test_problems (void)
{
  static const Problem problems[] = {
    { "lad #1", "1:1: error: “lad” is not an instruction", "lda #1" },
    { "start: jmp strat", "1:12: error: no label is named “strat”", "start: jmp start" },
    { "lda 10", "1:5: error: “10” needs “#”", "lda #10" },
    { "add rA 0x1f", "1:8: error: “0x1f” needs “#”", "add rA #1F" },
    { "sta $20", "1:5: error: “$20” needs “#”", "sta &20" },
    { "lda #0x1f", "1:5: error: “#0x1f” is not a number", "lda #1F" },
    { "lda 0b101", "1:5: error: “0b101” needs “#”", "lda #5" },
    { "lda #%101", "1:5: error: “#%101” is not a number", "lda #5" },
    { "lda #0b10100101", "1:5: error: “#0b10100101” is not a number", "lda #A5" },
    { "lda #-1", "1:5: error: “#-1” is not a number", "lda #FFFF" },
    { "lda #' '", "1:5: error: “#' '” is not a number", "lda ' '" },
    { "lda #", "1:5: error: “#” is not a number" },
    { "lda ##1", "1:5: error: “##1” is not a number" },
    { "lda #10000", "1:5: error: “#10000” does not fit" },
    { "jmp 10000000000000000000", "1:5: error: “10000000000000000000” does not fit" },
    { "lda #_x\n_x:", "1:5: error: a label is always an address", "lda _x\n_x:" },
    { "add rA, rB", "1:7: error: operands are separated by blanks", "add rA rB" },
    { "push a", "1:6: error: “a” is not a register", "push rA" },
    { "add rA rE", "1:8: error: “rE” is not a register" },
    { "add rA", "1:1: error: add needs two operands" },
    { "jmp ; x", "1:1: error: jmp needs an operand" },
    { "cmp rA #1", "1:8: error: cmp cannot take “#1”; expected rA rB" },
    { "lda rA #5", "1:5: error: lda cannot take “rA”" },
    { "jmp #4", "1:5: error: jmp cannot take “#4”", "jmp &4" },
    { "tout 'a b'", "1:6: error: single quotes hold exactly one" },
    { "tout 'é'", "1:6: error: single quotes hold exactly one" },
    { "tout 'a", "1:6: error: single quotes hold exactly one", "tout 'a'" },
    { "tout \"a\"", "1:6: error: single quotes hold exactly one", "tout 'a'" },
    { "tout '\\n'", "1:6: error: single quotes hold exactly one", "tout #A" },
    { "tout ‘ ’", "1:6: error: curly quotes", "tout ' '" },
    { "lda #1  end", "1:9: error: “end” begins another", "lda #1\n        end" },
    { "nop idle", "1:5: error: the instruction is complete", "nop ; idle" },
    { "// idle", "1:1: error: a comment begins with “;”", "; idle" },
    { "top nop\njmp top", "1:1: error: “top” needs a colon", "top: nop\njmp top" },
    { "top\njmp top", "1:1: error: “top” needs a colon", "top:\njmp top" },
    { "top : nop", "1:1: error: “top” needs a colon", "top: nop" },
    { "Rb: nop", "1:1: error: “Rb” is a register" },
    { "#a: nop", "1:1: error: “#a:” cannot be a label" },
    { "a: nop\na: nop", "2:1: error: “a” is already defined on line 1" },
    { "a: lda a", "1:8: warning: “a” is a code label" },
    { "call _a\n_a:", "1:6: warning: “_a” begins with “_”" },
    { "jmp 0", "1:5: warning: no label is named “0”", "jmp &0" },
    { "nop\ntail:", "2:1: warning: no instruction follows “tail”" },
    { "_a:\nnop", "1:1: warning: the slot of “_a”" },
    { "_a: #5", "1:5: warning: “#5” is ignored", "_a: ; #5" },
    { "sta &3ff", "1:5: warning: “&3ff” is past the last word" },
  };

  checks_expect_problems (MACHINE, problems, G_N_ELEMENTS (problems));
}

static void
test_room (void)
{
  g_autofree char *below_stack = rig_repeat ("", "nop\n", 224, "");
  g_autofree char *full = rig_repeat ("", "nop\n", 255, "_a:");
  g_autofree char *too_full = rig_repeat ("", "nop\n", 256, "_a:\n_b:");
  g_autoptr (Rig) rig = rig_new (MACHINE, below_stack);
  const Problem problems[] = {
    { full, "225:1: warning: from here on the program lies in the stack" },
    { too_full, "257:1: error: memory is full" },
  };

  g_assert_cmpuint (rig->program->n_warnings, ==, 0);
  checks_expect_problems (MACHINE, problems, G_N_ELEMENTS (problems));
}

static void
test_tokens (void)
{
  checks_expect_tokens (MACHINE, "top: tout ';' ; top\n jpm top\n add rA _n;x\n_n: ; n",
                        "D(top) I(tout) N(';') T(; top) R(top) I(add) R(_n) T(;x) D(_n) T(; n)");
}

static void
test_names (void)
{
  static const char *const invalid[] = {
    "", "rA", "#a", "&a", "a b", " a", "a:", "a,", "a'", "a\n"
  };

  g_assert_true (MACHINE->is_valid_name ("_größe+1"));
  for (gsize i = 0; i < G_N_ELEMENTS (invalid); i++)
    g_assert_false (MACHINE->is_valid_name (invalid[i]));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  checks_add_tests (MACHINE);
  g_test_add_func ("/v4004/assembler/bytes", test_bytes);
  g_test_add_func ("/v4004/assembler/problems", test_problems);
  g_test_add_func ("/v4004/assembler/room", test_room);
  g_test_add_func ("/v4004/assembler/tokens", test_tokens);
  g_test_add_func ("/v4004/assembler/names", test_names);
  return g_test_run ();
}
