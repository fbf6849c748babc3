/* Calls a function at most once in an interval, and never drops the last request.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>

typedef struct
{
  guint interval_ms;
  GSourceOnceFunc func;
  gpointer data;

  gint64 last_call;
  guint timer;
} B32Throttle;

void b32_throttle_init (B32Throttle *self, guint interval_ms, GSourceOnceFunc func, gpointer data);
void b32_throttle_request (B32Throttle *self, gboolean at_once);
void b32_throttle_cancel (B32Throttle *self);
