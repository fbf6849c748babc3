/* A second, simple B32. It runs instructions from their text, and shares no code with the real one.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>

typedef struct
{
  int a, b, x, y, ip, sp, cf, f;
  gboolean halted;
  guint8 memory[0x10000];
} Reference;

/* Runs @form, in which "?" stands for @value, with an empty keyboard. RND gives @random. Returns
 * FALSE on a fault. */
gboolean reference_step (Reference *self, const char *form, int value, int random);
