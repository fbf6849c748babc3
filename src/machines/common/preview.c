/* Explains a step by trying it on a copy, so that the words cannot differ from the deed.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/common/preview.h"

#include <glib/gi18n.h>

char *
b32_preview_explain (const B32State *state, const B32Program *program, B32DescribeStep describe)
{
  g_autofree B32State *after = NULL;
  B32Io io;

  if (state->halted)
    return g_strdup (_ ("The program has ended"));

  after = g_memdup2 (state, program->machine->state_size);
  after->input_available = after->input_position;
  b32_io_init (&io);
  if (program->machine->run (after, program, &io, 1) == B32_STOP_FAULT)
    return g_strdup_printf (_ ("This step faults: %s"), io.message);
  return describe (state, after, program);
}

char *
b32_preview_add_result (char *sentence, const char *result)
{
  g_autofree char *start = sentence;

  /* Translators: a sentence such as “Add 1 to A”, then the value that comes of it. */
  return g_strdup_printf (_ ("%s, giving %s"), start, result);
}
