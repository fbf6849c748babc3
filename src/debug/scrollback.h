/* The end of a terminal's output, in a ring of plain bytes.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/snapshot.h"

/* A zeroed scrollback is empty. */
typedef struct
{
  guint64 total; /* How much has been written in all. */
  guint8 ring[B32_SCROLLBACK_BYTES];
} B32Scrollback;

void b32_scrollback_append (B32Scrollback *self, const guint8 *bytes, gsize length);

/* What is kept, oldest first. */
GBytes *b32_scrollback_get_bytes (const B32Scrollback *self);
