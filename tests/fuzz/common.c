/* What the fuzz targets share.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "fuzz/fuzz.h"

#include "core/explain.h"

#define N_LOOKS 12

static void
check_text (const char *text)
{
  g_assert_true (g_utf8_validate (text, -1, NULL));
}

void
fuzz_run (const B32Program *program)
{
  static const char input[] = "12 -7\nx 99999999999\n\xFF";
  const B32Machine *machine = program->machine;
  g_autofree B32State *state = b32_state_new (program, 1);
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (B32StackEntry));
  B32Stop stop = B32_STOP_BUDGET;
  B32Io io;

  b32_io_init (&io);
  io.input = (const guint8 *) input;
  io.input_ended = TRUE;
  state->input_available = sizeof input;

  for (guint look = 0; look < N_LOOKS && stop == B32_STOP_BUDGET; look++)
    {
      g_autofree char *explanation = b32_explain_next_step (state, program);
      g_autoptr (GString) text = g_string_new (NULL);

      check_text (explanation);
      if (state->ip < machine->code_size)
        g_assert_cmpuint (machine->format_instruction (state, program, state->ip, text), >, 0);
      check_text (text->str);
      b32_state_find_line (state, program, state->ip);

      stop = machine->run (state, program, &io, look < N_LOOKS / 2 ? 1 : 1U << look);
      check_text (io.message);
    }

  machine->list_stack (state, stack);
}

char *
fuzz_executable (const B32Machine *machine, GBytes *bytes)
{
  g_autoptr (B32Program) program = b32_program_new (machine, NULL);
  GString *text;

  if (!machine->read_executable (program, bytes, NULL))
    return NULL;

  text = g_string_new (NULL);
  machine->disassemble (program, text);
  check_text (text->str);
  fuzz_run (program);

  return g_string_free (text, FALSE);
}
