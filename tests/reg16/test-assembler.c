/* The Reg16 assembler: operands, strings, diagnostics, fixes and tokens.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/reg16/instructions.h"
#include "machines/reg16/reg16.h"
#include "terminal/checks.h"

#define MACHINE (&b32_machine_reg16)

static char *
list_program (const Rig *rig)
{
  GString *text = g_string_new (NULL);

  for (guint32 position = 0; b32_program_find_code (rig->program, position) != NULL; position++)
    {
      MACHINE->format_instruction (rig->state, rig->program, position, text);
      g_string_append_c (text, '\n');
    }
  return g_string_free (text, FALSE);
}

static void
test_operands (void)
{
  static const char *const cases[][2] = {
    { "LDC 15 -2147483648\n\tRet\nline 0\n halt 0", "ldc 15 -2147483648\nret\nline\nhalt 0 0\n" },
    { " jump a\n  LABEL a\n call 0 A\nlabel A", "jump 0 a\ncall 0 A\n" },
    { "data a\ndata b 1\n ldc 1 b\n ldm b\n add 1 b", "ldc 1 1\nldm 0 b\nadd 1 1\n" },
    { " outn 1 print it\n ret to 5\n halt the end", "outn 1\nret\nhalt 0 0\n" },
    { "label 2nd\n jump 2nd go back\n push 1 2 3", "jump 0 2nd\npush 1\n" },
    { " # a\n//b\n\n ldc 1 +5 //c", "ldc 1 5\n" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (Rig) rig = rig_new (MACHINE, cases[i][0]);
      g_autofree char *listing = list_program (rig);

      g_assert_cmpstr (listing, ==, cases[i][1]);
    }
}

static void
test_strings (void)
{
  static const char *const cases[][2] = {
    { "string s  a, b  ", " a, b  " },
    { "string s a  // b", "a" },
    { "string s http://a #b", "http://a #b" },
    { "string s // b", "" },
    { "string s", "" },
    { "string s \"a\\n\\t\\\\\\\" \" // b", "a\n\t\\\" " },
    { "string s   \"a // b\" ", "a // b" },
    { "string s \"a\" or \"b\\n\"", "\"a\" or \"b\\n\"" },
    { "string s né\nstring 0 x\n outs 0 0\n outs 0 2\n outs 0 1", "xnéné" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *source = g_strconcat (cases[i][0], "\n outs s\n halt", NULL);
      g_autoptr (Rig) rig = rig_new (MACHINE, source);

      g_assert_cmpuint (rig->program->n_warnings, ==, 0);
      g_assert_cmpint (rig_run (rig, PLENTY), ==, B32_STOP_HALT);
      g_assert_cmpstr (rig->output->str, ==, cases[i][1]);
    }
}

static void
test_problems (void)
{
  static const Problem problems[] = {
    { " psh 1", "1:2: error: “psh” is not an instruction", " push 1" },
    { "lable a\n jump a", "1:1: error: “lable” is not an instruction", "label a\n jump a" },
    { "label top\n jump tpo", "2:7: error: no label is named “tpo”", "label top\n jump top" },
    { " outs greeting", "1:7: error: no string is named “greeting”" },
    { "label cont\n ldm 1 count", "2:8: error: no data word is named “count”" },
    { "data cont\n stm 1 count", "2:8: error: no data word is named", "data cont\n stm 1 cont" },
    { " ldc 1 size", "1:8: error: no label, data word or string is named “size”" },
    { "a: jump a", "1:1: error: a label has a line of its own", "label a\n        jump a" },
    { "label a:\n jump a", "1:7: error: “a:” cannot be a name", "label a\n jump a" },
    { "label 5", "1:7: error: “5” cannot be a name" },
    { "label a\ndata a", "2:6: error: “a” is already defined on line 1" },
    { "data", "1:1: error: data needs an operand" },
    { "data a 0x10", "1:8: error: “0x10” is not a number", "data a 16" },
    { " add 1, 2", "1:7: error: operands are separated by blanks", " add 1 2" },
    { " add 1 16", "1:8: error: “16” is not a register" },
    { " push -1", "1:7: error: “-1” is not a register" },
    { " ldc r1 5", "1:6: error: “r1” is not a register", " ldc 1 5" },
    { " ldc x 5", "1:6: error: “x” is not a register" },
    { " ldc 1 #5", "1:8: error: “#5” is not a number", " ldc 1 5" },
    { " ldc 1 $FFFFFFFF", "1:8: error: “$FFFFFFFF” is not a number", " ldc 1 -1" },
    { " ldc 1 0b101", "1:8: error: “0b101” is not a number", " ldc 1 5" },
    { " ldc 1 %101", "1:8: error: “%101” is not a number", " ldc 1 5" },
    { " ldc 1 1.5", "1:8: error: “1.5” is not a number" },
    { " ldc 1 2147483648", "1:8: error: 2147483648 does not fit" },
    { " ldc 1 -18446744073709551617", "1:8: error: -18446744073709551617 does not fit" },
    { " ldc 1", "1:2: error: ldc needs two operands: register value" },
    { " outn", "1:2: error: outn needs an operand" },
    { " outs 3", "1:7: error: a number alone", " outs 0 3" },
    { " halt 3", "1:7: error: a number alone", " halt 0 3" },
    { " outs \"a b\"", "1:7: error: outs takes the name of a string" },
    { "; note", "1:1: error: a comment begins with “//”", "// note" },
    { "string 1 a\nstring 1 b", "2:8: error: string 1 is already defined on line 1" },
    { "string 16384 a", "1:8: error: there is no string 16384" },
    { "data a\n ldm a", "2:6: warning: no register is given", "data a\n ldm 0 a" },
    { "data a\n outn a", "2:7: warning: outn takes a register" },
    { "data a\n jump a", "2:7: warning: “a” is a data word" },
    { "label a\n outs a", "2:7: warning: “a” is a label" },
    { "string a\n stm 1 a", "2:8: warning: “a” is a string" },
    { " add 1 2 add them", "1:10: warning: “add them” is ignored", " add 1 2 // add them" },
    { " outn 1 line", "1:9: warning: “line” is ignored", " outn 1\n        line" },
    { "string a “b”", "1:10: warning: curly quotes", "string a \"b\"" },
    { "string a \"b", "1:10: warning: the text has no closing quote", "string a \"b\"" },
    { "string a \"\\q\"", "1:11: warning: “\\q” is not an escape" },
  };

  checks_expect_problems (MACHINE, problems, G_N_ELEMENTS (problems));
}

static char *
define_too_many (const char *keyword)
{
  GString *source = g_string_new (NULL);

  for (guint i = 0; i < MEMORY_SIZE + 2; i++)
    g_string_append_printf (source, "%s n%u\n", keyword, i);
  return g_string_free (source, FALSE);
}

static void
test_full_memories (void)
{
  g_autofree char *program = rig_repeat ("", "line\n", MEMORY_SIZE + 2, "");
  g_autofree char *data = define_too_many ("data");
  g_autofree char *strings = define_too_many ("string");
  const Problem problems[] = {
    { program, "16385:1: error: the program memory is full" },
    { data, "16385:1: error: the data memory is full" },
    { strings, "16385:8: error: the string memory is full" },
  };

  checks_expect_problems (MACHINE, problems, G_N_ELEMENTS (problems));
}

static void
test_tokens (void)
{
  checks_expect_tokens (MACHINE, "# s\nstring s \"s //\" // s\n outs 0 s say s\n ots s\ndata d 5",
                        "T(# s) I(string) D(s) T(\"s //\") T(// s) I(outs) N(0) R(s) T(say s) R(s) "
                        "I(data) D(d) N(5)");
}

/* Random instructions, written as the formatter writes them, come back as the same text. */
static void
test_round_trip (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (16);
  g_autoptr (B32Program) nameless = b32_assemble (MACHINE, "", NULL);
  g_autoptr (GString) source = g_string_new (NULL);
  g_autoptr (Rig) rig = NULL;
  g_autofree char *listing = NULL;

  for (guint i = 0; i < 5000; i++)
    {
      Instruction instruction = { i % N_OPS, g_rand_int (rand) % 16, 0,
                                  (gint32) g_rand_int (rand) };

      if (reg16_signatures[instruction.op].n == OPERAND_REGISTER)
        instruction.n &= 15;
      reg16_instruction_format (&instruction, nameless, source);
      g_string_append_c (source, '\n');
    }

  rig = rig_new (MACHINE, source->str);
  listing = list_program (rig);
  g_assert_cmpuint (rig->program->n_warnings, ==, 0);
  g_assert_cmpstr (listing, ==, source->str);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  checks_add_tests (MACHINE);
  g_test_add_func ("/reg16/assembler/operands", test_operands);
  g_test_add_func ("/reg16/assembler/strings", test_strings);
  g_test_add_func ("/reg16/assembler/problems", test_problems);
  g_test_add_func ("/reg16/assembler/full-memories", test_full_memories);
  g_test_add_func ("/reg16/assembler/tokens", test_tokens);
  g_test_add_func ("/reg16/assembler/round-trip", test_round_trip);
  return g_test_run ();
}
