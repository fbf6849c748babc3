/* Any file is refused or opens, and text that opens can be saved as it came.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/load.h"
#include "fuzz/fuzz.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);
  g_autoptr (B32Loaded) loaded = b32_load (bytes, "file", NULL, NULL, NULL);
  g_autoptr (GBytes) saved = NULL;

  if (loaded == NULL)
    return 0;

  g_assert_true (g_utf8_validate (loaded->text, -1, NULL));
  saved = b32_text_encode (loaded->text, &loaded->format, NULL);
  g_assert_nonnull (saved);
  return 0;
}
