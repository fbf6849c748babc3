/* Any draft is refused, or its text survives being written and read again.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "fuzz/fuzz.h"
#include "ui/project/draft-format.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);
  g_autoptr (GError) error = NULL;
  g_autoptr (B32Draft) draft = b32_draft_parse (bytes, &error);
  g_autoptr (GBytes) written = NULL;
  g_autoptr (B32Draft) again = NULL;
  g_autoptr (GBytes) saved = NULL;

  if (draft == NULL)
    return 0;

  g_assert_true (g_utf8_validate (draft->text, -1, NULL));
  saved = b32_text_encode (draft->text, &draft->format, NULL);
  written = b32_draft_serialize (draft);
  again = b32_draft_parse (written, NULL);
  g_assert_cmpstr (again->text, ==, draft->text);
  return 0;
}
