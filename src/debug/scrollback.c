/* The end of a terminal's output, in a ring of plain bytes.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/scrollback.h"

#include <string.h>

void
b32_scrollback_append (B32Scrollback *self, const guint8 *bytes, gsize length)
{
  while (length > 0)
    {
      gsize offset = self->total % B32_SCROLLBACK_BYTES;
      gsize part = MIN (length, B32_SCROLLBACK_BYTES - offset);

      memcpy (self->ring + offset, bytes, part);
      self->total += part;
      bytes += part;
      length -= part;
    }
}

GBytes *
b32_scrollback_get_bytes (const B32Scrollback *self)
{
  gsize oldest = self->total % B32_SCROLLBACK_BYTES;
  guint8 *bytes;

  if (self->total <= B32_SCROLLBACK_BYTES)
    return g_bytes_new (self->ring, self->total);

  bytes = g_malloc (B32_SCROLLBACK_BYTES);
  memcpy (bytes, self->ring + oldest, B32_SCROLLBACK_BYTES - oldest);
  memcpy (bytes + B32_SCROLLBACK_BYTES - oldest, self->ring, oldest);
  return g_bytes_new_take (bytes, B32_SCROLLBACK_BYTES);
}
