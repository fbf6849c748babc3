/* Any condition gives an error or a value.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/condition.h"
#include "fuzz/fuzz.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autofree char *text = g_utf8_make_valid (size > 0 ? (const char *) data : "", (gssize) size);

  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    {
      g_autoptr (B32Program) program = b32_assemble (*machine, (*machine)->new_source, NULL);
      g_autoptr (GError) error = NULL;
      g_autoptr (B32Condition) condition = b32_condition_parse (text, program, &error);
      g_autofree B32State *state = condition != NULL ? b32_state_new (program, 0) : NULL;

      if (condition != NULL)
        b32_condition_evaluate (condition, state);
      else
        g_assert_true (g_utf8_validate (error->message, -1, NULL));
    }

  return 0;
}
