/* Says when steps are due at a given speed.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/pacer.h"

/* At a higher speed than this, steps are taken in batches, each at the start of its time slot. */
#define BATCHES_PER_SECOND 60

/* Time lost beyond this, as when the computer was suspended, is not made up for. */
#define MAX_DELAY (G_USEC_PER_SEC / 2)

/* The lowest speed, in steps a second, which keeps deadlines from overflowing. */
#define MIN_SPEED 0.001

static gint64
get_duration (const B32Pacer *self, guint64 steps)
{
  return self->speed > 0 ? (gint64) ((double) steps * G_USEC_PER_SEC / self->speed) : 0;
}

void
b32_pacer_start (B32Pacer *self, gint64 now, gboolean at_once)
{
  self->origin = at_once ? now - get_duration (self, 1) : now;
  self->steps = 0;
  self->asleep_until = 0;
}

void
b32_pacer_set_speed (B32Pacer *self, double speed, gint64 now)
{
  speed = speed > 0 ? MAX (speed, MIN_SPEED) : 0;
  if (speed == self->speed)
    return;

  self->speed = speed;
  self->origin = MAX (now, self->asleep_until);
  self->steps = 0;
}

void
b32_pacer_sleep (B32Pacer *self, gint64 duration, gint64 now)
{
  self->origin += duration;
  self->asleep_until = now + duration;
}

gint64
b32_pacer_get_deadline (const B32Pacer *self)
{
  if (self->speed == 0)
    return self->asleep_until;
  return MAX (self->asleep_until, self->origin + get_duration (self, self->steps + 1));
}

guint64
b32_pacer_get_budget (B32Pacer *self, gint64 now, guint64 limit)
{
  double due;

  if (now < b32_pacer_get_deadline (self))
    return 0;
  if (self->speed == 0)
    return limit;

  if (now - (self->origin + get_duration (self, self->steps + 1)) > MAX_DELAY)
    b32_pacer_start (self, now, TRUE);

  due = (double) (now - self->origin) * self->speed / G_USEC_PER_SEC - (double) self->steps;
  due += MAX (self->speed / BATCHES_PER_SECOND - 1, 0);
  return due < (double) limit ? (guint64) MAX (due, 1) : limit;
}
