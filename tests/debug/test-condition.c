/* Breakpoint conditions: their values, and what is said about bad ones.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/error.h"
#include "debug/driver.h"

static const char b32_source[] = "Start:\n LDX #$A010\n LDA #5\n LDB #255\n INCB\n JMP #Done\n"
                                 "Total:\n WORD 42\nDone:\n END Start\n";

static Driver *
run_to_end (const char *machine_id, const char *source)
{
  Driver *driver = driver_new (assemble_for (machine_id, source), NULL);

  DO (driver, B32_COMMAND_RUN);
  return driver;
}

static void
assert_value (const Driver *driver, const char *text, gint64 expected)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (B32Condition) condition = b32_condition_parse (text, driver->program, &error);

  g_test_message ("%s", text);
  g_assert_no_error (error);
  g_assert_cmpint (b32_condition_evaluate (condition, driver->snapshot->state), ==, expected);
}

static void
assert_rejected (const Driver *driver, const char *text, const char *expected)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (b32_condition_parse (text, driver->program, &error));
  g_assert_error (error, B32_ERROR, B32_ERROR_BAD_VALUE);
  if (!g_pattern_match_simple (expected, error->message))
    g_assert_cmpstr (error->message, ==, expected);
}

/* The compiler is the reference for precedence. */
#pragma GCC diagnostic ignored "-Wparentheses"
#define ASSERT_AS_IN_C(expression) assert_value (driver, #expression, expression)

static void
test_operators (void)
{
  g_autoptr (Driver) driver = run_to_end ("b32", b32_source);

  ASSERT_AS_IN_C (1 + 2 * 3 - 8 / 4 % 3);
  ASSERT_AS_IN_C (20 - 5 - 3);
  ASSERT_AS_IN_C (1 << 2 + 1 >> 1);
  ASSERT_AS_IN_C (6 & 3 == 3);
  ASSERT_AS_IN_C (9 | 6 ^ 3 & 5);
  ASSERT_AS_IN_C (1 || 0 && 0);
  ASSERT_AS_IN_C (2 < 3 != 3 <= 2);
  ASSERT_AS_IN_C (2 > 3 == 2 >= 2);
  ASSERT_AS_IN_C (-7 / 2 + ~5 + !3 + !0);
  ASSERT_AS_IN_C ((1 + 2) * -(3 + 4));
  ASSERT_AS_IN_C (0 ? 1 : 2 ? 3 : 4);
}

static void
test_edges (void)
{
  g_autoptr (Driver) driver = run_to_end ("b32", b32_source);

  assert_value (driver, "1 / 0 + 1 % 0 + [-1] + [$10000] + (1 << 64) + (1 << -1) + (1 >> 99)", 0);
  assert_value (driver, "(1 << 63) / -1", G_MININT64);
  assert_value (driver, "(1 << 63) % -1", 0);
  assert_value (driver, "-(1 << 63) - 1", G_MAXINT64);
}

static void
test_names (void)
{
  g_autoptr (Driver) b32 = run_to_end ("b32", b32_source);

  assert_value (b32, "X == $A010 && a > 3", 1);
  assert_value (b32, "\u00A0A == #5\t", 1);
  assert_value (b32, "'A' + %11 % 2 + 0x10 + ')'", 123);
  assert_value (b32, "total", driver_get_address (b32, "Total"));
  assert_value (b32, "[Total] + [Total + 1]", 42);
  assert_value (b32, "O == (F & 1) && !C", 1);
}

static void
test_numbered_registers (void)
{
  g_autoptr (Driver) reg16 = run_to_end ("reg16", "data n 1\ndata sum -9\n ldc 15 -7\n halt\n");

  assert_value (reg16, "R15 + r0 + 15", 8);
  assert_value (reg16, "sum * 100 + [sum]", 91);
  assert_rejected (reg16, "R16", "Column 1: no register or label is named “R16”; did you mean “R*");
}

static void
test_errors (void)
{
  static const char *const cases[][2] = {
    { "", "Column 1: a register, a label or a number is missing" },
    { "A ==", "Column 5: a register, a label or a number is missing" },
    { "A = 3", "Column 3: “=” is not an operator; did you mean “==”?" },
    { "A <> 3", "Column 3: “<>” is not an operator; did you mean “!=”?" },
    { "(A AND B)", "Column 4: “and” is not an operator; did you mean “&&”?" },
    { "A order", "Column 3: expected an operator, such as == or &&, but found “order”" },
    { "A)", "Column 2: expected an operator, such as == or &&, but found “)”" },
    { "[Totl]", "Column 2: no register or label is named “Totl”; did you mean “Total”?" },
    { "X == A010", "Column 6: no register or label is named “A010”; did you mean “$A010”?" },
    { "FE", "Column 1: no register or label is named “FE”; did you mean “$FE”?" },
    { "ab", "Column 1: no register or label is named “ab”; did you mean “$ab”?" },
    { "FEh", "Column 1: no register or label is named “FEh”; did you mean “$FE”?" },
    { "1F", "Column 1: “1F” is not a number; did you mean “$1F”?" },
    { "A == 0b101", "Column 6: “0b101” is not a number; did you mean “%101”?" },
    { "'é' + zigzag", "Column 7: no register or label is named “zigzag”" },
    { "(A", "Column 3: “)” is missing" },
    { "[A)", "Column 3: “]” is missing" },
    { "A ? 1", "Column 6: “:” is missing" },
    { "A + *", "Column 5: expected a register, a label or a number, but found “*”" },
    { "A + $G", "Column 5: *$G*" },
    { "'", "Column 1: *" },
    { "\xFF", "Column 1: *" },
  };
  g_autoptr (Driver) driver = run_to_end ("b32", b32_source);

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_rejected (driver, cases[i][0], cases[i][1]);
}

static void
test_limits (void)
{
  g_autoptr (Driver) driver = run_to_end ("b32", b32_source);
  g_autoptr (GString) deep = g_string_new ("1");
  g_autoptr (GString) wide = g_string_new (" 1");

  for (int i = 0; i < B32_CONDITION_MAX_NESTING; i++)
    g_string_append_c (g_string_prepend_c (deep, '('), ')');
  assert_value (driver, deep->str, 1);
  assert_rejected (driver, g_string_prepend_c (deep, '-')->str, "Column 33: *the limit is 32");

  while (wide->len < B32_CONDITION_MAX_LENGTH)
    g_string_append (wide, "+1");
  assert_value (driver, wide->str, 500);
  assert_rejected (driver, g_string_append_c (wide, '0')->str, "Column 1001: *1000 characters");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/condition/operators", test_operators);
  g_test_add_func ("/condition/edges", test_edges);
  g_test_add_func ("/condition/names", test_names);
  g_test_add_func ("/condition/errors", test_errors);
  g_test_add_func ("/condition/limits", test_limits);
  g_test_add_func ("/condition/numbered-registers", test_numbered_registers);
  return g_test_run ();
}
