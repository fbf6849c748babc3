/* Any bytes are refused, or disassemble and run. MACHINE is the machine's id.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "fuzz/fuzz.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);

  g_free (fuzz_executable (b32_machine_find (MACHINE), bytes));
  return 0;
}
