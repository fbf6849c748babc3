/* Any text assembles or is reported; what assembles runs, and comes back through the
 * disassembler as the same bytes. MACHINE is the machine's id.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "fuzz/fuzz.h"

static void
check_range (const B32Range *range, glong n_characters)
{
  g_assert_cmpint ((glong) range->line + range->column + range->length, <=, n_characters);
}

static void
check_round_trip (const B32Program *program)
{
  const B32Machine *machine = program->machine;
  g_autoptr (GBytes) bytes = machine->write_executable (program);
  g_autofree char *text = fuzz_executable (machine, bytes);
  g_autoptr (B32Program) again = NULL;
  g_autoptr (GBytes) same = NULL;

  g_assert_nonnull (text);
  again = b32_assemble (machine, text, NULL);
  g_assert_cmpuint (again->n_errors, ==, 0);
  same = machine->write_executable (again);
  g_assert_true (g_bytes_equal (bytes, same));
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autofree char *text = g_utf8_make_valid (size > 0 ? (const char *) data : "", (gssize) size);
  const B32Options options = { .classic = size % 4 == 0, .collect_tokens = TRUE };
  g_autoptr (B32Program) program = b32_assemble (b32_machine_find (MACHINE), text, &options);
  glong n_characters = g_utf8_strlen (text, -1);

  for (guint i = 0; i < program->diagnostics->len; i++)
    {
      const B32Diagnostic *problem = g_ptr_array_index (program->diagnostics, i);

      g_assert_true (g_utf8_validate (problem->message, -1, NULL));
      check_range (&problem->range, n_characters);
      for (guint j = 0; j < problem->n_edits; j++)
        {
          g_assert_true (g_utf8_validate (problem->edits[j].text, -1, NULL));
          check_range (&problem->edits[j].range, n_characters);
        }
    }
  for (guint i = 0; i < program->tokens->len; i++)
    check_range (&g_array_index (program->tokens, B32Token, i).range, n_characters);

  if (program->n_errors == 0)
    fuzz_run (program);
  if (program->n_errors == 0 && program->machine->write_executable != NULL)
    check_round_trip (program);

  return 0;
}
