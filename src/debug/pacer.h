/* Says when steps are due at a given speed. Every step is timed from one origin, so a late
 * wake-up does not add up to drift. Times are in microseconds, and it never reads a clock.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>

/* A zeroed pacer has no delay. */
typedef struct
{
  double speed; /* Steps a second; 0 for no delay. */
  gint64 origin;
  guint64 steps; /* Taken since the origin. */
  gint64 asleep_until;
} B32Pacer;

/* The first step is due one period from @now, or with @at_once, now. Ends a sleep. */
void b32_pacer_start (B32Pacer *self, gint64 now, gboolean at_once);

/* The next step is due one new period from @now, or from the end of a sleep. */
void b32_pacer_set_speed (B32Pacer *self, double speed, gint64 now);

/* Holds the next step, and all after it, back by @duration. */
void b32_pacer_sleep (B32Pacer *self, gint64 duration, gint64 now);

/* When the next step is due. */
gint64 b32_pacer_get_deadline (const B32Pacer *self);

/* How many steps to take now, up to @limit. Add those that were taken to @steps. */
guint64 b32_pacer_get_budget (B32Pacer *self, gint64 now, guint64 limit);
