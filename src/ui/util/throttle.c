/* Calls a function at most once in an interval.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/throttle.h"

static void
call (B32Throttle *self)
{
  self->last_call = g_get_monotonic_time ();
  self->func (self->data);
}

static void
on_timer (gpointer data)
{
  B32Throttle *self = data;

  self->timer = 0;
  call (self);
}

void
b32_throttle_init (B32Throttle *self, guint interval_ms, GSourceOnceFunc func, gpointer data)
{
  g_return_if_fail (self != NULL && func != NULL);

  *self = (B32Throttle){ .interval_ms = interval_ms, .func = func, .data = data };
}

void
b32_throttle_request (B32Throttle *self, gboolean at_once)
{
  gint64 elapsed_ms;

  g_return_if_fail (self != NULL);

  elapsed_ms = (g_get_monotonic_time () - self->last_call) / G_TIME_SPAN_MILLISECOND;
  if (at_once || elapsed_ms >= self->interval_ms)
    {
      b32_throttle_cancel (self);
      call (self);
    }
  else if (self->timer == 0)
    self->timer = g_timeout_add_once (self->interval_ms - (guint) elapsed_ms, on_timer, self);
}

void
b32_throttle_cancel (B32Throttle *self)
{
  g_return_if_fail (self != NULL);

  g_clear_handle_id (&self->timer, g_source_remove);
}
